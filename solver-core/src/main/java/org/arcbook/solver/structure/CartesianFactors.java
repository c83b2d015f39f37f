package org.arcbook.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Splits a connected graph into the factors of a Cartesian product. Opposite edges of a square belong to one factor, and
 * so do two edges at a node unless they span exactly one square without a chord (after Feigenbaum et al. 1985). The
 * result is checked, so a graph that only looks like a product from close by, such as a Möbius ladder, has none.
 */
public final class CartesianFactors {
    private static final double MOST_STEPS = 1e8;

    private final IntGraph graph;
    /** Disjoint sets of edges. */
    private final int[] leader;

    private final List<IntGraph> factors = new ArrayList<>();
    private final List<int[]> coordinates = new ArrayList<>();
    private final int[] factorOf;
    private final int[] edgeInFactor;

    private CartesianFactors(IntGraph graph) {
        this.graph = graph;
        leader = Permutations.identity(graph.edgeCount());
        factorOf = new int[leader.length];
        edgeInFactor = new int[leader.length];
    }

    /** Two or more factors; null if none are found. The graph has no parallel edges. */
    public static @Nullable CartesianFactors of(IntGraph graph) {
        CartesianFactors product = new CartesianFactors(graph);
        double steps = IntStream.range(0, graph.nodeCount())
                .mapToDouble(v -> Math.pow(graph.degree(v), 2))
                .sum();
        return graph.edgeCount() >= 4 && steps <= MOST_STEPS && product.relateEdges() && product.project()
                ? product
                : null;
    }

    public List<IntGraph> factors() {
        return factors;
    }

    /** The node of a factor that a node of the graph stands for. */
    public int coordinate(int node, int factor) {
        return coordinates.get(factor)[node];
    }

    public int factorOf(int edge) {
        return factorOf[edge];
    }

    public int edgeInFactor(int edge) {
        return edgeInFactor[edge];
    }

    /** Gives up at the first node whose edges all belong together: in a product each node has edges of every factor. */
    private boolean relateEdges() {
        int[] near = new int[graph.nodeCount()];
        Arrays.fill(near, -1);
        for (int node = 0; node < near.length; node++) {
            relateAt(node, near);
            if (IntStream.range(graph.begin(node), graph.end(node))
                            .map(slot -> find(graph.edgeAt(slot)))
                            .distinct()
                            .count()
                    < 2) {
                return false;
            }
        }
        return true;
    }

    private void relateAt(int node, int[] near) {
        Worker.checkpoint();
        int first = graph.begin(node);
        int degree = graph.degree(node);
        near[node] = node;
        Arrays.stream(graph.neighbours(node)).forEach(other -> near[other] = node);
        // For each node two steps away, the ways there: the first step's index, and the second edge.
        Map<Integer, IntList> ways = new HashMap<>();
        for (int i = 0; i < degree; i++) {
            int middle = graph.neighbourAt(first + i);
            for (int slot = graph.begin(middle); slot < graph.end(middle); slot++) {
                if (near[graph.neighbourAt(slot)] != node) {
                    IntList list = ways.computeIfAbsent(graph.neighbourAt(slot), unused -> new IntList());
                    list.add(i);
                    list.add(graph.edgeAt(slot));
                }
            }
        }
        int[] squares = new int[degree * degree];
        for (IntList way : ways.values()) {
            if (way.size() == 4) {
                squares[way.get(0) * degree + way.get(2)]++;
                join(graph.edgeAt(first + way.get(0)), way.get(3));
                join(graph.edgeAt(first + way.get(2)), way.get(1));
            }
        }
        for (int i = 0; i < degree; i++) {
            for (int j = i + 1; j < degree; j++) {
                if (squares[i * degree + j] != 1) {
                    join(graph.edgeAt(first + i), graph.edgeAt(first + j));
                }
            }
        }
    }

    private boolean project() {
        int[] classes =
                IntStream.range(0, leader.length).filter(e -> find(e) == e).toArray();
        double nodes = 1;
        for (int i = 0; i < classes.length && nodes <= graph.nodeCount(); i++) {
            if (!addFactor(classes[i])) {
                return false;
            }
            nodes *= factors.get(i).nodeCount();
        }
        return nodes == graph.nodeCount()
                && IntStream.range(0, graph.nodeCount())
                                .map(this::cell)
                                .distinct()
                                .count()
                        == graph.nodeCount();
    }

    private int cell(int node) {
        int cell = 0;
        for (int factor = 0; factor < factors.size(); factor++) {
            cell = cell * factors.get(factor).nodeCount() + coordinate(node, factor);
        }
        return cell;
    }

    /** A factor's nodes are the components that the other edges form. */
    private boolean addFactor(int edgeClass) {
        int[] coordinate = new int[graph.nodeCount()];
        Arrays.fill(coordinate, -1);
        int count = 0;
        IntList pending = new IntList();
        for (int root = 0; root < coordinate.length; root++) {
            if (coordinate[root] < 0) {
                coordinate[root] = count++;
                pending.add(root);
            }
            while (!pending.isEmpty()) {
                int node = pending.pop();
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    if (coordinate[graph.neighbourAt(slot)] < 0 && find(graph.edgeAt(slot)) != edgeClass) {
                        coordinate[graph.neighbourAt(slot)] = count - 1;
                        pending.add(graph.neighbourAt(slot));
                    }
                }
            }
        }
        IntGraph.Builder factor = new IntGraph.Builder(count);
        Map<Long, Integer> byEnds = new HashMap<>();
        for (int e = 0; e < leader.length; e++) {
            int u = coordinate[graph.source(e)];
            int v = coordinate[graph.target(e)];
            if (find(e) == edgeClass) {
                if (u == v) {
                    return false;
                }
                factorOf[e] = factors.size();
                edgeInFactor[e] = byEnds.computeIfAbsent(
                        (long) Math.min(u, v) * count + Math.max(u, v), unused -> factor.add(u, v));
            }
        }
        coordinates.add(coordinate);
        return factors.add(factor.build());
    }

    private int find(int edge) {
        int at = edge;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    private void join(int edge, int other) {
        leader[find(edge)] = find(other);
    }
}
