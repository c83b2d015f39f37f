package org.arcbook.solver.cdcl;

import java.util.Arrays;
import org.arcbook.solver.model.IntList;

/** Turns a false clause into one to learn: cut at the first unique implication point, less the literals that others imply. */
final class ConflictAnalysis {
    private static final byte SEEN = 1;
    private static final byte NEEDED = 2;
    private static final int DEEPEST_SEARCH = 200;
    private static final int TICKS_PER_LITERAL = 6;

    private final Trail trail;
    private final ClauseStore clauses;
    private final VariableOrder order;
    private final IntList marked = new IntList();
    private final IntList cut = new IntList();
    private final IntList learned = new IntList();
    private byte[] mark = new byte[1];

    /** For each level, the last count of levels that met it. */
    private long[] levelStamp = new long[1];

    private long stamp;

    ConflictAnalysis(Trail trail, ClauseStore clauses, VariableOrder order) {
        this.trail = trail;
        this.clauses = clauses;
        this.order = order;
    }

    void grow(int variables) {
        mark = Arrays.copyOf(mark, variables);
        levelStamp = Arrays.copyOf(levelStamp, variables);
    }

    /** The first literal is the one of the present level, and the second has the highest level of the rest. The list is reused. */
    IntList learnFrom(int conflict) {
        cut.clear();
        int open = 0;
        int at = trail.size;
        int clause = conflict;
        do {
            open += resolve(clause);
            do {
                at--;
            } while (mark[trail.literals[at] >> 1] == 0);
            clause = trail.reason[trail.literals[at] >> 1];
        } while (--open > 0);
        glue(cut);
        learned.clear();
        learned.add(trail.literals[at] ^ 1);
        for (int i = 0; i < cut.size(); i++) {
            int literal = cut.get(i);
            if (!isImplied(literal >> 1, 0)) {
                learned.add(literal);
                if (trail.level[literal >> 1] > trail.level[learned.get(1) >> 1]) {
                    learned.set(learned.size() - 1, learned.get(1));
                    learned.set(1, literal);
                }
            }
        }
        clearMarks();
        return learned;
    }

    /** Marks the clause's new variables, and says how many of them are on the present level. */
    private int resolve(int clause) {
        int[] cells = clauses.cells;
        int present = 0;
        int levels = 0;
        stamp++;
        for (int i = clause + ClauseStore.HEAD, stop = clauses.after(clause); i < stop; i++) {
            int variable = cells[i] >> 1;
            int level = trail.level[variable];
            levels += levelStamp[level] == stamp ? 0 : 1;
            levelStamp[level] = stamp;
            if (level > 0) {
                order.bump(variable);
            }
            if (mark[variable] == 0 && level > 0) {
                setMark(variable, SEEN);
                if (level == trail.depth()) {
                    present++;
                } else {
                    cut.add(cells[i]);
                }
            }
        }
        trail.ticks += (long) TICKS_PER_LITERAL * cells[clause];
        cells[clause + ClauseStore.GLUE] = Math.min(cells[clause + ClauseStore.GLUE], levels);
        cells[clause + ClauseStore.CREDIT] |= LearnedClauses.USED;
        return present;
    }

    /** Whether the marked variables imply this one. Only levels that carry the present stamp can take part. */
    private boolean isImplied(int variable, int depth) {
        int clause = trail.reason[variable];
        if (clause == Trail.NO_CLAUSE || depth > DEEPEST_SEARCH || levelStamp[trail.level[variable]] != stamp) {
            return false;
        }
        int[] cells = clauses.cells;
        for (int i = clause + ClauseStore.HEAD, stop = clauses.after(clause); i < stop; i++) {
            int other = cells[i] >> 1;
            trail.ticks += TICKS_PER_LITERAL;
            if (other != variable && trail.level[other] > 0) {
                if (mark[other] == 0) {
                    setMark(other, isImplied(other, depth + 1) ? SEEN : NEEDED);
                }
                if (mark[other] == NEEDED) {
                    return false;
                }
            }
        }
        return true;
    }

    /** On how many levels the literals were set (Audemard and Simon 2009). */
    int glue(IntList literals) {
        int levels = 0;
        stamp++;
        for (int i = 0; i < literals.size(); i++) {
            int level = trail.level[literals.get(i) >> 1];
            levels += levelStamp[level] == stamp ? 0 : 1;
            levelStamp[level] = stamp;
        }
        return levels;
    }

    private void setMark(int variable, byte state) {
        mark[variable] = state;
        marked.add(variable);
    }

    private void clearMarks() {
        while (!marked.isEmpty()) {
            mark[marked.pop()] = 0;
        }
    }
}
