package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** A formula inside Sat4j. What it learns is kept from one turn to the next. */
final class Sat4jFormula extends Formula {
    private static final int TICKS_PER_INSPECTION = 25;

    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
    private final VecInt buffer = new VecInt();
    private final BitSet mentioned = new BitSet();
    private boolean hasNewVariables = true;
    private boolean contradictory;
    private long inspections;

    Sat4jFormula() {
        solver.setOrder(new LastingOrder());
        // A limit in conflicts keeps Sat4j from starting a timer thread.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    }

    @Override
    protected void accept(IntList clause) {
        try {
            if (!contradictory) {
                solver.addClause(load(clause));
            }
        } catch (ContradictionException emptyClause) {
            contradictory = true;
        }
    }

    /** A cardinality constraint, which Sat4j propagates without clauses. */
    void addAtMost(int[] literals, int most) {
        IntList list = new IntList();
        Arrays.stream(literals).forEach(list::add);
        try {
            if (!contradictory && most < literals.length) {
                solver.addAtMost(load(list), most);
            }
        } catch (ContradictionException tooFew) {
            contradictory = true;
        }
    }

    @Override
    boolean keepsTransitive(int nodeCount, IntBinaryOperator before) {
        int[][] literals = new int[nodeCount][nodeCount];
        for (int u = 0; u < nodeCount; u++) {
            for (int v = 0; v < nodeCount; v++) {
                literals[u][v] = before.applyAsInt(u, v);
                if (literals[u][v] > 0 && literals[u][v] != TRUE) {
                    mentioned.set(literals[u][v]);
                }
            }
        }

        new TransitivityPropagator(((Solver<?>) solver).getVocabulary(), literals).watch();
        return true;
    }

    private VecInt load(IntList literals) {
        buffer.clear();
        for (int i = 0; i < literals.size(); i++) {
            buffer.push(literals.get(i));
            hasNewVariables |= !mentioned.get(Math.abs(literals.get(i)));
            mentioned.set(Math.abs(literals.get(i)));
        }
        return buffer;
    }

    Satisfiability solve(Effort effort) {
        if (contradictory) {
            return Satisfiability.NO;
        }
        solver.setSearchListener(new Brake(effort));
        try {
            return solver.isSatisfiable() ? Satisfiability.YES : Satisfiability.NO;
        } catch (TimeoutException effortIsOver) {
            return Satisfiability.UNKNOWN;
        }
    }

    /** After a yes, tells which literals hold. A variable that is in no clause is false. */
    IntPredicate model() {
        BitSet values = new BitSet();
        Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(values::set);
        return literal -> literal == TRUE || (literal != FALSE && values.get(Math.abs(literal)) == literal > 0);
    }

    /** Sat4j would forget its variables' activities and phases at every turn. */
    @SuppressWarnings("serial")
    private final class LastingOrder extends VarOrderHeap {
        LastingOrder() {
            super(new RSATPhaseSelectionStrategy());
        }

        @Override
        public void init() {
            if (hasNewVariables) {
                super.init();
            }
            hasNewVariables = false;
        }
    }

    /** Stops the solver after a decision or a backjump. Expiring it at other points of its loop makes it fail. */
    @SuppressWarnings("serial")
    private final class Brake extends SearchListenerAdapter<ISolverService> {
        private final Effort effort;

        Brake(Effort effort) {
            this.effort = effort;
        }

        @Override
        public void assuming(int literal) {
            spend(100);
        }

        @Override
        public void backjump(int level) {
            spend(10_000);
        }

        private void spend(int ticks) {
            long now = solver.getStats().getInspects();
            effort.spend(TICKS_PER_INSPECTION * (now - inspections) + ticks);
            inspections = now;
            if (effort.isOver() || HeapShare.isTight()) {
                solver.expireTimeout();
            }
        }
    }
}
