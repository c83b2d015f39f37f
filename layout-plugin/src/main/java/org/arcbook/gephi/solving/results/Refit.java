package org.arcbook.gephi.solving.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageLane;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.jgrapht.graph.MaskSubgraph;

/** Lays a kept drawing over the graph as it is now. */
public final class Refit {
    private static final Duration FOR_NEW_EDGES = Duration.ofSeconds(2);

    private Refit() {}

    /**
     * What the drawing knows keeps its order, its page and its lane. New nodes go to the right end and new edges onto pages of
     * their own, so that no conflict is added.
     */
    public static Layout<SnapshotNode, SnapshotEdge> onto(Snapshot graph, KeptLayout drawing) {
        Map<String, Integer> places = new HashMap<>();
        drawing.ids().forEach(id -> places.put(id, places.size()));
        List<SnapshotNode> order = new ArrayList<>(graph.nodes());
        order.sort(Comparator.comparingInt(node -> places.getOrDefault(node.id(), Integer.MAX_VALUE)));

        ArcFinder finder = new ArcFinder(drawing);
        Map<SnapshotEdge, Integer> pageOf = new HashMap<>();
        Map<SnapshotEdge, PageLane> lanes = new HashMap<>();
        for (SnapshotEdge edge : graph.graph().edgeSet()) {
            int arc = finder.find(edge.id(), edge.source().id(), edge.target().id());
            if (arc >= 0) {
                pageOf.put(edge, drawing.arcs().get(arc).page());
                drawing.arcs().get(arc).lane().ifPresent(lane -> lanes.put(edge, lane));
            } else if (edge.source().equals(edge.target()) && !drawing.pages().isEmpty()) {
                pageOf.put(edge, 1);
            }
        }
        List<Page> pages = new ArrayList<>(drawing.pages());
        if (pageOf.size() < graph.graph().edgeSet().size()) {

            Layout<SnapshotNode, SnapshotEdge> rest = Solver.solve(
                            Problem.of(new MaskSubgraph<>(graph.graph(), node -> false, pageOf::containsKey))
                                    .goal(PageKinds.fewest(PageKinds.commonTo(PageKinds.of(pages))))
                                    .order(order)
                                    .timeLimit(FOR_NEW_EDGES)
                                    .build())
                    .layout()
                    .orElseThrow(() -> new IllegalArgumentException(KeptResult.text("tooDifferent")));
            for (SnapshotEdge edge : graph.graph().edgeSet()) {
                if (!pageOf.containsKey(edge)) {
                    pageOf.put(edge, pages.size() + rest.pageOf(edge));
                    lanes.put(edge, rest.laneOf(edge));
                }
            }
            pages.addAll(rest.pages());
        }
        return Layout.of(
                graph.graph(),
                pages,
                order,
                edge -> pageOf.getOrDefault(edge, 0),
                edge -> Optional.ofNullable(lanes.get(edge)));
    }
}
