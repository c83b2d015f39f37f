package org.arcbook.solver.sat;

import java.util.function.IntBinaryOperator;
import org.arcbook.solver.cdcl.Cdcl;
import org.arcbook.solver.model.IntList;
import org.jspecify.annotations.Nullable;

/** A formula inside the built-in solver. */
final class BuiltInFormula extends Formula {
    private static final double WEIGHT_UNIT = 0.02;

    private final Cdcl solver;

    BuiltInFormula(Cdcl solver, @Nullable FormulaLog log) {
        super(log);
        this.solver = solver;
    }

    @Override
    protected void accept(IntList clause) {
        solver.add(clause);
    }

    @Override
    void declare(boolean needed) {
        solver.newVariable(needed);
    }

    @Override
    boolean keepsTransitive(int nodeCount, IntBinaryOperator before) {
        solver.keepTransitive(nodeCount, before, TRUE);
        return true;
    }

    void favour(int literal, int weight) {
        if (Math.abs(literal) != TRUE) {
            solver.favour(Math.abs(literal), WEIGHT_UNIT * weight);
        }
    }

    /** After a yes. */
    boolean holds(int literal) {
        return literal == TRUE || (literal != FALSE && solver.holds(literal));
    }
}
