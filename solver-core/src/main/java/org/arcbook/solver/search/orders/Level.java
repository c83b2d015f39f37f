package org.arcbook.solver.search.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.work.Worker;

/** A graph whose nodes are clusters of a finer one, and whose edges stand for all the edges between two clusters. */
final class Level {
    /** Closeness is blurred by this share, so that each seed gives other clusters. */
    private static final double NOISE = 0.3;

    /** Two clusters of different communities count as this much less close. */
    private static final double APART = 0.1;

    private static final int ROUNDS = 8;

    final IntGraph graph;
    final double[] weight;
    /** For each cluster: the weight of the edges inside it, its number of nodes, and the group whose child it is. */
    final double[] inner;

    final double[] size;
    final int[] group;
    /** For each node of the finer level, its cluster. */
    final int[] clusterOf;

    private Level(IntGraph graph, double[] weight, double[] inner, double[] size, int[] group, int[] clusterOf) {
        this.graph = graph;
        this.weight = weight;
        this.inner = inner;
        this.size = size;
        this.group = group;
        this.clusterOf = clusterOf;
    }

    static Level finest(IntGraph graph, Groups groups, IntToDoubleFunction weightOfEdge) {
        double[] weight = new double[graph.edgeCount()];
        double[] size = new double[graph.nodeCount()];
        int[] group = new int[size.length];
        Arrays.setAll(weight, weightOfEdge);
        Arrays.fill(size, 1);
        Arrays.setAll(group, node -> groups.isEmpty() ? size.length : groups.parent(node));
        return new Level(graph, weight, new double[size.length], size, group, new int[0]);
    }

    /** The same clusters as children of other groups. */
    Level regrouped(IntUnaryOperator newGroup) {
        return new Level(
                graph,
                weight,
                inner,
                size,
                Arrays.stream(group).map(newGroup).toArray(),
                Permutations.identity(group.length));
    }

    /** About half as many clusters. Only children of one group merge, and only in the groups that pass the test. */
    Level coarser(IntPredicate merges, SplittableRandom random) {
        int n = graph.nodeCount();
        double[] volume = new double[n];
        Arrays.setAll(volume, node -> 2 * inner[node]);
        for (int e = 0; e < weight.length; e++) {
            volume[graph.source(e)] += weight[e];
            volume[graph.target(e)] += weight[e];
        }
        int[] cluster = new int[n];
        Arrays.fill(cluster, -1);
        double[] clusterVolume = new double[n];
        int count = 0;
        int[] community = communities(random);
        Map<Integer, Integer> lonely = new HashMap<>();

        for (int node : Permutations.sort(Permutations.random(n, random), v -> (int) (2 * Math.log(volume[v] + 1)))) {
            if (cluster[node] >= 0) {
                continue;
            }
            int mate = -1;
            double closest = 0;
            for (int slot = graph.begin(node); slot < graph.end(node) && merges.test(group[node]); slot++) {
                int other = graph.neighbourAt(slot);
                double closeness = weight[graph.edgeAt(slot)]
                        * (1 + NOISE * random.nextDouble())
                        / Math.sqrt(cluster[other] < 0 ? volume[other] : clusterVolume[cluster[other]]);
                closeness *= community[other] == community[node] ? 1 : APART;
                if (group[other] == group[node] && closeness > closest) {
                    mate = other;
                    closest = closeness;
                }
            }
            if (mate < 0 && merges.test(group[node])) {
                // Clusters without a neighbour in their group pair up, or the group would never become one.
                Integer waiting = lonely.remove(group[node]);
                if (waiting == null) {
                    lonely.put(group[node], node);
                }
                mate = waiting == null ? -1 : waiting;
            }
            if (mate >= 0 && cluster[mate] < 0) {
                cluster[mate] = count++;
                clusterVolume[cluster[mate]] = volume[mate];
            }
            cluster[node] = mate < 0 ? count++ : cluster[mate];
            clusterVolume[cluster[node]] += volume[node];
        }
        return contracted(cluster, count);
    }

    /** Label propagation: each node in turn takes the label that weighs most among its neighbours (Raghavan et al. 2007). */
    private int[] communities(SplittableRandom random) {
        int n = graph.nodeCount();
        int[] label = Permutations.identity(n);
        double[] support = new double[n];
        int[] nodes = Permutations.random(n, random);
        for (int round = 0, changed = n; round < ROUNDS && changed > n / 50; round++) {
            changed = 0;
            Worker.checkpoint();
            for (int node : nodes) {
                int best = label[node];
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    int other = label[graph.neighbourAt(slot)];
                    support[other] += weight[graph.edgeAt(slot)];
                    best = support[other] > support[best] ? other : best;
                }
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    support[label[graph.neighbourAt(slot)]] = 0;
                }
                changed += best == label[node] ? 0 : 1;
                label[node] = best;
            }
        }
        return label;
    }

    private Level contracted(int[] cluster, int count) {
        double[] innerWeight = new double[count];
        double[] sizes = new double[count];
        int[] groups = new int[count];
        IntGraph.Builder edges = new IntGraph.Builder(count);
        double[] weights = new double[weight.length];
        int[] edgeTo = new int[count];
        int[] seenFrom = new int[count];
        Arrays.fill(seenFrom, -1);
        for (int node : Permutations.sortedBy(cluster.length, v -> cluster[v])) {
            int own = cluster[node];
            innerWeight[own] += inner[node];
            sizes[own] += size[node];
            groups[own] = group[node];
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int other = cluster[graph.neighbourAt(slot)];
                if (other == own) {
                    innerWeight[own] += weight[graph.edgeAt(slot)] / 2;
                } else if (other > own) {
                    if (seenFrom[other] != own) {
                        seenFrom[other] = own;
                        edgeTo[other] = edges.add(own, other);
                    }
                    weights[edgeTo[other]] += weight[graph.edgeAt(slot)];
                }
            }
        }
        IntGraph coarse = edges.build();
        return new Level(coarse, Arrays.copyOf(weights, coarse.edgeCount()), innerWeight, sizes, groups, cluster);
    }
}
