package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;

/**
 * In a fixed order a graph needs as many queues as its largest rainbow has edges, and an edge can go on the queue numbered
 * by the largest rainbow around it (Heath and Rosenberg 1992). Takes O(m log m) time.
 */
final class RainbowQueues implements FixedOrderAlgorithm {
    @Override
    public String label() {
        return "fixed-queues";
    }

    @Override
    public String description() {
        return "The fewest queues in a fixed order, from the largest rainbow (exact).";
    }

    @Override
    public Kind kind() {
        return Kind.QUEUE;
    }

    @Override
    public Decision decide(IntGraph graph, int pages, Effort effort) {
        int[] order = Permutations.identity(graph.nodeCount());
        int[] depths = new Spans(graph, order).nestingDepths();
        effort.spend(100L * graph.edgeCount());
        return Arrays.stream(depths).allMatch(depth -> depth < pages)
                ? Decision.yes(new IntLayout(Book.of(0, pages), order, depths))
                : Decision.NO;
    }
}
