package org.arcbook.gephi.workspace;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Palette;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.PageLane;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * Writes a layout to the workspace that a snapshot came from, in one {@link Transaction}. What has been deleted
 * since is skipped. What the layout does not cover loses its values, so the columns always describe one layout.
 */
public final class WriteBack {
    /** The distance between neighbouring nodes that suits Gephi's default node size. */
    public static final double DEFAULT_SPACING = 30;

    /** How far from the origin nodes are put. Overview moves any that lie beyond 25,000. */
    public static final double REACH = 24_000;

    private final Snapshot snapshot;
    private final Layout<SnapshotNode, SnapshotEdge> layout;
    private Columns columns = Columns.DRAWING;
    private @Nullable Placement placement;
    private double spacing = DEFAULT_SPACING;
    private boolean colourByPage;
    private boolean ownColours;

    /** By default only the drawing's columns are written. */
    public WriteBack(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        this.snapshot = snapshot;
        this.layout = layout;
    }

    public WriteBack into(Columns target) {
        columns = target;
        return this;
    }

    /** Also moves the nodes, settled ones included: an order with gaps would not be the layout. */
    public WriteBack place(Placement shape, double distance) {
        placement = shape;
        spacing = distance;
        return this;
    }

    /** Draws as the partial layout was drawn, if there is one, and otherwise on a line and coloured by page. */
    public WriteBack likeBefore() {
        return place(snapshot.partial().map(DrawnPart::placement).orElse(Placement.LINE), DEFAULT_SPACING)
                .colourByPage(
                        snapshot.partial().map(DrawnPart::isColouredByPage).orElse(true));
    }

    /** The old edges of an extension keep their colours. */
    public WriteBack colourByPage(boolean colour) {
        colourByPage = colour;
        return this;
    }

    /** Gives the edges back the colours that an earlier layout replaced with its pages', and colours none. */
    public WriteBack inOwnColours() {
        ownColours = true;
        return this;
    }

    public void apply() {
        Transaction.run(snapshot.model(), transaction -> {
            writeNodes(transaction);
            writeEdges(transaction);
            writeLanes(transaction);
            if (columns == Columns.DRAWING && snapshot.model().getEdgeTable().hasColumn(ConflictColumn.ID)) {
                // Its counts were of the drawing that is now gone.
                ConflictColumn.write(transaction, snapshot.diagram(layout));
            }
        });
    }

    private void writeNodes(Transaction transaction) {
        Graph graph = snapshot.model().getGraph();
        Column position =
                columns.ensure(transaction, snapshot.model().getNodeTable(), columns.position(), Integer.class);
        List<Node> order = layout.order().stream()
                .map(SnapshotNode::origin)
                .filter(graph::contains)
                .collect(Collectors.toList());
        Map<Node, Integer> positions = new HashMap<>();
        order.forEach(node -> positions.put(node, positions.size() + 1));
        for (Node node : graph.getNodes().toArray()) {
            transaction.set(node, position, positions.get(node));
        }
        if (placement != null) {
            List<Point2D> centres = places(order, placement, spacing);
            Originals.POSITIONS.change(transaction, order, () -> move(order, centres));
        }
    }

    /** Gephi's coordinates for these nodes. A spine that would leave Overview's world is scaled down to fit. */
    public static List<Point2D> places(List<Node> order, Placement shape, double distance) {
        List<Point2D> centres =
                shape.centres(order.stream().mapToDouble(Node::size).toArray(), distance);
        double scale =
                REACH / centres.stream().mapToDouble(at -> at.distance(0, 0)).reduce(REACH, Math::max);
        // Gephi's y grows upwards.
        return centres.stream()
                .map(at -> new Point2D.Double(scale * at.getX(), 0 - scale * at.getY()))
                .collect(Collectors.toList());
    }

    private static void move(List<Node> order, List<Point2D> centres) {
        for (int i = 0; i < order.size(); i++) {
            order.get(i)
                    .setPosition(
                            (float) centres.get(i).getX(),
                            (float) centres.get(i).getY(),
                            0);
        }
    }

    private void writeEdges(Transaction transaction) {
        Graph graph = snapshot.model().getGraph();
        Table table = snapshot.model().getEdgeTable();
        Column page = columns.ensure(transaction, table, columns.page(), Integer.class);
        Column kind = columns.ensure(transaction, table, columns.pageKind(), String.class);
        Map<Edge, Integer> pages = new HashMap<>();
        List<Edge> written = new ArrayList<>();
        for (SnapshotEdge copy : snapshot.graph().edgeSet()) {
            if (graph.contains(copy.origin())) {
                pages.put(copy.origin(), layout.pageOf(copy));
                if (snapshot.partial().filter(old -> old.isOld(copy)).isEmpty()) {
                    written.add(copy.origin());
                }
            }
        }
        List<String> kinds =
                layout.pages().stream().map(each -> PageKinds.word(each.kind())).collect(Collectors.toList());
        for (Edge edge : graph.getEdges().toArray()) {
            Integer number = pages.get(edge);
            transaction.set(edge, page, number);
            transaction.set(edge, kind, number == null ? null : kinds.get(number - 1));
        }
        if (ownColours) {
            Originals.COLOURS.withdraw(
                    transaction, Arrays.asList(graph.getEdges().toArray()));
        } else if (colourByPage) {
            Originals.COLOURS.change(
                    transaction,
                    written,
                    () -> written.forEach(edge -> edge.setColor(Palette.ofPage((Integer) edge.getAttribute(page)))));
        }
    }

    private void writeLanes(Transaction transaction) {
        LaneCells cells = new LaneCells(snapshot.model(), columns);
        if (!PageKinds.haveLanes(layout.pages())) {
            cells.remove(transaction);
            return;
        }
        Graph graph = snapshot.model().getGraph();
        Map<Edge, PageLane> lanes = new HashMap<>();
        for (SnapshotEdge copy : snapshot.graph().edgeSet()) {
            if (graph.contains(copy.origin())
                    && PageKinds.hasLanes(
                            layout.pages().get(layout.pageOf(copy) - 1).kind())) {
                lanes.put(copy.origin(), layout.laneOf(copy));
            }
        }
        cells.write(transaction, lanes, transaction::set);
    }
}
