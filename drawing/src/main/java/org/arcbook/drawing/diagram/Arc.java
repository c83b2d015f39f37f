package org.arcbook.drawing.diagram;

import java.util.List;
import java.util.Optional;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.solver.api.PageLane;
import org.jspecify.annotations.Nullable;

/** An edge of a network as a diagram has it: between two indices of the order, and on a page. */
public final class Arc {
    private final NetworkEdge edge;
    private final int from;
    private final int to;
    private final int page;
    private final @Nullable PageLane lane;

    Arc(NetworkEdge edge, int from, int to, int page, @Nullable PageLane lane) {
        this.edge = edge;
        this.from = from;
        this.to = to;
        this.page = page;
        this.lane = lane;
    }

    /** If the ends change places, each keeps its side of the spine. */
    Arc movedTo(int newFrom, int newTo) {
        boolean turned = (from < to) != (newFrom < newTo);
        return new Arc(
                edge,
                newFrom,
                newTo,
                page,
                turned && lane != null ? PageLane.of(lane.leavesAtHead(), lane.entersAtHead()) : lane);
    }

    /** How many ends of these arcs each index has. */
    public static int[] degrees(int nodes, List<Arc> arcs) {
        int[] degrees = new int[nodes];
        for (Arc arc : arcs) {
            degrees[arc.from]++;
            degrees[arc.to]++;
        }
        return degrees;
    }

    public NetworkEdge edge() {
        return edge;
    }

    public String id() {
        return edge.id();
    }

    public String source() {
        return edge.source();
    }

    public String target() {
        return edge.target();
    }

    public boolean isDirected() {
        return edge.isDirected();
    }

    /** The source's index in {@link Diagram#nodes}. */
    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public int left() {
        return Math.min(from, to);
    }

    public int right() {
        return Math.max(from, to);
    }

    /** The same for all arcs between two nodes, whichever way they point. */
    public long ends() {
        return (long) left() * Integer.MAX_VALUE + right();
    }

    /** From 1, or {@link Diagram#NO_PAGE}. */
    public int page() {
        return page;
    }

    /** Only on a rique or a deque, and only if it was given. {@link Figures#laneOf} has one for every edge. */
    public Optional<PageLane> lane() {
        return Optional.ofNullable(lane);
    }

    /** Looks do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Arc)) {
            return false;
        }
        Arc arc = (Arc) other;
        return id().equals(arc.id())
                && from == arc.from
                && to == arc.to
                && isDirected() == arc.isDirected()
                && page == arc.page
                && lane == arc.lane;
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }
}
