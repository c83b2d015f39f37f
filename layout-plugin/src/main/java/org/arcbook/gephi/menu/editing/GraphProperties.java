package org.arcbook.gephi.menu.editing;

import java.util.List;
import java.util.Set;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;

/** Whether a graph is connected, acyclic, planar and outerplanar, found in linear time. */
public final class GraphProperties {
    final int nodes;
    final int edges;
    final int loops;
    final int simpleEdges;
    final int components;
    final int largestComponent;
    final boolean directed;
    /** False unless every edge is directed. A loop is a cycle, and so is a mutual pair. */
    final boolean directedAcyclic;

    final boolean planar;
    final boolean outerplanar;

    public GraphProperties(Snapshot snapshot) {
        Graph<SnapshotNode, SnapshotEdge> graph = snapshot.graph();
        Graph<Object, DefaultEdge> simple = SimpleGraphs.of(graph);
        nodes = graph.vertexSet().size();
        edges = graph.edgeSet().size();
        loops = (int) graph.edgeSet().stream()
                .filter(edge -> edge.source().equals(edge.target()))
                .count();
        simpleEdges = simple.edgeSet().size();
        List<Set<Object>> parts = new ConnectivityInspector<>(simple).connectedSets();
        components = parts.size();
        largestComponent = parts.stream().mapToInt(Set::size).max().orElse(0);
        directed = edges > 0 && graph.edgeSet().stream().allMatch(SnapshotEdge::isDirected);
        directedAcyclic = directed && !new CycleDetector<>(graph).detectCycles();
        planar = new BoyerMyrvoldPlanarityInspector<>(simple).isPlanar();
        outerplanar = planar && staysPlanarWithApex(simple);
    }

    private static boolean staysPlanarWithApex(Graph<Object, DefaultEdge> simple) {
        List<Object> others = List.copyOf(simple.vertexSet());
        Object apex = new Object();
        simple.addVertex(apex);
        others.forEach(node -> simple.addEdge(apex, node));
        return new BoyerMyrvoldPlanarityInspector<>(simple).isPlanar();
    }

    /** How many edges of the simple graph must go to leave a forest. */
    int independentCycles() {
        return simpleEdges - nodes + components;
    }
}
