package org.arcbook.solver.structure;

import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.work.Worker;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.PlanarityTestingAlgorithm.Embedding;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.Pseudograph;

/** JGraphT's Boyer-Myrvold test on an {@link IntGraph} without parallel edges. */
public final class Planarity {
    private static final double BYTES_PER_NODE = 700;
    private static final double BYTES_PER_EDGE = 200;

    private final IntGraph graph;
    private final BoyerMyrvoldPlanarityInspector<Integer, Integer> inspector;

    /** With an apex, a node that is joined to all others, it tests for outerplanarity. */
    private Planarity(IntGraph graph, boolean withApex) {
        this.graph = graph;
        Graph<Integer, Integer> copy = new Pseudograph<>(null, null, false);
        int n = graph.nodeCount();
        IntStream.range(0, withApex ? n + 1 : n).forEach(copy::addVertex);
        for (int e = 0; e < graph.edgeCount(); e++) {
            Worker.checkpoint();
            copy.addEdge(graph.source(e), graph.target(e), e);
        }
        IntStream.range(0, withApex ? n : 0).forEach(v -> copy.addEdge(v, n, graph.edgeCount() + v));
        inspector = new BoyerMyrvoldPlanarityInspector<>(copy);
    }

    public static boolean isPlanar(IntGraph graph) {
        return graph.edgeCount() < 9
                || (graph.edgeCount() <= 3L * graph.nodeCount() - 6
                        && new Planarity(graph, false).inspector.isPlanar());
    }

    /** Each node's edges in their order around it in a plane drawing; nothing if the graph is not planar or too large. */
    public static Optional<int[][]> rotations(IntGraph graph) {
        if (isTooLarge(graph)) {
            return Optional.empty();
        }
        BoyerMyrvoldPlanarityInspector<Integer, Integer> inspector = new Planarity(graph, false).inspector;
        if (!inspector.isPlanar()) {
            return Optional.empty();
        }
        Embedding<Integer, Integer> embedding = inspector.getEmbedding();
        return Optional.of(IntStream.range(0, graph.nodeCount())
                .mapToObj(v -> embedding.getEdgesAround(v).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new));
    }

    /** The edges of a subdivided K5 or K3,3; empty if the graph is planar or too large. */
    public static int[] kuratowskiEdges(IntGraph graph) {
        return graph.edgeCount() < 9 || isTooLarge(graph) ? new int[0] : new Planarity(graph, false).witness();
    }

    /** Edges that hold a subdivided K4 or K2,3, and may hold more; empty if the graph is outerplanar. */
    static int[] nonOuterplanarEdges(IntGraph graph) {
        return new Planarity(graph, true).witness();
    }

    /** The test cannot be stopped, and in a heap that it fills, collecting garbage would outlast any time limit. */
    private static boolean isTooLarge(IntGraph graph) {
        double bytes = BYTES_PER_NODE * graph.nodeCount() + BYTES_PER_EDGE * graph.edgeCount();
        return bytes > Runtime.getRuntime().maxMemory() / 2.0;
    }

    private int[] witness() {
        return inspector.isPlanar()
                ? new int[0]
                : inspector.getKuratowskiSubdivision().edgeSet().stream()
                        .mapToInt(Integer::intValue)
                        .filter(e -> e < graph.edgeCount())
                        .sorted()
                        .toArray();
    }
}
