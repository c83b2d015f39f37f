package org.arcbook.solver.sat;

import java.util.function.IntBinaryOperator;
import org.arcbook.solver.model.IntList;
import org.jspecify.annotations.Nullable;

/** Takes clauses in DIMACS numbering, and folds the constants {@link #TRUE} and {@link #FALSE} out of them. */
public abstract class Formula {
    public static final int TRUE = Integer.MAX_VALUE;
    public static final int FALSE = -TRUE;

    private final IntList kept = new IntList();
    private final @Nullable FormulaLog log;
    private int variables;

    protected Formula(@Nullable FormulaLog log) {
        this.log = log;
    }

    /** Who hears what the variables mean, if anyone. */
    final @Nullable FormulaLog log() {
        return log;
    }

    /** See {@link Clauses#newVariable(String, int, int...)}. */
    final int newVariable(String word, int page, int... subjects) {
        int variable = newVariable();
        if (log != null) {
            log.named(variable, word, page, subjects);
        }
        return variable;
    }

    public final int newVariable() {
        declare(true);
        return ++variables;
    }

    /** A variable that some value always suits once the others have theirs, if unit propagation has not set it. */
    final int newImpliedVariable() {
        declare(false);
        return ++variables;
    }

    void declare(boolean needed) {}

    public final int variableCount() {
        return variables;
    }

    public final void add(int... literals) {
        kept.clear();
        for (int literal : literals) {
            if (literal == TRUE) {
                return;
            }
            if (literal != FALSE) {
                kept.add(literal);
            }
        }
        accept(kept);
    }

    /** Receives a clause without constants, perhaps an empty one. The list is reused. */
    protected abstract void accept(IntList clause);

    /** Offers the literals "u precedes v" to a solver that can keep them transitive itself; false if it needs clauses. */
    boolean keepsTransitive(int nodeCount, IntBinaryOperator before) {
        return false;
    }
}
