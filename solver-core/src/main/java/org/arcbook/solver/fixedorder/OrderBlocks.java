package org.arcbook.solver.fixedorder;

import org.arcbook.solver.model.IntGraph;

/** Cuts an order into the fewest blocks: runs of consecutive nodes with no edge inside. Takes O(n + m) time. */
public final class OrderBlocks {
    private OrderBlocks() {}

    /** The fewest blocks of a graph whose nodes are numbered by position. */
    public static int count(IntGraph graph) {
        return graph.nodeCount() == 0 ? 0 : ofNodes(graph)[graph.nodeCount() - 1] + 1;
    }

    /** Each node's block, from 0. Making each block as long as it can be gives the fewest. */
    static int[] ofNodes(IntGraph graph) {
        int[] block = new int[graph.nodeCount()];
        int current = 0;
        for (int node = 0; node < block.length; node++) {
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int neighbour = graph.neighbourAt(slot);
                if (neighbour < node && block[neighbour] == current) {
                    current++;
                }
            }
            block[node] = current;
        }
        return block;
    }
}
