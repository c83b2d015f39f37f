package org.arcbook.solver.search.orders;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;

/** Node orders to start from. Each keeps the components apart. */
public final class StartOrders {
    private StartOrders() {}

    /** Depth-first for stacks and breadth-first for queues: either puts a forest on one page. */
    public static int[] suiting(Kind kind, IntGraph graph, SplittableRandom random) {
        return kind == Kind.STACK ? depthFirst(graph, random) : breadthFirst(graph, random);
    }

    /**
     * Moves every node towards the mean of its neighbours, again and again. That gathers communities and shortens the
     * edges of dense networks, on which a search tree says little.
     */
    public static int[] smoothed(IntGraph graph, int[] start) {
        int[] order = start;
        int[] mean = new int[order.length];
        int scale = Integer.MAX_VALUE / (order.length + 1);
        long rounds = Math.min(60, 3_000_000 / (order.length + 1 + graph.edgeCount() / 10));
        for (int round = 0; round < rounds; round++) {
            int[] position = Permutations.inverse(order);
            for (int node = 0; node < mean.length; node++) {
                double sum = position[node] * (1 + graph.degree(node) / 4.0);
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    sum += position[graph.neighbourAt(slot)];
                }
                mean[node] = (int) (scale * sum / (1 + graph.degree(node) * 1.25));
            }
            order = Permutations.sort(order, node -> mean[node]);
        }
        return order;
    }

    /** The fixed nodes as listed, and every other node beside the nearest of them, or at the end if it reaches none. */
    public static int[] around(int[] fixed, IntGraph graph) {
        int[] anchor = new int[graph.nodeCount()];
        Arrays.fill(anchor, fixed.length);
        IntList queue = new IntList();
        for (int node : fixed) {
            anchor[node] = queue.size();
            queue.add(node);
        }
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                if (anchor[graph.neighbourAt(slot)] == fixed.length) {
                    anchor[graph.neighbourAt(slot)] = anchor[node];
                    queue.add(graph.neighbourAt(slot));
                }
            }
        }
        IntStream.range(0, anchor.length)
                .filter(node -> anchor[node] == fixed.length)
                .forEach(queue::add);
        return Permutations.sort(queue.toArray(), node -> anchor[node]);
    }

    /** The order, with the fixed nodes moved among their own places so that they appear as listed. */
    public static int[] keeping(int[] fixed, int[] order) {
        boolean[] isFixed = new boolean[order.length];
        for (int node : fixed) {
            isFixed[node] = true;
        }
        int[] kept = order.clone();
        for (int i = 0, next = 0; i < kept.length; i++) {
            if (isFixed[kept[i]]) {
                kept[i] = fixed[next++];
            }
        }
        return kept;
    }

    /** Goes on to the neighbour with the fewest unvisited neighbours, which makes long paths and strands few nodes. */
    static int[] depthFirst(IntGraph graph, SplittableRandom random) {
        int n = graph.nodeCount();
        int[] roots = Permutations.random(n, random);
        int[] tieBreak = Permutations.inverse(roots);
        int[] unvisited = new int[n];
        Arrays.setAll(unvisited, graph::degree);
        boolean[] seen = new boolean[n];
        IntList order = new IntList();
        IntList pending = new IntList();
        for (int root : roots) {
            pending.add(root);
            while (!pending.isEmpty()) {
                int node = pending.pop();
                if (seen[node]) {
                    continue;
                }
                seen[node] = true;
                order.add(node);
                int[] next = Permutations.sort(graph.neighbours(node), w -> tieBreak[w]);
                for (int w : Permutations.sort(next, w -> -unvisited[w])) {
                    unvisited[w]--;
                    if (!seen[w]) {
                        pending.add(w);
                    }
                }
            }
        }
        return order.toArray();
    }

    /** Cuthill-McKee from a far end of each component, found by a first search from a random node. */
    static int[] breadthFirst(IntGraph graph, SplittableRandom random) {
        int n = graph.nodeCount();
        int[] roots = Permutations.random(n, random);
        int[] tieBreak = Permutations.inverse(roots);
        int[] order = new int[n];
        int[] seenInPass = new int[n];
        int placed = 0;
        for (int root : roots) {
            if (seenInPass[root] == 0) {
                int end = spread(graph, root, order, placed, seenInPass, 1, tieBreak);
                placed = spread(graph, order[end - 1], order, placed, seenInPass, 2, tieBreak);
            }
        }
        return order;
    }

    private static int spread(
            IntGraph graph, int root, int[] order, int from, int[] seenInPass, int pass, int[] tieBreak) {
        int end = from;
        order[end++] = root;
        seenInPass[root] = pass;
        for (int head = from; head < end; head++) {
            int[] next = Permutations.sort(graph.neighbours(order[head]), w -> tieBreak[w]);
            for (int w : Permutations.sort(next, graph::degree)) {
                if (seenInPass[w] != pass) {
                    seenInPass[w] = pass;
                    order[end++] = w;
                }
            }
        }
        return end;
    }
}
