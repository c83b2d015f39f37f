package org.arcbook.solver.search.moves;

import java.util.SplittableRandom;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;

/** Makes a layout easier to read: shorter edges, and the first pages as full as they can be. It adds no conflict. */
public final class Tidying {
    private static final int NODES_PER_SEGMENT = 8;

    private static final int ROUNDS = 12;
    private static final long REACH = 3_000;
    /** In a picture of more edges nobody would see the difference. */
    private static final int MOST_EDGES = 30_000;
    /** Small enough to decide only between moves with equal conflicts. */
    private static final double LENGTH_COST = 1e-6;

    private final IntGraph graph;
    private final Mover mover;
    private final ConflictTable table;
    private final SegmentMoves segments;

    private Tidying(IntGraph graph, Rules rules, IntLayout layout) {
        this.graph = graph;
        SplittableRandom random = new SplittableRandom(1);
        mover = new Mover(graph, rules, layout, random);
        mover.prices.chargeLength(LENGTH_COST);
        table = mover.table;
        segments = new SegmentMoves(mover, rules, random);
    }

    public static IntLayout tidy(IntGraph graph, Rules rules, IntLayout layout, Effort effort) {
        IntLayout turned = bestTurn(graph, rules, layout);
        effort.spend(150L * graph.edgeCount() * layout.book().size());
        if (effort.isOver()
                || graph.edgeCount() == 0
                || graph.edgeCount() > MOST_EDGES
                || !rules.constraints().isEmpty()) {
            return turned;
        }
        try (HeapShare memory = HeapShare.reserve(ConflictTable.bytes(graph, layout.book()))) {
            return memory == null ? turned : bestTurn(graph, rules, new Tidying(graph, rules, turned).run(effort));
        }
    }

    /** A stack layout is cyclic: opens the cycle where the edges get shortest. */
    private static IntLayout bestTurn(IntGraph graph, Rules rules, IntLayout layout) {
        if (!rules.allowsTurnOfGroups(layout.book())) {
            return layout;
        }
        Groups groups = rules.groups();
        int n = graph.nodeCount();
        long[] change = new long[n + 1];
        for (int e = 0; e < graph.edgeCount(); e++) {
            int a = layout.position(graph.source(e));
            int b = layout.position(graph.target(e));
            change[Math.min(a, b) + 1] += n - 2L * Math.abs(a - b);
            change[Math.max(a, b) + 1] -= n - 2L * Math.abs(a - b);
        }
        int first = 0;
        for (int at = 1; at < n; at++) {
            change[at] += change[at - 1];
            boolean cuts = groups.isEmpty() || groups.allowsCut(groups.root(), layout.order(), at);
            first = cuts && change[at] < change[first] ? at : first;
        }
        int[] order = new int[n];
        for (int at = 0; at < n; at++) {
            order[at] = layout.order()[(first + at) % n];
        }
        return new IntLayout(layout.book(), order, layout.pages());
    }

    private IntLayout run(Effort effort) {
        boolean shortened = true;
        for (int round = 0; round < ROUNDS && shortened; round++) {
            shortened = false;
            for (int node = 0; node < graph.nodeCount() && !effort.isOver(); node++) {
                shortened |= settle(node);
                if (node % NODES_PER_SEGMENT == 0) {
                    segments.tryOne(0);
                }
                effort.spend(table.takeTicks());
            }
        }
        return table.snapshot();
    }

    private boolean settle(int node) {
        mover.prices.lift(node, REACH);
        int from = table.position[node];
        table.moveNode(node, mover.prices.shortest());
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int edge = graph.edgeAt(slot);
            int least = table.leastCost(edge);
            int page = 0;
            while (table.cost[edge * table.pageCount + page] > least) {
                page++;
            }
            if (table.costOf(edge) > least || !table.isHub(node)) {
                table.setPage(edge, page);
            }
        }
        return table.position[node] != from;
    }
}
