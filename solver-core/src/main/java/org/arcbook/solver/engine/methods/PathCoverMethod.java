package org.arcbook.solver.engine.methods;

import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.fixedorder.PathCover;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** Runs the approximation by {@link PathCover} alone: its layout is the answer, and its number of paths the bound. */
final class PathCoverMethod implements Method {
    @Override
    public String label() {
        return "fixed-blocks-approx";
    }

    @Override
    public String description() {
        return "At most k-1 times the fewest stacks in a fixed order of k blocks, from a path cover.";
    }

    @Override
    public @Nullable String objection(Instance instance) {
        return FixedOrderMethod.objectionTo(instance, Kind.STACK);
    }

    @Override
    public GreedyLayout greedyLayout() {
        return GreedyLayout.UNWANTED;
    }

    @Override
    public void solve(Run run) {
        Effort effort = new Effort(Long.MAX_VALUE, run.deadline()::hasPassed);
        PathCover cover = PathCover.of(FixedOrderMethod.inOrder(run.instance()), effort);
        if (cover == null) {
            return;
        }
        IntLayout layout = cover.layout();
        run.board().offer(new IntLayout(layout.book(), run.instance().fixedOrder(), layout.pages()), label());
        if (cover.size() > 1) {
            String why = "In the given order it takes " + Words.count(cover.size(), "sequence")
                    + " to list the edges so that each nests in the one before or lies to its right,"
                    + " and a stack holds only one such sequence.";
            run.board().refute(Book.of(cover.size() - 1, 0), why, label());
        }
    }
}
