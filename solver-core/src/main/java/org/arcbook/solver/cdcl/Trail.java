package org.arcbook.solver.cdcl;

import java.util.Arrays;
import org.arcbook.solver.model.IntList;

/**
 * The literals that hold, in the order in which they were set. Literal 2v says that variable v is true, and 2v + 1 that it
 * is false. Variable 0 is always true. The arrays are open to the package, whose inner loops read them.
 */
final class Trail {
    static final int TRUE = 0;
    static final int FALSE = 1;
    static final int NO_CLAUSE = -1;

    /** By literal: 1 if it holds, -1 if its negation does. */
    byte[] value = {1, -1};

    int[] level = {0};
    int[] reason = {NO_CLAUSE};
    int[] literals = new int[1];
    int size;

    /** The work done so far, in ticks. */
    long ticks;

    private final IntList levelStarts = new IntList();

    static int literalOf(int dimacs) {
        return dimacs > 0 ? 2 * dimacs : 1 - 2 * dimacs;
    }

    /** Without the constant false. */
    static int[] toDimacs(int[] literals) {
        return Arrays.stream(literals)
                .filter(literal -> literal != FALSE)
                .map(literal -> (literal & 1) == 0 ? literal >> 1 : -(literal >> 1))
                .toArray();
    }

    int capacity() {
        return level.length;
    }

    void grow(int variables) {
        value = Arrays.copyOf(value, 2 * variables);
        level = Arrays.copyOf(level, variables);
        reason = Arrays.copyOf(reason, variables);
        literals = Arrays.copyOf(literals, variables);
    }

    int depth() {
        return levelStarts.size();
    }

    void decide(int literal) {
        levelStarts.add(size);
        set(literal, NO_CLAUSE);
    }

    void set(int literal, int clause) {
        value[literal] = 1;
        value[literal ^ 1] = -1;
        level[literal >> 1] = levelStarts.size();
        reason[literal >> 1] = clause;
        literals[size++] = literal;
    }

    /** How many literals were set before the decision that follows this level. */
    int sizeAt(int depth) {
        return depth < depth() ? levelStarts.get(depth) : size;
    }

    void cutTo(int depth) {
        for (int kept = sizeAt(depth); size > kept; ) {
            int literal = literals[--size];
            value[literal] = 0;
            value[literal ^ 1] = 0;
        }
        while (depth() > depth) {
            levelStarts.pop();
        }
    }
}
