package org.arcbook.solver.construction;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.search.pages.GreedyPages;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first orders in which a node's children follow their other neighbours, so that one level repeats the order of the
 * last. From the right root that lays out many layered graphs; nodes of least degree are tried, as they are the corners.
 */
final class LexicographicLevels {
    private static final int ROOTS = 6;

    /** The edges that all tries together may look at. */
    private static final int MOST_EDGES = 200_000;

    private LexicographicLevels() {}

    /** Null if no try fits. A layout on more queues would be a worse start for the search than its own. */
    static @Nullable IntLayout onTwoQueues(IntGraph graph) {
        int[] roots = Permutations.sortedBy(graph.nodeCount(), graph::degree);
        int tries = Math.min(Math.min(ROOTS, roots.length), MOST_EDGES / (graph.edgeCount() + 1));
        for (int i = 0; i < tries; i++) {
            int[] order = from(roots[i], graph);
            IntLayout layout = order.length < roots.length ? null : GreedyPages.assign(graph, order, Kind.QUEUE);
            if (layout != null && layout.book().size() <= 2) {
                return layout;
            }
        }
        return null;
    }

    /** The root's component. */
    private static int[] from(int root, IntGraph graph) {
        int[] position = new int[graph.nodeCount()];
        Arrays.fill(position, position.length);
        IntList order = new IntList();
        position[root] = 0;
        order.add(root);
        for (int head = 0; head < order.size(); head++) {
            int parent = order.get(head);
            int[] children = Arrays.stream(graph.neighbours(parent))
                    .filter(node -> position[node] == position.length)
                    .toArray();
            IntUnaryOperator nextNeighbour = child -> Arrays.stream(graph.neighbours(child))
                    .filter(node -> node != parent)
                    .map(node -> position[node])
                    .min()
                    .orElse(position.length);
            for (int child : Permutations.sort(Permutations.sort(children, graph::degree), nextNeighbour)) {
                position[child] = order.size();
                order.add(child);
            }
        }
        return order.toArray();
    }
}
