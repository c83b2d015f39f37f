package org.arcbook.drawing.scene;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.arcbook.solver.api.PageKind;
import org.jspecify.annotations.Nullable;

/** A graph with a whole layout, a part of one or none, before it has any geometry. Immutable. */
public final class Diagram {
    /** The page of an edge that has none yet. */
    public static final int NO_PAGE = 0;

    /** The distance between neighbouring nodes in a picture. */
    public static final double SPACING = 40;

    public static final Diagram EMPTY = new Diagram(List.of(), List.of(), Map.of());

    private final List<DiagramNode> nodes;
    private final int placed;
    private final List<DiagramEdge> edges;
    private final SortedMap<Integer, PageKind> kinds;
    private volatile @Nullable Figures figures;

    /** The nodes are in spine order, and {@code kinds} has the kind of every page by its number. */
    public Diagram(List<DiagramNode> nodes, List<DiagramEdge> edges, Map<Integer, PageKind> kinds) {
        this(nodes, nodes.size(), edges, kinds);
    }

    /** Only the first {@code placed} nodes have a position. An edge at any other node must have no page. */
    public Diagram(List<DiagramNode> nodes, int placed, List<DiagramEdge> edges, Map<Integer, PageKind> kinds) {
        this.nodes = List.copyOf(nodes);
        this.placed = placed;
        this.edges = List.copyOf(edges);
        this.kinds = Collections.unmodifiableSortedMap(new TreeMap<>(kinds));
    }

    public List<DiagramNode> nodes() {
        return nodes;
    }

    /** How many of the nodes have a position. They come first. */
    public int placed() {
        return placed;
    }

    public List<DiagramEdge> edges() {
        return edges;
    }

    public SortedMap<Integer, PageKind> kinds() {
        return kinds;
    }

    /** Whether both have the same nodes in the same order, and the same edges on the same pages. */
    public boolean hasLayoutOf(Diagram other) {
        return placed == other.placed
                && kinds.equals(other.kinds)
                && nodes.size() == other.nodes.size()
                && edges.size() == other.edges.size()
                && IntStream.range(0, nodes.size())
                        .allMatch(
                                i -> nodes.get(i).id().equals(other.nodes.get(i).id()))
                && IntStream.range(0, edges.size())
                        .allMatch(
                                i -> edges.get(i).id().equals(other.edges.get(i).id())
                                        && edges.get(i).page()
                                                == other.edges.get(i).page());
    }

    /** The first call runs the checker, so it belongs on a background thread. */
    public Figures figures() {
        Figures known = figures;
        if (known == null) {
            known = new Figures(this);
            figures = known;
        }
        return known;
    }

    /**
     * Moves the node at one index as near to another as the placed nodes reach, and so gives it a position. If no node
     * had one, all get one.
     */
    public Diagram withNodeMoved(int from, int to) {
        int nowPlaced = placed == 0 ? nodes.size() : from < placed ? placed : placed + 1;
        List<DiagramNode> order = new ArrayList<>(nodes);
        DiagramNode node = order.remove(from);
        order.add(Math.min(to, nowPlaced - 1), node);
        return new Diagram(order, nowPlaced, edges, kinds);
    }

    /** The picture with evenly spaced nodes, ready for a caption and {@code build()}. */
    public SceneBuilder picture(Projection projection, PageStyle style, Color background) {
        return DiagramPicture.of(this, projection, style, background);
    }
}
