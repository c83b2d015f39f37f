package org.arcbook.gephi.solving.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.gephi.solving.Structure;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * A layout with its own copy of the graph, so that it outlives changes to the workspace. Immutable. Its figures come
 * from the checker, never from a file.
 */
public final class KeptLayout {
    private final List<String> ids;
    private final List<String> labels;
    private final List<Arc> arcs;
    private final List<Page> pages;
    private final long conflicts;
    private final int width;

    KeptLayout(List<String> ids, List<String> labels, List<Arc> arcs, List<Page> pages) {
        this.ids = List.copyOf(ids);
        this.labels = List.copyOf(labels);
        this.arcs = List.copyOf(arcs);
        this.pages = List.copyOf(pages);
        Layout<Integer, Integer> checked = layout();
        conflicts = checked.conflicts();
        width = IntStream.rangeClosed(1, pages.size())
                .map(checked::widthOf)
                .max()
                .orElse(0);
    }

    public static KeptLayout of(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        List<Arc> arcs = new ArrayList<>();
        for (SnapshotEdge edge : snapshot.graph().edgeSet()) {
            arcs.add(new Arc(
                    edge.id(),
                    layout.positionOf(edge.source()) - 1,
                    layout.positionOf(edge.target()) - 1,
                    edge.isDirected(),
                    layout.pageOf(edge)));
        }
        List<SnapshotNode> order = layout.order();
        return new KeptLayout(
                order.stream().map(SnapshotNode::id).collect(Collectors.toList()),
                order.stream().map(SnapshotNode::label).collect(Collectors.toList()),
                arcs,
                layout.pages().stream().map(page -> Page.of(page.kind())).collect(Collectors.toList()));
    }

    /** Runs the checker. Nodes are indices of {@link #ids}, and edges indices of {@link #arcs}. */
    public Layout<Integer, Integer> layout() {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, ids.size()).forEach(graph::addVertex);
        for (int e = 0; e < arcs.size(); e++) {
            graph.addEdge(arcs.get(e).source, arcs.get(e).target, e);
        }
        return Layout.of(graph, pages, List.copyOf(graph.vertexSet()), e -> arcs.get(e).page);
    }

    /** The nodes' ids from left to right. */
    public List<String> ids() {
        return ids;
    }

    public List<String> labels() {
        return labels;
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public List<Page> pages() {
        return pages;
    }

    public long conflicts() {
        return conflicts;
    }

    /** The width of the widest page. */
    public int width() {
        return width;
    }

    /** The sum of the distances that edges span, in positions. Parallel edges count once, as they do in a width. */
    public long totalLength() {
        long count = ids.size();
        return arcs.stream()
                .mapToLong(arc -> Math.abs(arc.source - arc.target) * count + Math.min(arc.source, arc.target))
                .distinct()
                .map(span -> span / count)
                .sum();
    }

    public Structure structure() {
        Structure structure = new Structure(ids);
        arcs.forEach(arc -> structure.join(ids.get(arc.source), ids.get(arc.target), arc.directed));
        return structure;
    }

    boolean isSameAs(KeptLayout other) {
        return ids.equals(other.ids) && arcs.equals(other.arcs) && pages.equals(other.pages);
    }

    /** An edge between two indices of the order, on a page that counts from 1. */
    public static final class Arc {
        public final String id;
        public final int source;
        public final int target;
        public final boolean directed;
        public final int page;

        Arc(String id, int source, int target, boolean directed, int page) {
            this.id = id;
            this.source = source;
            this.target = target;
            this.directed = directed;
            this.page = page;
        }

        @Override
        public boolean equals(Object other) {
            if (!(other instanceof Arc)) {
                return false;
            }
            Arc arc = (Arc) other;
            return id.equals(arc.id)
                    && source == arc.source
                    && target == arc.target
                    && directed == arc.directed
                    && page == arc.page;
        }

        @Override
        public int hashCode() {
            return Objects.hash(id, source, target, directed, page);
        }
    }
}
