package org.arcbook.gephi.solving.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.jgrapht.graph.MaskSubgraph;

/** Lays a kept drawing over the graph as it is now. */
public final class Refit {
    private static final Duration FOR_NEW_EDGES = Duration.ofSeconds(2);

    private Refit() {}

    /**
     * What the drawing knows keeps its order and its page. New nodes go to the right end and new edges onto pages of
     * their own, so that no conflict is added.
     */
    public static Layout<SnapshotNode, SnapshotEdge> onto(Snapshot graph, KeptLayout drawing) {
        Map<String, Integer> places = new HashMap<>();
        drawing.ids().forEach(id -> places.put(id, places.size()));
        List<SnapshotNode> order = new ArrayList<>(graph.nodes());
        order.sort(Comparator.comparingInt(node -> places.getOrDefault(node.id(), Integer.MAX_VALUE)));

        ArcFinder finder = new ArcFinder(drawing);
        Map<SnapshotEdge, Integer> pageOf = new HashMap<>();
        for (SnapshotEdge edge : graph.graph().edgeSet()) {
            int arc = finder.find(edge.id(), edge.source().id(), edge.target().id());
            if (arc >= 0) {
                pageOf.put(edge, drawing.arcs().get(arc).page());
            } else if (edge.source().equals(edge.target()) && !drawing.pages().isEmpty()) {
                pageOf.put(edge, 1);
            }
        }
        List<Page> pages = new ArrayList<>(drawing.pages());
        if (pageOf.size() < graph.graph().edgeSet().size()) {
            boolean queues = !pages.isEmpty() && !pages.contains(Page.stack());
            Layout<SnapshotNode, SnapshotEdge> rest = Solver.solve(
                            Problem.of(new MaskSubgraph<>(graph.graph(), node -> false, pageOf::containsKey))
                                    .goal(queues ? Goal.FEWEST_QUEUES : Goal.FEWEST_STACKS)
                                    .order(order)
                                    .timeLimit(FOR_NEW_EDGES)
                                    .build())
                    .layout()
                    .orElseThrow(() -> new IllegalArgumentException(KeptResult.text("tooDifferent")));
            graph.graph().edgeSet().forEach(edge -> pageOf.computeIfAbsent(edge, e -> pages.size() + rest.pageOf(e)));
            pages.addAll(rest.pages());
        }
        return Layout.of(graph.graph(), pages, order, edge -> pageOf.getOrDefault(edge, 0));
    }
}
