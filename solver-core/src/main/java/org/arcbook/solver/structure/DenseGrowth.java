package org.arcbook.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;

/** Grows a dense subgraph from one node: next comes the node with most neighbours in it, then by degree. */
public final class DenseGrowth {
    private DenseGrowth() {}

    /**
     * The first nodes of a few such sequences, in a connected graph: from a node of highest degree, and from the nodes that
     * peeling leaves last. A root is passed over if it is among the first {@code near} nodes of an earlier sequence.
     */
    public static List<int[]> orders(IntGraph graph, int count, int most, int near) {
        Peeling peeling = new Peeling(graph);
        List<int[]> orders = new ArrayList<>();
        BitSet taken = new BitSet();
        int n = graph.nodeCount();
        int hub = IntStream.range(0, n)
                .reduce((u, v) -> graph.degree(v) >= graph.degree(u) ? v : u)
                .orElseThrow();
        for (int step = n; step >= 0 && orders.size() < count; step--) {
            int root = step == n ? hub : peeling.nodeAt(step);
            if (!taken.get(root)) {
                orders.add(order(graph, root, most));
                Arrays.stream(orders.get(orders.size() - 1)).limit(near).forEach(taken::set);
            }
        }
        return orders;
    }

    private static int[] order(IntGraph graph, int root, int most) {
        int n = graph.nodeCount();
        int[] byDegree = Permutations.sortedBy(n, graph::degree);
        int[] rank = Permutations.inverse(byDegree);
        int[] inside = new int[n];
        PriorityQueue<Long> candidates = new PriorityQueue<>(Comparator.reverseOrder());
        candidates.add((long) rank[root]);
        IntList order = new IntList();
        while (order.size() < most && !candidates.isEmpty()) {
            int node = byDegree[candidates.remove().intValue()];
            if (inside[node] < 0) {
                continue;
            }
            inside[node] = -1;
            order.add(node);
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int next = graph.neighbourAt(slot);
                if (inside[next] >= 0) {
                    candidates.add(((long) ++inside[next] << 32) | rank[next]);
                }
            }
        }
        return order.toArray();
    }
}
