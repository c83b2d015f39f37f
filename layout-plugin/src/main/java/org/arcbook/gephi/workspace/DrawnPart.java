package org.arcbook.gephi.workspace;

import static org.arcbook.gephi.Bundles.WORKSPACE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Palette;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** What a snapshot has of a layout already. A node is old if it has a position; an edge, if it has a page and old ends. */
public final class DrawnPart {
    private final Map<SnapshotNode, Double> positions = new HashMap<>();
    private final Map<SnapshotEdge, Integer> pages = new LinkedHashMap<>();
    private final SortedMap<Integer, PageKind> kinds = new TreeMap<>();
    private final List<SnapshotNode> order = new ArrayList<>();
    private final List<SnapshotNode> settled;
    private final boolean colouredByPage;

    /** The caller holds the read lock. */
    DrawnPart(Graph<SnapshotNode, SnapshotEdge> graph) {
        for (SnapshotNode node : graph.vertexSet()) {
            if (hasPosition(node.origin())) {
                positions.put(node, number(node.origin(), Columns.DRAWING.position()));
                order.add(node);
            }
        }
        order.sort(Comparator.comparing(positions::get));
        graph.edgeSet().stream().filter(edge -> hasPage(edge.origin())).forEach(this::notePage);
        settled = settledInOrder(graph);
        colouredByPage = pages.isEmpty()
                || pages.entrySet().stream()
                        .anyMatch(old -> old.getKey().origin().getColor().equals(Palette.ofPage(old.getValue())));
    }

    static boolean hasPosition(Node node) {
        return Double.isFinite(number(node, Columns.DRAWING.position()));
    }

    static boolean hasPage(Edge edge) {
        return number(edge, Columns.DRAWING.page()) >= 1;
    }

    private static double number(Element element, String column) {
        Object cell = cell(element, column);
        return cell instanceof Number ? ((Number) cell).doubleValue() : Double.NaN;
    }

    private static @Nullable Object cell(Element element, String column) {
        return element.getTable().hasColumn(column) ? element.getAttribute(column) : null;
    }

    private void notePage(SnapshotEdge edge) {
        int page = (int) number(edge.origin(), Columns.DRAWING.page());
        Object named = cell(edge.origin(), Columns.DRAWING.pageKind());
        if (PageKinds.isNamed(named)) {
            PageKind kind = PageKinds.named(named)
                    .orElseThrow(() ->
                            new IllegalArgumentException(WORKSPACE.text("unknownKind", page, String.valueOf(named))));
            if (kinds.computeIfAbsent(page, unused -> kind) != kind) {
                throw new IllegalArgumentException(WORKSPACE.text("twoKinds", page));
            }
        }
        if (isOld(edge.source()) && isOld(edge.target())) {
            pages.put(edge, page);
        }
    }

    /** The old ones by position, with each new one before the first that stands to its right. */
    private List<SnapshotNode> settledInOrder(Graph<SnapshotNode, SnapshotEdge> graph) {
        List<SnapshotNode> fresh = graph.vertexSet().stream()
                .filter(node -> node.origin().isFixed() && !isOld(node))
                .sorted(Comparator.comparingDouble(node -> node.place().getX()))
                .collect(Collectors.toList());
        List<SnapshotNode> merged = new ArrayList<>();
        int next = 0;
        for (SnapshotNode old : order) {
            if (old.origin().isFixed()) {
                while (next < fresh.size()
                        && fresh.get(next).place().getX() < old.place().getX()) {
                    merged.add(fresh.get(next++));
                }
                merged.add(old);
            }
        }
        merged.addAll(fresh.subList(next, fresh.size()));
        return List.copyOf(merged);
    }

    public boolean isOld(SnapshotNode node) {
        return positions.containsKey(node);
    }

    public boolean isOld(SnapshotEdge edge) {
        return pages.containsKey(edge);
    }

    /** The old nodes by position. */
    public List<SnapshotNode> order() {
        return Collections.unmodifiableList(order);
    }

    /** The nodes with Gephi's fixed flag, old or new, in the order that they keep. */
    public List<SnapshotNode> settled() {
        return settled;
    }

    /** The page of each old edge. */
    public Map<SnapshotEdge, Integer> pages() {
        return Collections.unmodifiableMap(pages);
    }

    /** The kinds that the columns name, by page number. */
    public SortedMap<Integer, PageKind> kinds() {
        return Collections.unmodifiableSortedMap(kinds);
    }

    boolean isColouredByPage() {
        return colouredByPage;
    }

    /** A circle if the old nodes stand on one, and otherwise a line. */
    Placement placement() {
        double radius = order.isEmpty() ? 0 : order.get(0).place().distance(0, 0);
        boolean round = order.stream().allMatch(node -> Math.abs(node.place().distance(0, 0) - radius) < 1e-3 * radius);
        return round && order.stream().anyMatch(node -> node.place().getY() != 0) ? Placement.CIRCLE : Placement.LINE;
    }
}
