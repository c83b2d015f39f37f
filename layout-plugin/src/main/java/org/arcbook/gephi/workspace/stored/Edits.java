package org.arcbook.gephi.workspace.stored;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.LaneCells;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Transaction;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;

/**
 * Writes the user's edits to the drawing's columns and the nodes' coordinates, each in one {@link Transaction}.
 * Nodes that a filter hides keep their order, and what has been deleted is skipped.
 */
public final class Edits {
    private final Transaction transaction;
    private final GraphModel model;
    private final Graph graph;
    private final Change change;
    /** The nodes that had a position before the edit. */
    private final List<Node> placed;

    private Edits(Transaction transaction) {
        this.transaction = transaction;
        model = transaction.model();
        graph = model.getGraph();
        change = new Change(graph);
        StoredDiagram stored = new StoredDiagram(model);
        placed = Arrays.stream(stored.inOrder(graph)).filter(stored::isPlaced).collect(Collectors.toList());
    }

    /** Puts a node where it stands in {@code result}. */
    public static Change moveNode(GraphModel model, String node, Diagram result) {
        return edit(
                model,
                arc -> node.equals(arc.source()) || node.equals(arc.target()),
                edits -> edits.move(node, result));
    }

    /** Puts edges on a page. Ends that have no position get the next free ones; if no node has one, all do. */
    public static Change moveEdges(GraphModel model, Set<String> edges, int page, PageKind kind) {
        return edit(model, arc -> edges.contains(arc.id()), edits -> edits.move(edges, page, kind));
    }

    /** Takes the positions from nodes and the pages from edges. An edge at a node without a position is free too. */
    public static Change release(GraphModel model, Set<String> nodes, Set<String> edges) {
        return edit(model, arc -> false, edits -> {
            edits.clear(edits.graph.getNodes().toArray(), nodes, Columns.DRAWING.position(), Number.class);
            edits.clear(edits.graph.getEdges().toArray(), edges, Columns.DRAWING.page(), Number.class);
            edits.clear(edits.graph.getEdges().toArray(), edges, Columns.DRAWING.pageKind(), String.class);
        });
    }

    /** A column of another type is the user's own. */
    private void clear(Element[] elements, Set<String> ids, String column, Class<?> type) {
        for (Element element : elements) {
            if (ids.contains(WorkspaceNetwork.idOf(element)) && holds(element.getTable(), column, type)) {
                change.setCell(transaction, element, element.getTable().getColumn(column), null);
            }
        }
    }

    private static Change edit(GraphModel model, Predicate<Arc> moved, Consumer<Edits> action) {
        return Transaction.call(model, transaction -> {
            Edits edits = new Edits(transaction);
            Originals.track(transaction, () -> action.accept(edits));
            if (!edits.change.isEmpty()) {
                edits.chooseLanes(moved);
            }
            return edits.change;
        });
    }

    /**
     * The edges that have not moved keep their lanes, unless others give their page fewer conflicts. Hidden edges count,
     * or widening the filter would show conflicts.
     */
    private void chooseLanes(Predicate<Arc> moved) {
        StoredDiagram stored = new StoredDiagram(model);
        Map<String, PageLane> chosen = new HashMap<>();
        if (stored.hasLanes(graph)) {
            stored.diagram(graph)
                    .withLanes(arc -> moved.test(arc) ? Optional.empty() : arc.lane())
                    .withBestLanes()
                    .edges()
                    .forEach(arc -> arc.lane().ifPresent(lane -> chosen.put(arc.id(), lane)));
        }
        LaneCells cells = new LaneCells(model, Columns.DRAWING);
        if (!chosen.isEmpty() || cells.exist()) {
            Map<Edge, PageLane> lanes = new HashMap<>();
            for (Edge edge : graph.getEdges().toArray()) {
                Optional.ofNullable(chosen.get(WorkspaceNetwork.idOf(edge))).ifPresent(lane -> lanes.put(edge, lane));
            }
            cells.write(transaction, lanes, (edge, column, end) -> change.setCell(transaction, edge, column, end));
        }
    }

    private void move(String id, Diagram result) {
        Map<String, Node> nodes = new HashMap<>();
        Arrays.stream(graph.getNodes().toArray()).forEach(node -> nodes.put(WorkspaceNetwork.idOf(node), node));
        List<Node> shown = result.nodes().stream()
                .limit(result.placed())
                .map(node -> nodes.get(node.id()))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
        int index = shown.indexOf(nodes.get(id));
        if (index < 0) {
            return;
        }
        Set<Node> all = new LinkedHashSet<>(placed);
        all.addAll(shown);
        List<Node> order = new ArrayList<>(all);
        order.remove(shown.get(index));
        order.add(index == 0 ? 0 : order.indexOf(shown.get(index - 1)) + 1, shown.get(index));
        arrange(order);
    }

    private void move(Set<String> ids, int page, PageKind kind) {
        Set<Node> order = new LinkedHashSet<>(
                placed.isEmpty()
                        ? Arrays.asList(model.getGraphVisible().getNodes().toArray())
                        : placed);
        Column pages = numbers(model.getEdgeTable(), Columns.DRAWING.page());
        Column kinds =
                Columns.DRAWING.ensure(transaction, model.getEdgeTable(), Columns.DRAWING.pageKind(), String.class);
        for (Edge edge : graph.getEdges().toArray()) {
            if (ids.contains(WorkspaceNetwork.idOf(edge))) {
                Object old = edge.getAttribute(pages);
                if (old instanceof Number && edge.getColor().equals(Palette.ofPage(((Number) old).intValue()))) {
                    change.set(transaction, edge, edge::getColor, edge::setColor, Palette.ofPage(page));
                }
                setCell(edge, pages, page);
                setCell(edge, kinds, PageKinds.word(kind));
                order.addAll(List.of(edge.getSource(), edge.getTarget()));
            }
        }
        if (order.size() > placed.size()) {
            arrange(new ArrayList<>(order));
        }
    }

    private void arrange(List<Node> order) {
        Column positions = numbers(model.getNodeTable(), Columns.DRAWING.position());
        List<Point2D> places = places(order);
        for (int i = 0; i < order.size(); i++) {
            Node node = order.get(i);
            Point2D place = new Point2D.Float(
                    (float) places.get(i).getX(), (float) places.get(i).getY());
            setCell(node, positions, i + 1);
            change.set(
                    transaction,
                    node,
                    () -> pointOf(node),
                    at -> node.setPosition((float) at.getX(), (float) at.getY()),
                    place);
        }
    }

    /** Keeps the circle or the line that the nodes are on. If another layout has moved them, they go back on a line. */
    private List<Point2D> places(List<Node> order) {
        List<Point2D> old = placed.stream().map(Edits::pointOf).collect(Collectors.toList());
        double radius = old.isEmpty() ? 0 : old.get(0).distance(0, 0);
        boolean onLine = old.stream().allMatch(at -> at.getY() == 0);
        boolean onCircle = !onLine && old.stream().allMatch(at -> Math.abs(at.distance(0, 0) - radius) < 1e-3 * radius);
        if (onCircle && old.size() == order.size()) {
            return old;
        }
        double spacing = IntStream.range(1, onLine || onCircle ? old.size() : 0)
                .mapToDouble(i -> old.get(i).distance(old.get(i - 1)))
                .filter(gap -> gap > 0)
                .min()
                .orElse(WriteBack.DEFAULT_SPACING);
        return WriteBack.places(order, onCircle ? Placement.CIRCLE : Placement.LINE, spacing);
    }

    private static Point2D pointOf(Node node) {
        return new Point2D.Float(node.x(), node.y());
    }

    /** A column that came from a file may have another number type. */
    private void setCell(Element element, Column column, Object value) {
        change.setCell(transaction, element, column, AttributeUtils.parse(value.toString(), column.getTypeClass()));
    }

    private Column numbers(Table table, String id) {
        return holds(table, id, Number.class)
                ? table.getColumn(id)
                : Columns.DRAWING.ensure(transaction, table, id, Integer.class);
    }

    private static boolean holds(Table table, String id, Class<?> type) {
        return table.hasColumn(id) && type.isAssignableFrom(table.getColumn(id).getTypeClass());
    }
}
