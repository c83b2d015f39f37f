package org.arcbook.gephi.workspace;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.scene.Diagram;
import org.arcbook.drawing.scene.DiagramEdge;
import org.arcbook.drawing.scene.DiagramNode;
import org.arcbook.drawing.scene.PageStyle;
import org.arcbook.drawing.scene.Placement;
import org.arcbook.drawing.scene.Projection;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.PageKind;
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
    private final Graph<SnapshotNode, SnapshotEdge> graph;

    private @Nullable PartialLayout partial;
    private @Nullable Snapshot visiblePart;

    private Snapshot(GraphModel model, Graph<SnapshotNode, SnapshotEdge> graph) {
        this.model = model;
        this.graph = new AsUnmodifiableGraph<>(graph);
    }

    /** Lists the nodes in the workspace's order. */
    public static Snapshot of(GraphModel model) {
        return of(model, Comparator.comparingInt(unused -> 0));
    }

    /** Lists the nodes in the given order, which is worked out under the read lock. Ties keep the workspace's order. */
    public static Snapshot of(GraphModel model, Comparator<? super Node> order) {
        Graph<SnapshotNode, SnapshotEdge> copy = new DirectedPseudograph<>(null, null, false);
        // All views share one lock. The visible one is asked for inside it, because a filter may destroy it.
        org.gephi.graph.api.Graph whole = model.getGraph();
        whole.readLock();
        try {
            org.gephi.graph.api.Graph visible = model.getGraphVisible();
            Node[] nodes = visible.getNodes().toArray();
            Arrays.sort(nodes, order);
            Map<Node, SnapshotNode> copies = new HashMap<>();
            for (Node node : nodes) {
                copy.addVertex(copies.computeIfAbsent(node, SnapshotNode::new));
            }
            for (Edge edge : visible.getEdges().toArray()) {
                addEdge(copy, copies, edge);
            }
        } finally {
            whole.readUnlock();
        }
        return new Snapshot(model, copy);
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
            Graph<SnapshotNode, SnapshotEdge> copy = new DirectedPseudograph<>(null, null, false);
            Graphs.addGraph(copy, visible.graph);
            Map<Node, SnapshotNode> copies = new HashMap<>();
            copy.vertexSet().forEach(node -> copies.put(node.origin(), node));
            for (Node node : whole.getNodes().toArray()) {
                if (PartialLayout.hasPosition(node)) {
                    copy.addVertex(copies.computeIfAbsent(node, SnapshotNode::new));
                }
            }
            Set<Edge> shown = copy.edgeSet().stream().map(SnapshotEdge::origin).collect(Collectors.toSet());
            for (Edge edge : whole.getEdges().toArray()) {
                if (!shown.contains(edge) && PartialLayout.hasPage(edge)) {
                    addEdge(copy, copies, edge);
                }
            }
            Snapshot snapshot = new Snapshot(model, copy);
            snapshot.partial = new PartialLayout(copy);
            if (copies.size() > visible.graph.vertexSet().size()
                    || copy.edgeSet().size() > shown.size()) {
                snapshot.visiblePart = visible;
            }
            return snapshot;
        } finally {
            whole.readUnlock();
        }
    }

    private static void addEdge(Graph<SnapshotNode, SnapshotEdge> copy, Map<Node, SnapshotNode> copies, Edge edge) {
        SnapshotNode source = copies.get(edge.getSource());
        SnapshotNode target = copies.get(edge.getTarget());
        if (source != null && target != null) {
            copy.addEdge(source, target, new SnapshotEdge(edge, source, target));
        }
    }

    /** Present in a snapshot {@link #toExtend}. */
    public Optional<PartialLayout> partial() {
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

    public List<SnapshotNode> nodes() {
        return List.copyOf(graph.vertexSet());
    }

    GraphModel model() {
        return model;
    }

    /** The picture of a layout of this snapshot, with evenly spaced nodes, ready for a caption and {@code build()}. */
    public SceneBuilder picture(Layout<SnapshotNode, SnapshotEdge> layout, Placement placement) {
        Projection projection = placement == Placement.CIRCLE ? Projection.CIRCLE : Projection.SPINE;
        return diagram(layout, false).picture(projection, PageStyle.DEFAULT, Color.WHITE);
    }

    /** A layout as the Pages window will show it once it is written, with the workspace's ids and node colours. */
    public Diagram diagram(Layout<SnapshotNode, SnapshotEdge> layout) {
        return diagram(layout, true);
    }

    private Diagram diagram(Layout<SnapshotNode, SnapshotEdge> layout, boolean asInWorkspace) {
        Function<SnapshotNode, String> id = node -> asInWorkspace ? node.id() : String.valueOf(layout.positionOf(node));
        List<DiagramNode> nodes = new ArrayList<>();
        for (SnapshotNode node : layout.order()) {
            Color colour = asInWorkspace ? new Color(node.origin().getRGBA()) : Color.BLACK;
            nodes.add(new DiagramNode(id.apply(node), node.label(), colour));
        }
        List<DiagramEdge> edges = new ArrayList<>();
        for (SnapshotEdge edge : graph.edgeSet()) {
            edges.add(new DiagramEdge(
                    asInWorkspace ? edge.id() : String.valueOf(edges.size()),
                    id.apply(edge.source()),
                    id.apply(edge.target()),
                    edge.isDirected(),
                    layout.pageOf(edge)));
        }
        Map<Integer, PageKind> kinds = new HashMap<>();
        layout.pages().forEach(page -> kinds.put(kinds.size() + 1, page.kind()));
        return new Diagram(nodes, edges, kinds);
    }
}
