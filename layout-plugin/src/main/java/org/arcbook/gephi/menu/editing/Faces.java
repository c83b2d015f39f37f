package org.arcbook.gephi.menu.editing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.PlanarityTestingAlgorithm.Embedding;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;

/** Finds the faces of a planar graph. Each component has an outer face of its own, and a lone node has none. */
final class Faces {
    private Faces() {}

    /**
     * The walk around each face, or empty if the graph is not planar. A graph that is not 3-connected can have several
     * embeddings: the drawn one is taken if it is planar.
     */
    static <V> Optional<List<List<V>>> of(Graph<V, DefaultEdge> graph, Function<V, Point2D> place) {
        List<List<V>> drawn = trace(graph, node -> {
            Point2D centre = place.apply(node);
            List<V> around = Graphs.neighborListOf(graph, node);
            around.sort(Comparator.comparingDouble(other -> Math.atan2(
                    place.apply(other).getY() - centre.getY(),
                    place.apply(other).getX() - centre.getX())));
            return around;
        });
        // By Euler's formula, exactly the planar embeddings have this many faces.
        int planarCount = graph.edgeSet().size()
                + new ConnectivityInspector<>(graph)
                        .connectedSets().stream()
                                .filter(part -> part.size() > 1)
                                .mapToInt(part -> 2 - part.size())
                                .sum();
        if (drawn.size() == planarCount) {
            return Optional.of(drawn);
        }
        BoyerMyrvoldPlanarityInspector<V, DefaultEdge> inspector = new BoyerMyrvoldPlanarityInspector<>(graph);
        if (!inspector.isPlanar()) {
            return Optional.empty();
        }
        Embedding<V, DefaultEdge> embedding = inspector.getEmbedding();
        return Optional.of(trace(
                graph,
                node -> embedding.getEdgesAround(node).stream()
                        .map(edge -> Graphs.getOppositeVertex(graph, edge, node))
                        .collect(Collectors.toList())));
    }

    /** With neighbours in anticlockwise order, inner faces are walked clockwise. */
    private static <V> List<List<V>> trace(Graph<V, DefaultEdge> graph, Function<V, List<V>> rotation) {
        // At each node: from the neighbour that a walk comes from, to the one it goes on to. Used turns are removed.
        Map<V, Map<V, V>> turns = new HashMap<>();
        for (V node : graph.vertexSet()) {
            List<V> around = rotation.apply(node);
            Map<V, V> next = new LinkedHashMap<>();
            for (int i = 0; i < around.size(); i++) {
                next.put(around.get(i), around.get((i + 1) % around.size()));
            }
            turns.put(node, next);
        }
        List<List<V>> faces = new ArrayList<>();
        for (V start : graph.vertexSet()) {
            Map<V, V> unused = Objects.requireNonNull(turns.get(start));
            while (!unused.isEmpty()) {
                List<V> face = new ArrayList<>();
                V at = start;
                V next = unused.remove(unused.keySet().iterator().next());
                while (next != null) {
                    face.add(at);
                    V from = at;
                    at = next;
                    next = Objects.requireNonNull(turns.get(at)).remove(from);
                }
                faces.add(face);
            }
        }
        return faces;
    }
}
