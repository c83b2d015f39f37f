package org.arcbook.drawing.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/** Measures and finds communities, ignoring directions, weights, loops and parallel edges as the crossings do. */
public final class Communities {
    /** The id of the column that {@link #asColumn} makes. */
    public static final String COLUMN = "community";

    /** The result depends on the order in which nodes move, so a small network gets several tries. */
    private static final int MOST_TRIES = 8;

    private static final int EDGES_IN_ALL_TRIES = 50_000;

    private final Network network;
    private final Map<String, Integer> indices = new HashMap<>();

    /** On the indices of the nodes that have a neighbour. */
    private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);

    public Communities(Network network) {
        this.network = network;
        network.nodes().forEach(node -> indices.put(node.id(), indices.size()));
        for (NetworkEdge edge : network.edges()) {
            if (!edge.source().equals(edge.target())) {
                Graphs.addEdgeWithVertices(graph, indices.get(edge.source()), indices.get(edge.target()));
            }
        }
    }

    /** A node that is in no group counts as a group of its own. */
    double modularity(Collection<List<String>> groups) {
        Set<Integer> left = new HashSet<>(graph.vertexSet());
        List<Set<Integer>> parts = new ArrayList<>();
        for (List<String> group : groups) {
            Set<Integer> part =
                    group.stream().map(indices::get).filter(left::contains).collect(Collectors.toSet());
            part.forEach(left::remove);
            parts.add(part);
        }
        left.forEach(node -> parts.add(Set.of(node)));
        return measure(parts);
    }

    private double measure(List<Set<Integer>> parts) {
        return graph.edgeSet().isEmpty() ? 0 : new UndirectedModularityMeasurer<>(graph).modularity(parts);
    }

    /** Numbers the communities from 1, largest first. A node without neighbours is in none. */
    public Attribute asColumn(long seed) {
        List<Set<Integer>> found = new ArrayList<>(graph.edgeSet().isEmpty() ? List.of() : find(seed));
        found.sort(Comparator.<Set<Integer>>comparingInt(part -> -part.size()).thenComparingInt(Collections::min));
        List<@Nullable Integer> cells =
                new ArrayList<>(Collections.nCopies(network.nodes().size(), null));
        for (int i = 0; i < found.size(); i++) {
            for (int node : found.get(i)) {
                cells.set(node, i + 1);
            }
        }
        return new Attribute(COLUMN, "Community", Integer.class, cells);
    }

    private List<Set<Integer>> find(long seed) {
        Louvain louvain = new Louvain(indices.size());
        graph.edgeSet().forEach(edge -> louvain.join(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)));
        Random random = new Random(seed);
        int tries = Math.max(
                1, Math.min(MOST_TRIES, EDGES_IN_ALL_TRIES / graph.edgeSet().size()));
        return Stream.generate(() -> partsOf(louvain.communities(random)))
                .limit(tries)
                .max(Comparator.comparingDouble(this::measure))
                .orElseThrow();
    }

    private List<Set<Integer>> partsOf(int[] communities) {
        return List.copyOf(graph.vertexSet().stream()
                .collect(Collectors.groupingBy(node -> communities[node], Collectors.toSet()))
                .values());
    }
}
