package org.arcbook.solver.fixedorder;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.pages.ConflictCount;

/**
 * In a fixed order a graph fits on two stacks exactly when its {@link CrossingGraph} is bipartite. A search colours it, and
 * the colouring is proper if any is. Takes O(m log m) time.
 */
final class TwoPages implements FixedOrderAlgorithm {
    @Override
    public String label() {
        return "fixed-two-pages";
    }

    @Override
    public String description() {
        return "Whether one or two stacks are enough in a fixed order, by colouring the crossings (exact).";
    }

    @Override
    public Kind kind() {
        return Kind.STACK;
    }

    @Override
    public int mostPages() {
        return 2;
    }

    @Override
    public Decision decide(IntGraph graph, int pages, Effort effort) {
        int[] order = Permutations.identity(graph.nodeCount());
        int[] colours = pages == 1 ? new int[graph.edgeCount()] : new CrossingGraph(graph, order).colours();
        IntLayout layout = new IntLayout(Book.of(pages, 0), order, colours);
        effort.spend(500L * graph.edgeCount());
        return ConflictCount.of(graph, layout) == 0 ? Decision.yes(layout) : Decision.NO;
    }
}
