package org.arcbook.solver.engine.run;

import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jspecify.annotations.Nullable;

/**
 * The board of a run that minimises conflicts. What it inherits is the question whether there need be any: a valid layout
 * has none, and a refutation of the book shows that there is at least one.
 */
public final class ConflictBoard extends Board {
    private final IntGraph graph;
    private @Nullable IntLayout leastBad;
    private long upper = Long.MAX_VALUE;
    private long lower;
    private String reason = "No layout has fewer than 0 conflicts.";
    private @Nullable IntResult ruledOut;

    ConflictBoard(Instance instance, Deadline deadline) {
        super(instance, deadline);
        graph = instance.graph();
    }

    /** Takes a layout on the given pages that meets all rules. */
    public synchronized void offer(IntLayout layout, long conflicts, String finder) {
        if (conflicts == 0) {
            offer(layout, finder);
        } else if (conflicts < upperBound()) {
            leastBad = layout;
            upper = conflicts;
            advance(finder);
        }
    }

    @Override
    synchronized @Nullable IntLayout untidy() {
        return wantsTidyLayout() ? leastBad() : null;
    }

    @Override
    synchronized void replace(IntLayout untidy, IntLayout tidy) {
        long conflicts = ConflictCount.of(graph, tidy);
        if (conflicts == 0) {
            super.replace(untidy, tidy);
        } else if (conflicts <= upperBound()) {
            leastBad = tidy;
            upper = conflicts;
        }
    }

    @Override
    synchronized void recall(long bound, String why, String prover) {
        bound(bound, why, prover);
    }

    public synchronized void bound(long conflicts, String why, String prover) {
        if (conflicts > lower) {
            lower = conflicts;
            reason = why;
            advance(prover);
        }
    }

    @Override
    public synchronized void refute(Book book, Refutation refutation, String prover) {
        super.refute(book, refutation, prover);
        bound(1, refutation.reason(), prover);
    }

    @Override
    public synchronized void ruleOut(String why, String prover) {
        ruledOut = new IntResult(null, 0, true, prover, why, new int[0]);
        advance(prover);
    }

    public synchronized @Nullable IntLayout leastBad() {
        return best() != null ? best() : leastBad;
    }

    /** The conflicts of the best layout; the largest long while there is none. */
    public synchronized long upperBound() {
        return best() != null ? 0 : upper;
    }

    @Override
    public synchronized boolean isOpen(Book book) {
        return lower == 0 && super.isOpen(book);
    }

    @Override
    public synchronized boolean isSettled() {
        return ruledOut != null || upperBound() <= lower || (leastBad != null && !wantsTidyLayout());
    }

    @Override
    public synchronized IntResult result(@Nullable String namedAlgorithm) {
        IntResult ofValidity = super.result(namedAlgorithm);
        if (ruledOut != null) {
            return new IntResult(null, 0, true, ofValidity.algorithm(), ruledOut.reason(), new int[0]);
        }
        String why = leastBad() == null ? NOTHING_YET : reason;
        return new IntResult(
                leastBad(),
                lower,
                false,
                ofValidity.algorithm(),
                why,
                lower == 1 ? ofValidity.obstruction() : new int[0]);
    }
}
