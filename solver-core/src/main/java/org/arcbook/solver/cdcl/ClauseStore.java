package org.arcbook.solver.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.IntList;

/** All clauses in one array, each watched at its first two literals. A clause is named by where it starts. */
final class ClauseStore extends Propagator {
    /** A clause's cells: its size, its glue, its credit, then its literals. */
    static final int GLUE = 1;

    static final int CREDIT = 2;
    static final int HEAD = 3;

    /** The glue of a clause that is never dropped. */
    static final int GIVEN = 0;

    private static final int[] NO_WATCHES = {};
    private static final int TICKS_PER_WATCH = 4;
    private static final int TICKS_PER_VISIT = 18;
    private static final int MOST_CELLS = Integer.MAX_VALUE - 16;

    int[] cells = new int[256];
    private int end;

    /** For each literal, pairs of a clause that watches it and another of that clause's literals, which may be true. */
    private int[][] watches = {NO_WATCHES, NO_WATCHES};

    private int[] watchEnd = new int[2];

    ClauseStore(Trail trail) {
        super(trail);
    }

    void grow(int variables) {
        int old = watches.length;
        watches = Arrays.copyOf(watches, 2 * variables);
        Arrays.fill(watches, old, watches.length, NO_WATCHES);
        watchEnd = Arrays.copyOf(watchEnd, 2 * variables);
    }

    int end() {
        return end;
    }

    int after(int clause) {
        return clause + HEAD + cells[clause];
    }

    int[] literalsOf(int clause) {
        return Arrays.copyOfRange(cells, clause + HEAD, after(clause));
    }

    /** Room for a clause that nothing watches, in which a propagator writes its reasons. Only before the first search. */
    int reserve(int size) {
        if ((long) end + HEAD + size > cells.length) {
            long wanted = Math.max((long) end + HEAD + size, cells.length * 3L / 2);
            if (wanted > MOST_CELLS) {
                throw new OutOfMemoryError("The formula has outgrown an array.");
            }
            cells = Arrays.copyOf(cells, (int) wanted);
        }
        int clause = end;
        cells[clause] = size;
        cells[clause + GLUE] = GIVEN;
        cells[clause + CREDIT] = 0;
        end += HEAD + size;
        return clause;
    }

    int add(IntList literals, int glue) {
        int clause = reserve(literals.size());
        cells[clause + GLUE] = glue;
        for (int i = 0; i < literals.size(); i++) {
            cells[clause + HEAD + i] = literals.get(i);
        }
        attach(clause);
        return clause;
    }

    private void attach(int clause) {
        watch(cells[clause + HEAD], clause, cells[clause + HEAD + 1]);
        watch(cells[clause + HEAD + 1], clause, cells[clause + HEAD]);
    }

    private void watch(int literal, int clause, int other) {
        int at = watchEnd[literal];
        if (at == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], 2 * at + 8);
        }
        watches[literal][at] = clause;
        watches[literal][at + 1] = other;
        watchEnd[literal] = at + 2;
    }

    /** Closes up the clauses from this one on, without the dropped ones. Only while nothing is decided. */
    void compact(int from, BitSet dropped) {
        for (int literal = 0; literal < watches.length; literal++) {
            int[] list = watches[literal];
            int kept = 0;
            for (int i = 0; i < watchEnd[literal]; i += 2) {
                if (list[i] < from) {
                    list[kept++] = list[i];
                    list[kept++] = list[i + 1];
                }
            }
            trail.ticks += watchEnd[literal] + 4;
            watchEnd[literal] = kept;
        }
        int to = from;
        for (int clause = from, next; clause < end; clause = next) {
            next = after(clause);
            if (!dropped.get(clause - from)) {
                System.arraycopy(cells, clause, cells, to, next - clause);
                attach(to);
                to += next - clause;
            }
        }
        end = to;
    }

    @Override
    int follow(int literal) {
        int lost = literal ^ 1;
        byte[] value = trail.value;
        int[] list = watches[lost];
        int count = watchEnd[lost];
        int kept = 0;
        int visits = 0;
        int conflict = Trail.NO_CLAUSE;
        for (int i = 0; i < count; i += 2) {
            int clause = list[i];
            int other = list[i + 1];
            if (value[other] <= 0 && conflict == Trail.NO_CLAUSE) {
                visits++;
                int first = clause + HEAD;
                other = cells[first] ^ cells[first + 1] ^ lost;
                if (value[other] <= 0) {
                    int stop = first + cells[clause];
                    int at = first + 2;
                    while (at < stop && value[cells[at]] < 0) {
                        at++;
                    }
                    if (at == stop && value[other] < 0) {
                        conflict = clause;
                    } else if (at == stop) {
                        trail.set(other, clause);
                    } else if (value[cells[at]] > 0) {
                        other = cells[at];
                    } else {
                        cells[first] = other;
                        cells[first + 1] = cells[at];
                        cells[at] = lost;
                        watch(cells[first + 1], clause, other);
                        continue;
                    }
                }
            }
            list[kept++] = clause;
            list[kept++] = other;
        }
        watchEnd[lost] = kept;
        trail.ticks += TICKS_PER_WATCH * (count / 2 + 4L) + (long) TICKS_PER_VISIT * visits;
        return conflict;
    }
}
