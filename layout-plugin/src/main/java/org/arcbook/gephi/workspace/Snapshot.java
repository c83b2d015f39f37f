package org.arcbook.gephi.workspace;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageLane;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;

/** A copy of a workspace's visible graph, with every loop and parallel edge, that is safe to use without a lock. */
public final class Snapshot {
    private final GraphModel model;
    private final Network network;
    private final Graph<SnapshotNode, SnapshotEdge> graph;

    private @Nullable DrawnPart partial;
    private @Nullable Snapshot visiblePart;

    /** The lists begin with the nodes and edges of {@code start}, whose copies are shared. */
    private Snapshot(GraphModel model, List<Node> nodes, List<Edge> edges, @Nullable Snapshot start) {
        this.model = model;
        Set<Node> listed = new HashSet<>(nodes);
        List<Edge> between = edges.stream()
                .filter(edge -> listed.contains(edge.getSource()) && listed.contains(edge.getTarget()))
                .collect(Collectors.toList());
        network = WorkspaceNetwork.read(model, nodes, between);
        Graph<SnapshotNode, SnapshotEdge> copy = new DirectedPseudograph<>(null, null, false);
        if (start != null) {
            Graphs.addGraph(copy, start.graph);
        }
        for (int i = copy.vertexSet().size(); i < nodes.size(); i++) {
            copy.addVertex(new SnapshotNode(nodes.get(i), network.nodes().get(i)));
        }
        Map<Node, SnapshotNode> copies = new HashMap<>();
        copy.vertexSet().forEach(node -> copies.put(node.origin(), node));
        for (int i = copy.edgeSet().size(); i < between.size(); i++) {
            Edge edge = between.get(i);
            SnapshotNode source = Objects.requireNonNull(copies.get(edge.getSource()));
            SnapshotNode target = Objects.requireNonNull(copies.get(edge.getTarget()));
            copy.addEdge(source, target, new SnapshotEdge(edge, network.edges().get(i), source, target));
        }
        graph = new AsUnmodifiableGraph<>(copy);
    }

    /** Lists the nodes in the workspace's order. */
    public static Snapshot of(GraphModel model) {
        return of(model, Comparator.comparingInt(unused -> 0));
    }

    /** Lists the nodes in the given order, which is worked out under the read lock. Ties keep the workspace's order. */
    public static Snapshot of(GraphModel model, Comparator<? super Node> order) {
        // All views share one lock. The visible one is asked for inside it, because a filter may destroy it.
        org.gephi.graph.api.Graph whole = model.getGraph();
        whole.readLock();
        try {
            org.gephi.graph.api.Graph visible = model.getGraphVisible();
            Node[] nodes = visible.getNodes().toArray();
            Arrays.sort(nodes, order);
            return new Snapshot(
                    model,
                    Arrays.asList(nodes),
                    Arrays.asList(visible.getEdges().toArray()),
                    null);
        } finally {
            whole.readUnlock();
        }
    }

    /**
     * The visible graph, with its partial layout and with what a filter hides of that layout. An extension must go round
     * the hidden part, or widening the filter would show conflicts.
     */
    public static Snapshot toExtend(GraphModel model) {
        org.gephi.graph.api.Graph whole = model.getGraph();
        whole.readLock();
        try {
            Snapshot visible = of(model);
            List<Node> nodes = Stream.concat(
                            visible.graph.vertexSet().stream().map(SnapshotNode::origin),
                            Arrays.stream(whole.getNodes().toArray()).filter(DrawnPart::hasPosition))
                    .distinct()
                    .collect(Collectors.toList());
            List<Edge> edges = Stream.concat(
                            visible.graph.edgeSet().stream().map(SnapshotEdge::origin),
                            Arrays.stream(whole.getEdges().toArray()).filter(DrawnPart::hasPage))
                    .distinct()
                    .collect(Collectors.toList());
            Snapshot snapshot = new Snapshot(model, nodes, edges, visible);
            snapshot.partial = new DrawnPart(snapshot.graph);
            if (nodes.size() > visible.graph.vertexSet().size()
                    || snapshot.graph.edgeSet().size() > visible.graph.edgeSet().size()) {
                snapshot.visiblePart = visible;
            }
            return snapshot;
        } finally {
            whole.readUnlock();
        }
    }

    /** Present in a snapshot {@link #toExtend}. */
    public Optional<DrawnPart> partial() {
        return Optional.ofNullable(partial);
    }

    /** Whether this holds more than the visible graph. */
    public boolean hasHiddenPart() {
        return visiblePart != null;
    }

    public Snapshot visible() {
        return visiblePart == null ? this : visiblePart;
    }

    /** Unmodifiable. Each edge runs from its source to its target, and says itself whether it is directed. */
    public Graph<SnapshotNode, SnapshotEdge> graph() {
        return graph;
    }

    /** The same nodes and edges in the same order, with their looks and columns. */
    public Network network() {
        return network;
    }

    public List<SnapshotNode> nodes() {
        return List.copyOf(graph.vertexSet());
    }

    public GraphModel model() {
        return model;
    }

    /** A layout of this snapshot, as the Pages window will show it once it is written. */
    public Diagram diagram(Layout<SnapshotNode, SnapshotEdge> layout) {
        Diagram diagram = Diagram.of(
                network,
                ids(layout.order()),
                layout.pages(),
                graph.edgeSet().stream().mapToInt(layout::pageOf).toArray());
        if (!PageKinds.haveLanes(layout.pages())) {
            return diagram;
        }
        Map<String, PageLane> lanes = new HashMap<>();
        graph.edgeSet().forEach(edge -> lanes.put(edge.id(), layout.laneOf(edge)));
        return diagram.withLanes(arc -> Optional.ofNullable(lanes.get(arc.id())));
    }

    /** A few nodes in this order, and edges between them on one stack and without arrows, as evidence is shown. */
    public static Diagram onOnePage(Collection<SnapshotNode> nodes, Collection<SnapshotEdge> edges) {
        Network part = new Network(
                nodes.stream().map(SnapshotNode::looks).collect(Collectors.toList()),
                edges.stream()
                        .map(edge -> new NetworkEdge(
                                edge.id(), edge.source().id(), edge.target().id(), false))
                        .collect(Collectors.toList()));
        return Diagram.of(part, ids(nodes), List.of(Page.stack()), edge -> 1);
    }

    private static List<String> ids(Collection<SnapshotNode> nodes) {
        return nodes.stream().map(SnapshotNode::id).collect(Collectors.toList());
    }
}
