package org.arcbook.solver.search;

import java.util.List;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;

/** Makes a valid layout easier to read: shorter edges, and the first pages as full as they can be. It stays valid. */
public final class Tidying {
    private static final int ROUNDS = 12;
    private static final long REACH = 3_000;

    /** In a picture of more edges nobody would see the difference. */
    private static final int MOST_EDGES = 30_000;

    private final IntGraph graph;
    private final ConflictTable table;
    private final NodePrices prices;

    private Tidying(IntGraph graph, Rules rules, IntLayout layout) {
        this.graph = graph;
        table = new ConflictTable(graph, layout, rules.pageLimits());
        prices = new NodePrices(table, rules.precedence(), new Penalties(table, List.of()));
    }

    public static IntLayout tidy(IntGraph graph, Rules rules, IntLayout layout, Effort effort) {
        IntLayout turned = rules.allowsTurn(layout.book()) ? bestTurn(graph, layout) : layout;
        effort.spend(150L * graph.edgeCount() * layout.book().size());
        if (effort.isOver()
                || graph.edgeCount() == 0
                || graph.edgeCount() > MOST_EDGES
                || !rules.constraints().isEmpty()) {
            return turned;
        }
        try (HeapShare memory = HeapShare.reserve(ConflictTable.bytes(graph, layout.book()))) {
            return memory == null ? turned : new Tidying(graph, rules, turned).run(effort);
        }
    }

    /** A stack layout is cyclic: opens the cycle where the edges get shortest. */
    private static IntLayout bestTurn(IntGraph graph, IntLayout layout) {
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
            first = change[at] < change[first] ? at : first;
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
                effort.spend(table.takeTicks());
            }
        }
        return table.snapshot();
    }

    private boolean settle(int node) {
        prices.lift(node, REACH);
        int from = table.position[node];
        int best = from;
        long bestChange = 0;
        for (int step = -1; step <= 1; step += 2) {
            long change = 0;
            for (int at = from + step; at >= prices.low() && at <= prices.high(); at += step) {
                int passed = table.order[at];
                change += (long) step * (pull(passed, node, at) - pull(node, passed, at));
                if (prices.at(at) == 0 && change < bestChange) {
                    best = at;
                    bestChange = change;
                }
            }
        }
        table.moveNode(node, best);
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int edge = graph.edgeAt(slot);
            int page = 0;
            while (table.cost[edge * table.pageCount + page] > 0) {
                page++;
            }
            if (table.costOf(edge) > 0 || !table.isHub(node)) {
                table.setPage(edge, page);
            }
        }
        return best != from;
    }

    /** The node's neighbours right of a position less those left of it, one neighbour aside. */
    private int pull(int node, int ignored, int at) {
        int pull = 0;
        table.addTicks(3L * graph.degree(node));
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            pull += graph.neighbourAt(slot) == ignored
                    ? 0
                    : Integer.signum(table.position[graph.neighbourAt(slot)] - at);
        }
        return pull;
    }
}
