package org.arcbook.gephi.window.ruleeditor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/** Judges rules and page shapes on the drawing as it is now, where enough of it is there to tell. */
final class DrawingCheck {
    private static final Set<String> ON_PAGES_AT_NODES =
            Set.of("incident-same-page", "incident-different-pages", "pages-per-node");

    private final Diagram diagram;
    private final boolean paged;
    private final @Nullable Layout<SnapshotNode, SnapshotEdge> layout;

    DrawingCheck(Snapshot snapshot, Diagram diagram) {
        this.diagram = diagram;
        Figures figures = diagram.figures();
        int pages = diagram.kinds().isEmpty() ? 1 : diagram.kinds().lastKey();
        paged = figures.edgesOn(Diagram.NO_PAGE) == 0 && pages <= RuleEdits.MOST_PAGES;
        List<SnapshotNode> order = new ArrayList<>(snapshot.nodes());
        order.sort(Comparator.comparingInt(node -> figures.indexOf(node.id())));
        // The graph may have changed between the two readings.
        boolean placed = diagram.placed() == order.size()
                && order.stream().allMatch(node -> figures.indexOf(node.id()) >= 0)
                && snapshot.graph().edgeSet().stream().allMatch(edge -> figures.edge(edge.id()) != null);
        layout = placed
                ? Layout.of(
                        snapshot.graph(),
                        Collections.nCopies(paged ? pages : 1, Page.stack()),
                        order,
                        edge -> paged
                                ? Objects.requireNonNull(figures.edge(edge.id()))
                                        .page()
                                : 1)
                : null;
    }

    /** Empty if the drawing lacks positions or pages that the rule is about. */
    Optional<Boolean> holds(Rule<SnapshotNode, SnapshotEdge> rule) {
        boolean needsPages =
                !rule.edges().isEmpty() || !rule.pages().isEmpty() || ON_PAGES_AT_NODES.contains(rule.type());
        return layout == null || (needsPages && !paged) ? Optional.empty() : Optional.of(layout.satisfies(rule));
    }

    /** Whether the drawn page of this number has another kind, or lacks the shape. */
    boolean breaks(int number, Page page) {
        if (diagram.kinds().getOrDefault(number, page.kind()) != page.kind()) {
            return true;
        }
        if (page.shape() == PageShape.ANY || !paged) {
            return false;
        }
        SimpleGraph<String, DefaultEdge> drawn = new SimpleGraph<>(DefaultEdge.class);
        diagram.edges().stream()
                .filter(edge -> edge.page() == number && !edge.source().equals(edge.target()))
                .forEach(edge -> Graphs.addEdgeWithVertices(drawn, edge.source(), edge.target()));
        if (page.shape() == PageShape.MATCHING || drawn.edgeSet().isEmpty()) {
            return drawn.vertexSet().size() != 2 * drawn.edgeSet().size();
        }
        return !(page.shape() == PageShape.TREE ? GraphTests.isTree(drawn) : GraphTests.isForest(drawn));
    }
}
