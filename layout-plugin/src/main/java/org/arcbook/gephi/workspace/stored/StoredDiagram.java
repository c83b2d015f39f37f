package org.arcbook.gephi.workspace.stored;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.arcbook.drawing.scene.Diagram;
import org.arcbook.drawing.scene.DiagramEdge;
import org.arcbook.drawing.scene.DiagramNode;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Reads the visible graph and as much of a layout as the drawing's columns hold. */
public final class StoredDiagram {
    private final @Nullable Column position;
    private final @Nullable Column page;
    private final @Nullable Column kind;

    StoredDiagram(GraphModel model) {
        position = model.getNodeTable().getColumn(Columns.DRAWING.position());
        page = model.getEdgeTable().getColumn(Columns.DRAWING.page());
        kind = model.getEdgeTable().getColumn(Columns.DRAWING.pageKind());
    }

    /** Nodes without a position come last, and their edges count as having no page. */
    public static Diagram read(GraphModel model) {
        return underLock(model, graph -> new StoredDiagram(model).diagram(graph));
    }

    /** A hash of all that {@link #read} reads, and much cheaper. Gephi has no event for most such changes. */
    public static long stamp(GraphModel model) {
        return underLock(model, graph -> new StoredDiagram(model).hash(graph));
    }

    private static <T> T underLock(GraphModel model, Function<Graph, T> reading) {
        Graph whole = model.getGraph();
        whole.readLock();
        try {
            return reading.apply(model.getGraphVisible());
        } finally {
            whole.readUnlock();
        }
    }

    private Diagram diagram(Graph graph) {
        List<DiagramNode> nodes = new ArrayList<>();
        int placed = 0;
        for (Node node : inOrder(graph)) {
            nodes.add(new DiagramNode(idOf(node), SnapshotNode.labelOf(node), new Color(node.getRGBA())));
            placed += isPlaced(node) ? 1 : 0;
        }
        List<DiagramEdge> edges = new ArrayList<>();
        Map<Integer, PageKind> kinds = new HashMap<>();
        for (Edge edge : graph.getEdges().toArray()) {
            Object cell = cell(edge, page);
            boolean paged = cell instanceof Number && isPlaced(edge.getSource()) && isPlaced(edge.getTarget());
            int number = paged
                    ? Math.max(Diagram.NO_PAGE, ((Number) Objects.requireNonNull(cell)).intValue())
                    : Diagram.NO_PAGE;
            if (number != Diagram.NO_PAGE) {
                kinds.putIfAbsent(number, "queue".equals(cell(edge, kind)) ? PageKind.QUEUE : PageKind.STACK);
            }
            edges.add(new DiagramEdge(
                    idOf(edge), idOf(edge.getSource()), idOf(edge.getTarget()), edge.isDirected(), number));
        }
        return new Diagram(nodes, placed, edges, kinds);
    }

    private long hash(Graph graph) {
        long hash = 0;
        for (Node node : graph.getNodes().toArray()) {
            hash = mix(mix(mix(mix(hash, node.getId()), node.getLabel()), cell(node, position)), node.getRGBA());
        }
        for (Edge edge : graph.getEdges().toArray()) {
            hash = mix(mix(mix(mix(hash, edge.getId()), cell(edge, page)), cell(edge, kind)), edge.isDirected());
        }
        return hash;
    }

    private static long mix(long hash, @Nullable Object value) {
        return Long.rotateLeft((hash + Objects.hashCode(value) + 1) * 0x9E3779B97F4A7C15L, 29);
    }

    Node[] inOrder(Graph graph) {
        Node[] nodes = graph.getNodes().toArray();
        Arrays.sort(nodes, Comparator.comparingDouble(this::positionOf));
        return nodes;
    }

    boolean isPlaced(Node node) {
        return Double.isFinite(positionOf(node));
    }

    private double positionOf(Node node) {
        Object cell = cell(node, position);
        double value = cell instanceof Number ? ((Number) cell).doubleValue() : Double.NaN;
        return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
    }

    private static @Nullable Object cell(Element element, @Nullable Column column) {
        return column == null ? null : element.getAttribute(column);
    }

    /** The id by which a diagram knows a node or an edge. */
    public static String idOf(Element element) {
        return String.valueOf(element.getId());
    }
}
