package org.arcbook.solver.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.Limits;
import org.jgrapht.Graph;

/** A numbered copy of a caller's graph, loops and parallel edges included. Later changes to the graph do not reach it. */
final class GraphIndex<V, E> {
    private final List<V> nodes;
    private final List<E> edges;
    private final Map<V, Integer> nodeNumbers;
    private final Map<E, Integer> edgeNumbers;
    private final EdgeList edgeList;

    GraphIndex(Graph<V, E> graph) {
        Limits.requireGraph(graph.vertexSet().size(), graph.edgeSet().size());
        nodes = List.copyOf(graph.vertexSet());
        edges = List.copyOf(graph.edgeSet());
        nodeNumbers = numbers(nodes);
        edgeNumbers = numbers(edges);
        edgeList = new EdgeList(
                nodes.size(),
                edges.stream()
                        .map(graph::getEdgeSource)
                        .mapToInt(this::nodeNumber)
                        .toArray(),
                edges.stream()
                        .map(graph::getEdgeTarget)
                        .mapToInt(this::nodeNumber)
                        .toArray());
    }

    private static <T> Map<T, Integer> numbers(List<T> items) {
        Map<T, Integer> numbers = new HashMap<>(2 * items.size());
        items.forEach(item -> numbers.put(item, numbers.size()));
        return numbers;
    }

    List<V> nodes() {
        return nodes;
    }

    List<E> edges() {
        return edges;
    }

    EdgeList edgeList() {
        return edgeList;
    }

    int nodeNumber(V node) {
        Integer number = nodeNumbers.get(node);
        if (number == null) {
            throw new IllegalArgumentException("The graph has no node " + node + ".");
        }
        return number;
    }

    int edgeNumber(E edge) {
        Integer number = edgeNumbers.get(edge);
        if (number == null) {
            throw new IllegalArgumentException("The graph has no edge " + edge + ".");
        }
        return number;
    }

    /** The numbers of nodes that must all differ. */
    int[] distinctNodeNumbers(Collection<? extends V> order) {
        int[] numbers = order.stream().mapToInt(this::nodeNumber).toArray();
        BitSet seen = new BitSet();
        for (int number : numbers) {
            if (seen.get(number)) {
                throw new IllegalArgumentException("Node " + nodes.get(number) + " is listed twice.");
            }
            seen.set(number);
        }
        return numbers;
    }
}
