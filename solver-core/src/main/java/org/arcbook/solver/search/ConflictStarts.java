package org.arcbook.solver.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.moves.Repaging;
import org.arcbook.solver.search.orders.Multilevel;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.ConflictCount;

/** Finds a layout for the annealing to start from, by steps that each take near-linear time. */
public final class ConflictStarts {
    private static final long MULTILEVEL_TICKS = 300_000_000;

    /** On more edges, single moves are too slow to sort out the pages, so all edges are moved at once a few times. */
    private static final int LARGE = 20_000;

    private static final int ROUNDS = 12;

    private ConflictStarts() {}

    /** Hands over each layout that is better than those before, and returns the best. Constraints may be broken. */
    public static IntLayout best(
            Instance instance, Deadline deadline, SplittableRandom random, Consumer<IntLayout> improved) {
        IntGraph graph = instance.graph();
        List<Supplier<int[]>> orders = List.of(
                () -> StartOrders.suiting(Kind.QUEUE, graph, random),
                () -> Multilevel.order(
                        graph,
                        instance.rules().groups(),
                        instance.given().stacks() / (double) instance.given().size(),
                        random,
                        new Effort(MULTILEVEL_TICKS, deadline::hasPassed)),
                () -> StartOrders.smoothed(graph, StartOrders.suiting(Kind.QUEUE, graph, random)),
                () -> StartOrders.suiting(Kind.STACK, graph, random));
        IntLayout best = null;
        long fewest = Long.MAX_VALUE;
        for (int i = 0;
                best == null || (i < orders.size() + (graph.edgeCount() > LARGE ? ROUNDS : 0) && !deadline.hasPassed());
                i++) {
            IntLayout layout = best == null || i < orders.size()
                    ? RuledStarts.onGivenPages(instance, orders.get(i).get())
                    : Repaging.of(instance, best, random);
            long conflicts = ConflictCount.of(graph, layout);
            if (best == null || conflicts < fewest) {
                best = layout;
                fewest = conflicts;
                improved.accept(best);
            }
        }
        return best;
    }
}
