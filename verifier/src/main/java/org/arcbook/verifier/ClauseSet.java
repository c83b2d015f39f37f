package org.arcbook.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Clauses under unit propagation, with two watched literals each. Literals are DIMACS numbers. */
final class ClauseSet {
    /** By {@link #slot}: whether the literal is true, and the clauses that watch it, each with a literal that may satisfy it. */
    private boolean[] isTrue = new boolean[0];

    private int[][][] watchers = new int[0][][];
    private int[][] blockers = new int[0][];
    private int[] watcherCount = new int[0];
    private int[] trail = new int[0];
    private int assigned;
    private boolean contradictory;
    /** The clauses with each literal, for the variables that {@link #isRedundant} may be asked about. */
    private final Map<Integer, List<int[]>> occurrences = new HashMap<>();

    private final IntPredicate mayBePivot;

    ClauseSet(IntPredicate mayBePivot) {
        this.mayBePivot = mayBePivot;
    }

    boolean isContradictory() {
        return contradictory;
    }

    /** Returns what {@link #delete} takes. A clause that is or implies a unit becomes that unit for good. */
    int[] add(int... literals) {
        makeRoom(literals);
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int literal : sorted) {
            if (isTrue[slot(literal)]) {
                return new int[1];
            }
            if (!isTrue[slot(-literal)] && (size == 0 || sorted[size - 1] != literal)) {
                sorted[size++] = literal;
            }
        }
        int[] clause = size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
        if (size < 2) {
            contradictory = contradictory || size == 0 || !assume(clause[0]) || !propagate(assigned - 1);
            return new int[1];
        }
        watch(clause[0], clause, clause[1]);
        watch(clause[1], clause, clause[0]);
        for (int literal : clause) {
            if (mayBePivot.test(Math.abs(literal))) {
                occurrences
                        .computeIfAbsent(literal, unused -> new ArrayList<>())
                        .add(clause);
            }
        }
        return clause;
    }

    void delete(int[] clause) {
        clause[0] = 0;
    }

    /** Whether denying each literal leads to a conflict by unit propagation (RUP). */
    boolean implies(int... clause) {
        makeRoom(clause);
        int start = assigned;
        boolean conflict = contradictory;
        for (int literal : clause) {
            conflict = conflict || !assume(-literal);
        }
        conflict = conflict || !propagate(start);
        while (assigned > start) {
            isTrue[slot(trail[--assigned])] = false;
        }
        return conflict;
    }

    /** Whether all resolvents on the pivot, one of the clause's literals, are implied (RAT). Then adding the clause keeps a model. */
    boolean isRedundant(int[] clause, int pivot) {
        makeRoom(clause);
        return mayBePivot.test(Math.abs(pivot))
                && !isTrue[slot(-pivot)]
                && occurrences.getOrDefault(-pivot, List.of()).stream()
                        .filter(other -> other[0] != 0)
                        .allMatch(other -> implies(IntStream.concat(
                                        Arrays.stream(clause),
                                        Arrays.stream(other).filter(literal -> literal != -pivot))
                                .toArray()));
    }

    /** False if the literal is false. */
    private boolean assume(int literal) {
        if (!isTrue[slot(literal)] && !isTrue[slot(-literal)]) {
            isTrue[slot(literal)] = true;
            trail[assigned++] = literal;
        }
        return isTrue[slot(literal)];
    }

    /** False on a conflict. */
    private boolean propagate(int from) {
        for (int next = from; next < assigned; next++) {
            int falsified = -trail[next];
            int at = slot(falsified);
            for (int i = watcherCount[at] - 1; i >= 0; i--) {
                if (isTrue[slot(blockers[at][i])]) {
                    continue;
                }
                int[] clause = watchers[at][i];
                if (clause[0] == 0 || movesWatch(clause, falsified)) {
                    watchers[at][i] = watchers[at][--watcherCount[at]];
                    blockers[at][i] = blockers[at][watcherCount[at]];
                } else if (assume(clause[0])) {
                    blockers[at][i] = clause[0];
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    /** Puts the other watched literal first and, unless that is true, looks for a new second one. */
    private boolean movesWatch(int[] clause, int falsified) {
        clause[0] ^= clause[1] ^ falsified;
        clause[1] = falsified;
        for (int i = isTrue[slot(clause[0])] ? clause.length : 2; i < clause.length; i++) {
            if (!isTrue[slot(-clause[i])]) {
                clause[1] = clause[i];
                clause[i] = falsified;
                watch(clause[1], clause, clause[0]);
                return true;
            }
        }
        return false;
    }

    private void watch(int literal, int[] clause, int blocker) {
        int at = slot(literal);
        int count = watcherCount[at]++;
        if (watchers[at] == null || count == watchers[at].length) {
            watchers[at] = count == 0 ? new int[2][] : Arrays.copyOf(watchers[at], 2 * count);
            blockers[at] = count == 0 ? new int[2] : Arrays.copyOf(blockers[at], 2 * count);
        }
        watchers[at][count] = clause;
        blockers[at][count] = blocker;
    }

    private void makeRoom(int[] literals) {
        for (int literal : literals) {
            if (Math.abs(literal) >= trail.length) {
                trail = Arrays.copyOf(trail, Math.abs(literal) * 3 / 2 + 1);
                isTrue = Arrays.copyOf(isTrue, 2 * trail.length);
                watchers = Arrays.copyOf(watchers, isTrue.length);
                blockers = Arrays.copyOf(blockers, isTrue.length);
                watcherCount = Arrays.copyOf(watcherCount, isTrue.length);
            }
        }
    }

    private static int slot(int literal) {
        return literal > 0 ? 2 * literal : 1 - 2 * literal;
    }
}
