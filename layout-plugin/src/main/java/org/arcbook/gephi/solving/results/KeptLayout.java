package org.arcbook.gephi.solving.results;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.gephi.graph.api.GraphModel;

/**
 * A diagram that is whole, on pages numbered without gaps, with every lane given, and outlives changes to the workspace. Immutable. Its figures
 * come from the checker, never from a file.
 */
public final class KeptLayout {
    private final Diagram diagram;
    private final List<String> ids;
    private final long conflicts;
    private final int width;

    private KeptLayout(Diagram diagram) {
        this.diagram = diagram;
        ids = List.copyOf(diagram.order());
        Figures figures = new Figures(diagram);
        conflicts = figures.conflicts();
        width = diagram.kinds().keySet().stream()
                .mapToInt(figures::widthOf)
                .max()
                .orElse(0);
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user unless the diagram is whole. */
    public static KeptLayout of(Diagram diagram) {
        if (diagram.placed() < diagram.nodes().size()) {
            throw new IllegalArgumentException(KeptResult.text(
                    "noPosition", diagram.nodes().get(diagram.placed()).id()));
        }
        List<Integer> numbers = List.copyOf(diagram.kinds().keySet());
        int[] pages = new int[diagram.edges().size()];
        for (int e = 0; e < pages.length; e++) {
            Arc arc = diagram.edges().get(e);
            if (arc.page() == Diagram.NO_PAGE) {
                throw new IllegalArgumentException(KeptResult.text("noPage", arc.source(), arc.target()));
            }
            pages[e] = Collections.binarySearch(numbers, arc.page()) + 1;
        }
        // Attributes are not stored, and would only take up memory.
        Network bare = new Network(diagram.nodes(), diagram.network().edges());
        return new KeptLayout(Diagram.of(bare, diagram.order(), pagesOf(diagram), pages)
                .withLanes(arc ->
                        Optional.ofNullable(diagram.figures().edge(arc.id())).map(diagram.figures()::laneOf)));
    }

    public static KeptLayout of(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        return of(snapshot.diagram(layout));
    }

    /** What a workspace's columns hold now, edits and conflicts included, which must cover the visible graph. */
    public static KeptLayout drawnIn(GraphModel model) {
        Diagram drawn = StoredDiagram.read(model);
        if (drawn.placed() == 0) {
            throw new IllegalArgumentException(KeptResult.text("noDrawing"));
        }
        return of(drawn);
    }

    private static List<Page> pagesOf(Diagram diagram) {
        return diagram.kinds().values().stream().map(Page::of).collect(Collectors.toList());
    }

    public Diagram diagram() {
        return diagram;
    }

    /** The nodes' ids from left to right. */
    public List<String> ids() {
        return ids;
    }

    public List<Arc> arcs() {
        return diagram.edges();
    }

    public List<Page> pages() {
        return pagesOf(diagram);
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
        Set<Long> seen = new HashSet<>();
        return arcs().stream()
                .filter(arc -> seen.add(arc.ends()))
                .mapToLong(arc -> arc.right() - arc.left())
                .sum();
    }

    public GraphStructure structure() {
        GraphStructure structure = new GraphStructure(ids);
        arcs().forEach(arc -> structure.join(arc.source(), arc.target(), arc.isDirected()));
        return structure;
    }

    boolean isSameAs(KeptLayout other) {
        return diagram.hasLayoutOf(other.diagram);
    }
}
