package org.arcbook.gephi.menu.editing;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Planarity and faces are matters of the graph without directions, loops and parallel edges. */
final class SimpleGraphs {
    private SimpleGraphs() {}

    static <V, E> Graph<V, DefaultEdge> of(Graph<? extends V, E> graph) {
        Graph<V, DefaultEdge> simple = new SimpleGraph<>(null, DefaultEdge::new, false);
        graph.vertexSet().forEach(simple::addVertex);
        for (E edge : graph.edgeSet()) {
            V source = graph.getEdgeSource(edge);
            V target = graph.getEdgeTarget(edge);
            if (!source.equals(target)) {
                simple.addEdge(source, target);
            }
        }
        return simple;
    }
}
