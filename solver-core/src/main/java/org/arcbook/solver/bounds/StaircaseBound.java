package org.arcbook.solver.bounds;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;

/**
 * What {@link SharedNeighbourBound} is for stacks, for q queues. Draw each edge as the cell (left end, right end) of a
 * grid, and give it the size i of the largest rainbow that has it innermost. The edges of one size do not nest, so they
 * lie on a staircase from (i, i + 1) to (n - i, n - i + 1). The q staircases have as many cells as the plain count allows.
 *
 * <p>A step moves one end across a gap of the spine. If both its cells hold edges of that size, their other end is a
 * neighbour that the gap's two nodes share, and another one for each such step. Each gap has 2q steps, except that 2q²
 * are missing near the ends. So the shared neighbours that the gaps lack of 2q, less 2q², are steps with an empty cell, and
 * a cell has two steps. Closing the spine to a circle adds a gap, which lacks 2q at most.
 */
public final class StaircaseBound {
    private StaircaseBound() {}

    /** How many more edges a graph without parallel ones has than fit; not positive if the count cannot tell. */
    public static long excess(IntGraph graph, int queues) {
        int[][] shortfalls = SharedNeighbourBound.shortfalls(graph, 2 * queues);
        return graph.nodeCount() <= 2 * queues
                ? 0
                : graph.edgeCount()
                        - capacity(
                                graph.nodeCount(), queues, SharedNeighbourBound.leastShortfall(shortfalls, 2 * queues));
    }

    /** For a graph with a positive excess. */
    public static Refutation refutation(IntGraph graph, int queues, long excess) {
        return new Refutation(
                "The graph has a set of " + graph.nodeCount() + " nodes with " + graph.edgeCount()
                        + " edges among them. Its nodes share too few neighbours to fill the pages, so at most "
                        + (graph.edgeCount() - excess) + " of those fit on " + Book.of(0, queues) + ".",
                () -> Permutations.identity(graph.edgeCount()));
    }

    /** The most edges on more than 2q nodes in an order whose gaps, on the circle, have this shortfall in all. */
    static long capacity(int nodes, int queues, long shortfall) {
        return Kind.QUEUE.capacity(nodes, queues) - Math.max(0, (shortfall - 2L * queues * (queues + 1) + 1) / 2);
    }
}
