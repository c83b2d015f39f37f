package org.arcbook.solver.construction;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.structure.Elimination;
import org.jspecify.annotations.Nullable;

/**
 * Graphs of treewidth at most 2, which include the series-parallel ones, on 2 stacks or 3 queues (the bounds of
 * Rengarajan and Veni Madhavan 1995). The graph is completed to a 2-tree, in which each new node stands on an edge.
 */
final class TwoTree {
    private final Elimination growth;
    private final GrowingLayout layout;
    /** The arm that each node stands on. */
    private final int[] base;

    /**
     * Each of a node's two arms owns the gap on one side of it, from which the arm's far end can be reached on the
     * arm's page. A new node goes into the gap of the arm that it stands on, and reaches the near end on the other page.
     */
    private TwoTree(int nodeCount, Elimination growth) {
        this.growth = growth;
        base = new int[nodeCount];
        int first = growth.nodeAt(0);
        int second = growth.nodeAt(1);
        layout = new GrowingLayout(nodeCount, 2, first);
        layout.insert(second, first, GrowingLayout.RIGHT);
        layout.setArm(2 * second, first, 0);
        for (int step = 2; step < nodeCount; step++) {
            int node = growth.nodeAt(step);
            int[] supports = growth.supports(node);
            int arm = supports.length == 2
                    ? layout.armBetween(supports[0], supports[1])
                    : 2 * (supports.length == 0 || supports[0] == first ? second : supports[0]);
            int side = arm % 2;
            base[node] = arm;
            layout.insert(node, arm / 2, side);
            layout.setArm(2 * node + side, layout.end(arm), layout.page(arm));
            layout.setArm(2 * node + 1 - side, arm / 2, 1 - layout.page(arm));
        }
    }

    private static @Nullable TwoTree around(IntGraph graph) {
        Elimination growth = graph.nodeCount() < 2 ? null : Elimination.of(graph, 2);
        return growth == null ? null : new TwoTree(graph.nodeCount(), growth);
    }

    /** Null if the treewidth is above 2. */
    static @Nullable IntLayout onTwoStacks(IntGraph graph) {
        TwoTree tree = around(graph);
        return tree == null ? null : tree.layout.restrictedTo(graph);
    }

    /** Null if the treewidth is above 2. */
    static @Nullable IntLayout onThreeQueues(IntGraph graph) {
        TwoTree tree = around(graph);
        if (tree == null) {
            return null;
        }
        int[] order = tree.layeredOrder();
        return new IntLayout(Book.of(0, 3), order, new Spans(graph, order).nestingDepths());
    }

    /**
     * The layers by distance from the first edge are forests, and each of their trees hangs on an edge of the layer
     * before. With each tree breadth-first, and the trees in the order of those edges, one queue holds the trees and one
     * each the edges to either end (Wiechert 2017).
     */
    private int[] layeredOrder() {
        int n = base.length;
        int[] layer = new int[n];
        IntGraph.Builder standing = new IntGraph.Builder(2 * n);
        for (int step = 2; step < n; step++) {
            int node = growth.nodeAt(step);
            layer[node] = layer[layout.end(base[node])] + 1;
            standing.add(n + base[node] / 2, node);
        }
        // The neighbours of n + v are the nodes that stand on an arm of v.
        IntGraph children = standing.build();
        IntList order = new IntList();
        order.add(growth.nodeAt(0));
        addTree(growth.nodeAt(1), children, layer, order);
        for (int head = 0; head < order.size(); head++) {
            for (int child : children.neighbours(n + order.get(head))) {
                if (layer[child] > layer[order.get(head)]) {
                    addTree(child, children, layer, order);
                }
            }
        }
        return order.toArray();
    }

    private static void addTree(int root, IntGraph children, int[] layer, IntList order) {
        order.add(root);
        for (int head = order.size() - 1; head < order.size(); head++) {
            for (int child : children.neighbours(layer.length + order.get(head))) {
                if (layer[child] == layer[root]) {
                    order.add(child);
                }
            }
        }
    }
}
