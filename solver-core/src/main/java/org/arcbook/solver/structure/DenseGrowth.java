package org.arcbook.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;

/** Grows a dense subgraph from one node: next comes the node with most neighbours in it. */
public final class DenseGrowth {
    private DenseGrowth() {}

    /**
     * The first nodes of a few such sequences, in a connected graph. One starts at a hub and breaks ties by degree. The others
     * start in the innermost cores and keep to them; a root among the first {@code near} nodes of one of those is passed over.
     */
    public static List<int[]> orders(IntGraph graph, int count, int most, int near) {
        int n = graph.nodeCount();
        int[] byDegree = Permutations.sortedBy(n, graph::degree);
        List<int[]> orders = new ArrayList<>(List.of(order(graph, byDegree, byDegree[n - 1], most)));
        int[] byCore = Permutations.sort(byDegree, new Peeling(graph)::core);
        BitSet taken = new BitSet();
        for (int i = n - 1; i >= 0 && orders.size() < count; i--) {
            if (!taken.get(byCore[i])) {
                orders.add(order(graph, byCore, byCore[i], most));
                Arrays.stream(orders.get(orders.size() - 1)).limit(near).forEach(taken::set);
            }
        }
        return orders;
    }

    /** A tie goes to the later node of the ranking. */
    private static int[] order(IntGraph graph, int[] ranking, int root, int most) {
        int n = graph.nodeCount();
        int[] rank = Permutations.inverse(ranking);
        int[] inside = new int[n];
        PriorityQueue<Long> candidates = new PriorityQueue<>(Comparator.reverseOrder());
        candidates.add((long) rank[root]);
        IntList order = new IntList();
        while (order.size() < most && !candidates.isEmpty()) {
            int node = ranking[candidates.remove().intValue()];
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
