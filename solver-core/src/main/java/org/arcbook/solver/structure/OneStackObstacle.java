package org.arcbook.solver.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Subgraph;

/**
 * Shows why a graph without parallel edges is not outerplanar. A K4 with a subdivided edge holds a subdivided K2,3, so
 * what has no edge to spare is either that or K4 itself. It is the smallest there is, unless the work runs out.
 */
public final class OneStackObstacle {
    private static final int SMALLEST = 6;

    /** For each of the three searches, in edges looked at. */
    private static final long WORK = 3_000_000;

    /** What an edge costs in a flow. */
    private static final int FLOW_WORK = 10;

    /** The planarity test on a larger block would take far longer than the proof did. */
    private static final int LARGEST_TESTED = 20_000;

    private final IntGraph graph;
    private int[] best = new int[0];

    private OneStackObstacle(IntGraph graph) {
        this.graph = graph;
    }

    /** The edges, sorted. Empty if the graph is outerplanar, or is large and has no small obstacle. */
    public static int[] in(IntGraph graph) {
        return in(graph, LARGEST_TESTED);
    }

    /** The same for a caller with time for a planarity test on this many edges. */
    public static int[] in(IntGraph graph, int largestTested) {
        List<Subgraph> blocks = Subgraph.ofEdges(graph, Blocks.of(graph)).stream()
                .filter(block -> Outerplanarity.order(block.graph()) == null)
                .sorted(Comparator.comparingInt(block -> block.graph().edgeCount()))
                .collect(Collectors.toList());
        if (blocks.isEmpty()) {
            return new int[0];
        }
        // Their edges in this order, so the smallest block's keep the numbers that they have in it.
        int[] edges = blocks.stream()
                .flatMapToInt(block -> Arrays.stream(block.parentEdges()))
                .toArray();
        OneStackObstacle search = new OneStackObstacle(
                Subgraph.ofEdges(graph, List.of(edges)).get(0).graph());
        if (!search.findClique() && !search.findBiclique()) {
            search.findAnyIn(blocks.get(0).graph(), largestTested);
            search.findSmaller();
        }
        return Arrays.stream(search.best).map(e -> edges[e]).sorted().toArray();
    }

    private boolean findClique() {
        int n = graph.nodeCount();
        // Looking only towards higher degrees keeps the lists short.
        int[][] later = new int[n][];
        Arrays.setAll(
                later,
                v -> Arrays.stream(graph.neighbours(v))
                        .filter(w -> graph.degree(w) > graph.degree(v) || (graph.degree(w) == graph.degree(v) && w > v))
                        .sorted()
                        .toArray());
        long work = 0;
        for (int a = 0; a < n && work < WORK; a++) {
            for (int b : later[a]) {
                int[] third = common(later[a], later[b]);
                work += later[a].length + (long) third.length * third.length;
                for (int c : third) {
                    int[] fourth = common(third, later[c]);
                    if (fourth.length > 0) {
                        best = Subgraph.induced(graph, new int[] {a, b, c, fourth[0]})
                                .parentEdges();
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static int[] common(int[] nodes, int[] sorted) {
        return Arrays.stream(nodes)
                .filter(v -> Arrays.binarySearch(sorted, v) >= 0)
                .toArray();
    }

    /** Looks for two nodes with three common neighbours. */
    private boolean findBiclique() {
        int[] shared = new int[graph.nodeCount()];
        IntList reached = new IntList();
        long work = 0;
        for (int u = 0; u < shared.length && work < WORK; u++) {
            for (int middle : graph.degree(u) < 3 ? new int[0] : graph.neighbours(u)) {
                work += graph.degree(middle);
                for (int v : graph.neighbours(middle)) {
                    reached.add(v);
                    if (v != u && ++shared[v] == 3) {
                        best = new Thetas(graph).between(u, v);
                        return true;
                    }
                }
            }
            while (!reached.isEmpty()) {
                shared[reached.pop()] = 0;
            }
        }
        return false;
    }

    /** The planarity test's witness branches at six nodes at most, and two of them will do. */
    private void findAnyIn(IntGraph block, int largestTested) {
        if (block.edgeCount() > largestTested) {
            return;
        }
        IntGraph witness = block.withOnly(Planarity.nonOuterplanarEdges(block));
        int[] branches = IntStream.range(0, witness.nodeCount())
                .filter(v -> witness.degree(v) >= 3)
                .toArray();
        Thetas thetas = new Thetas(block);
        for (int i = 0; i < branches.length; i++) {
            for (int j = 0; j < i; j++) {
                offer(thetas.between(branches[i], branches[j]));
            }
        }
    }

    /** A smaller one lies within half the best size of its first node, and has the other within a third. */
    private void findSmaller() {
        long work = 0;
        for (int u = 0; u < graph.nodeCount() && work < WORK && best.length > SMALLEST + 1; u++) {
            if (graph.degree(u) >= 3) {
                Subgraph near = Subgraph.induced(graph, within(u, (best.length - 3) / 2));
                int partners = within(u, (best.length - 1) / 3).length;
                Thetas thetas = new Thetas(near.graph());
                work += graph.nodeCount() / FLOW_WORK
                        + (long) FLOW_WORK * near.graph().edgeCount();
                for (int v = 1; v < partners && work < WORK; v++) {
                    if (near.parentNode(v) > u && near.graph().degree(v) >= 3) {
                        work += (long) FLOW_WORK * near.graph().edgeCount();
                        if (offer(Arrays.stream(thetas.between(0, v))
                                .map(near::parentEdge)
                                .toArray())) {
                            partners = within(u, (best.length - 1) / 3).length;
                        }
                    }
                }
            }
        }
    }

    /** The nodes up to so many edges away, nearest first. */
    private int[] within(int centre, int radius) {
        boolean[] seen = new boolean[graph.nodeCount()];
        IntList ball = new IntList();
        ball.add(centre);
        seen[centre] = true;
        int next = 0;
        for (int step = 0; step < radius; step++) {
            for (int end = ball.size(); next < end; next++) {
                for (int v : graph.neighbours(ball.get(next))) {
                    if (!seen[v]) {
                        seen[v] = true;
                        ball.add(v);
                    }
                }
            }
        }
        return ball.toArray();
    }

    private boolean offer(int[] edges) {
        boolean better = edges.length > 0 && (best.length == 0 || edges.length < best.length);
        best = better ? edges : best;
        return better;
    }
}
