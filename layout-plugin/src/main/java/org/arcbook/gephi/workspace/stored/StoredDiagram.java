package org.arcbook.gephi.workspace.stored;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.LaneCells;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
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
    private final LaneCells lanes;

    StoredDiagram(GraphModel model) {
        position = model.getNodeTable().getColumn(Columns.DRAWING.position());
        page = model.getEdgeTable().getColumn(Columns.DRAWING.page());
        kind = model.getEdgeTable().getColumn(Columns.DRAWING.pageKind());
        lanes = new LaneCells(model, Columns.DRAWING);
    }

    /** Nodes without a position come last, and their edges count as having no page, as do those on a page of an unknown kind. */
    public static Diagram read(GraphModel model) {
        return underLock(model, graph -> new StoredDiagram(model).diagram(graph));
    }

    /** A hash of all that a picture shows, much cheaper than {@link #read}. Gephi has no event for most such changes. */
    public static long stamp(GraphModel model) {
        return stamp(model, Set.of());
    }

    /** The same, with the cells of the node columns that have these ids. */
    public static long stamp(GraphModel model, Set<String> shown) {
        return underLock(model, graph -> mix(new StoredDiagram(model).hash(graph), hashOfColumns(graph, shown)));
    }

    private static long hashOfColumns(Graph graph, Set<String> shown) {
        long hash = 0;
        for (Column column : WorkspaceNetwork.dataColumns(graph.getModel().getNodeTable())) {
            hash = mix(mix(hash, column.getId()), column.getTitle());
            if (shown.contains(column.getId())) {
                for (Node node : graph.getNodes().toArray()) {
                    hash = mix(hash, WorkspaceNetwork.value(node, column, graph.getView()));
                }
            }
        }
        return hash;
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

    Diagram diagram(Graph graph) {
        List<Node> nodes = Arrays.asList(inOrder(graph));
        List<Edge> edges = Arrays.asList(graph.getEdges().toArray());
        int[] pages = new int[edges.size()];
        Map<Integer, PageKind> kinds = new HashMap<>();
        Map<String, PageLane> given = new HashMap<>();
        for (int e = 0; e < pages.length; e++) {
            Edge edge = edges.get(e);
            Object cell = cell(edge, page);
            Optional<PageKind> named = PageKinds.named(cell(edge, kind));
            if (cell instanceof Number
                    && ((Number) cell).intValue() > 0
                    && isPlaced(edge.getSource())
                    && isPlaced(edge.getTarget())
                    && (named.isPresent() || !PageKinds.isNamed(cell(edge, kind)))) {
                int number = ((Number) cell).intValue();
                pages[e] = number;
                named.ifPresent(known -> kinds.putIfAbsent(number, known));
                lanes.of(edge).ifPresent(lane -> given.put(WorkspaceNetwork.idOf(edge), lane));
            }
        }
        Arrays.stream(pages)
                .filter(number -> number != Diagram.NO_PAGE)
                .forEach(number -> kinds.putIfAbsent(number, PageKind.STACK));
        List<String> order = nodes.stream()
                .filter(this::isPlaced)
                .map(WorkspaceNetwork::idOf)
                .collect(Collectors.toList());
        return Diagram.of(WorkspaceNetwork.read(graph.getModel(), nodes, edges), order, kinds, pages)
                .withLanes(arc -> Optional.ofNullable(given.get(arc.id())));
    }

    /** Whether any edge is on a rique or a deque. Much cheaper than the diagram. */
    boolean hasLanes(Graph graph) {
        return Arrays.stream(graph.getEdges().toArray())
                .anyMatch(edge -> PageKinds.named(cell(edge, kind))
                        .filter(PageKinds::hasLanes)
                        .isPresent());
    }

    private long hash(Graph graph) {
        long hash = 0;
        for (Node node : graph.getNodes().toArray()) {
            hash = mix(mix(mix(mix(hash, node.getId()), node.getLabel()), cell(node, position)), node.getRGBA());
            hash = mix(hash, node.size());
        }
        Column weight = graph.getModel().getEdgeTable().getColumn("weight");
        for (Edge edge : graph.getEdges().toArray()) {
            hash = mix(mix(mix(mix(hash, edge.getId()), cell(edge, page)), cell(edge, kind)), edge.isDirected());
            hash = mix(mix(mix(hash, edge.getRGBA()), edge.getLabel()), lanes.of(edge));
            hash = mix(hash, weight == null ? null : WorkspaceNetwork.value(edge, weight, graph.getView()));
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
}
