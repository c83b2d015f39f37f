package org.arcbook.solver.search.moves;

import java.util.SplittableRandom;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a layout without conflicts in a given book. It moves an end of a conflicting edge to its cheapest position
 * with the cheapest pages, and makes edges that stay in conflict weigh more. It never breaks the precedence; a broken constraint costs and gains weight like a conflict.
 */
public final class LocalSearch {
    /** The share of moves that go to any node; they let the layout drift around a conflict. */
    private static final double DRIFT = 0.03;
    /** The added weight in all, per edge. Beyond it, old weight is forgotten at random. */
    private static final int WEIGHT_PER_EDGE = 4;

    private static final double GROUP_TEMPERATURE = 1;

    private final ConflictTable table;
    private final Penalties penalties;
    private final Mover mover;
    private final SplittableRandom random;
    private final @Nullable SegmentMoves groupMoves;

    /** An edge for each unit of added weight. */
    private final IntList weighted = new IntList();

    private int placedEdges;

    private long nodeTicks;
    private long groupTicks;

    /** Starts from a layout on any pages that keeps the precedence; edges on pages that the book lacks are placed anew. */
    public LocalSearch(IntGraph graph, Rules rules, Book book, IntLayout start, SplittableRandom random) {
        this.random = random;
        IntLayout moved = start.in(book);
        int[] pages = moved.pages().clone();
        PageLimits limits = rules.pageLimits();
        for (int e = 0; e < pages.length; e++) {
            pages[e] = pages[e] >= 0 && limits.allows(e, pages[e]) ? pages[e] : limits.pinnedPage(e);
        }
        mover = new Mover(
                graph, rules, new IntLayout(book, moved.order(), pages), PageConflicts.of(book, rules), random);
        table = mover.table;
        penalties = mover.penalties;

        groupMoves = rules.groups().isEmpty() ? null : new SegmentMoves(mover, rules, random);
    }

    /** The memory that a search needs. */
    public static double bytes(IntGraph graph, Book book) {
        return ConflictTable.bytes(graph, book);
    }

    /** Goes on until the effort is over; returns the layout once there is one. */
    public @Nullable IntLayout advance(Effort effort) {
        while (!effort.isOver()) {
            if (placedEdges < table.page.length) {
                int edge = placedEdges++;
                if (table.page[edge] < 0) {
                    table.setPage(edge, table.cheapestPage(edge, random));
                }
            } else if (placedEdges == table.page.length) {
                placedEdges++;
                penalties.recountAll();
            } else if (!penalties.allHold() && (table.conflictedCount() == 0 || random.nextInt(4) == 0)) {
                mover.mendConstraint();
            } else if (table.conflictedCount() == 0) {
                return table.snapshot();
            } else if (groupMoves != null && groupTicks < nodeTicks / 4) {
                groupMoves.tryOne(GROUP_TEMPERATURE);
                long ticks = table.takeTicks();
                groupTicks += ticks;
                effort.spend(ticks);
            } else {
                step();
            }
            long ticks = table.takeTicks() + 1;
            nodeTicks += ticks;
            effort.spend(ticks);
        }
        return null;
    }

    private void step() {
        IntGraph graph = table.graph;
        if (random.nextDouble() < DRIFT) {
            mover.improve(random.nextInt(graph.nodeCount()), false);
            return;
        }
        int edge = table.conflictedEdge(random.nextInt(table.conflictedCount()));
        int page = mover.cheapestPage(edge);
        if (table.cost[edge * table.pageCount + page] == 0) {
            mover.setPage(edge, page);
            return;
        }

        // The end of lower degree is cheaper to move and likelier to fit elsewhere.
        int u = graph.source(edge);
        int v = graph.target(edge);

        mover.improve(random.nextInt(graph.degree(u) + graph.degree(v)) < graph.degree(v) ? u : v, false);
        if (table.costOf(edge) > 0) {
            table.addWeight(edge, 1);
            if (weighted.size() < WEIGHT_PER_EDGE * graph.edgeCount()) {
                weighted.add(edge);
            } else {
                int forgotten = random.nextInt(weighted.size());
                table.addWeight(weighted.get(forgotten), -1);
                weighted.set(forgotten, edge);
            }
        }
    }
}
