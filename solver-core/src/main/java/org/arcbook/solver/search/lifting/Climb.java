package org.arcbook.solver.search.lifting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.Worker;
import org.arcbook.solver.search.moves.LocalSearch;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a layout of a graph that repeats a smaller one, as a Cartesian product or by folding, which may repeat a still
 * smaller one. It starts on a floor of this tower, and lifts each layout that local search finds to the next floor as the
 * start there. A small graph is laid out with ease, and passes on a regularity that single moves would never find.
 */
public final class Climb {
    /** Building a tower cannot be paused, and takes about so many ticks for each edge. */
    public static final long TOWER_TICKS = 20_000;

    /** A floor gets at least so many ticks for each edge, and twice as many with a quarter of the chance. */
    private static final long LEAST_TICKS = 5000;

    /** The share of the climbs that start a floor above or below the last fall. */
    private static final double STRAY = 0.2;

    /** A lifted order to start from is the best of so many. */
    private static final int TRIES = 8;

    private static final long START_TICKS = 1000;
    private static final int FEWEST_NODES = 4;

    private final IntGraph top;
    private final Book book;
    private final Kind kind;
    private final SplittableRandom random;

    /** From the top down. */
    private List<Lift> tower;

    private @Nullable LocalSearch search;
    private int floor;
    private long ticksPerEdge;
    private long ticksOnFloor;
    private long ticksOnTower;

    /** For a graph without parallel edges, and pages of one kind. */
    public Climb(IntGraph graph, Book book, SplittableRandom random) {
        top = graph;
        this.book = book;
        kind = book.kind(0);
        this.random = random;
        tower = built(graph, kind, random);
        ticksOnTower = TOWER_TICKS * graph.edgeCount();
        floor = tower.size();
    }

    /** Whether the graph repeats a smaller one that may fit in the pages left for it. */
    public boolean isPromising() {
        return !tower.isEmpty() && hasRoom(1);
    }

    private static List<Lift> built(IntGraph top, Kind kind, SplittableRandom random) {
        List<Lift> tower = new ArrayList<>();
        Lift above = null;
        for (IntGraph graph = top; graph.nodeCount() > FEWEST_NODES; graph = above.coarse) {
            Worker.checkpoint();
            Lift product = ProductLift.of(graph, kind, random);
            above = product != null ? product : Folding.of(graph, above, kind, random);
            if (above == null) {
                break;
            }
            tower.add(above);
        }
        return tower;
    }

    /** Goes on until the effort is over; returns the layout once there is one. */
    public @Nullable IntLayout advance(Effort effort) {
        while (!effort.isOver()) {
            LocalSearch current = search == null || ticksOnFloor <= 0 ? restart(effort) : search;
            long allowed = Math.max(0, Math.min(ticksOnFloor, effort.ticksLeft()));
            Effort turn = new Effort(allowed, effort::isStopped);
            IntLayout layout = current.advance(turn);
            long ticks = allowed - turn.ticksLeft();
            effort.spend(ticks);
            ticksOnFloor -= ticks;
            ticksOnTower -= ticks;
            if (layout != null && floor == 0) {
                return layout;
            }

            if (layout != null) {
                begin(tower.get(--floor).layout(layout, kind, random));
            }
        }
        return null;
    }

    private LocalSearch restart(Effort effort) {
        if (ticksOnTower <= 0 && tower.stream().anyMatch(Lift::isFolding)) {
            // A graph folds in many ways, and some lift better than others.
            List<Lift> other = built(top, kind, random);
            tower = other.size() >= tower.size() ? other : tower;
            ticksOnTower = TOWER_TICKS * top.edgeCount();
            effort.spend(ticksOnTower);
        }
        ticksPerEdge = LEAST_TICKS << (Integer.numberOfTrailingZeros(random.nextInt()) / 2);
        // Below the floor of the last fall nearly any layout passes, however badly it lifts.
        int shift = random.nextDouble() < STRAY ? (random.nextBoolean() ? 1 : -1) : 0;
        floor = Math.min(tower.size(), Math.max(1, floor + shift));
        while (floor > 0 && !hasRoom(floor)) {
            floor--;
        }
        int bottom = floor < tower.size() && tower.get(floor).isFolding() ? tower.size() : floor;
        IntLayout start = IntStream.range(0, bottom > floor ? TRIES : 1)
                .mapToObj(unused -> liftedFrom(bottom))
                .min(Comparator.comparingInt(layout -> layout.book().size()))
                .orElseThrow();
        effort.spend(START_TICKS * start.pages().length);
        return begin(start);
    }

    /** Greedy pages for the present floor, on an order that is lifted without any mending. */
    private IntLayout liftedFrom(int bottom) {
        int[] order = StartOrders.suiting(kind, graphOn(bottom), random);
        for (int depth = bottom - 1; depth >= floor; depth--) {
            order = tower.get(depth).order(order, random);
        }
        return GreedyPages.assign(graphOn(floor), order, kind);
    }

    private LocalSearch begin(IntLayout start) {
        IntGraph graph = graphOn(floor);
        ticksOnFloor = ticksPerEdge * graph.edgeCount();
        search = new LocalSearch(graph, Rules.ofOrder(graph.nodeCount()), Book.of(kind, pagesOn(floor)), start, random);
        return search;
    }

    private IntGraph graphOn(int depth) {
        return depth == 0 ? top : tower.get(depth - 1).coarse;
    }

    private boolean hasRoom(int depth) {
        return pagesOn(depth) > 0
                && graphOn(depth).edgeCount() <= kind.capacity(graphOn(depth).nodeCount(), pagesOn(depth));
    }

    private int pagesOn(int depth) {
        return book.size()
                - tower.subList(0, depth).stream()
                        .mapToInt(lift -> lift.addedPages)
                        .sum();
    }
}
