package org.arcbook.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Deadline;

/** Finds a layout for the annealing to start from, by steps that each take near-linear time. */
public final class ConflictStarts {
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
                () -> StartOrders.smoothed(graph, StartOrders.suiting(Kind.QUEUE, graph, random)),
                () -> StartOrders.suiting(Kind.STACK, graph, random));
        IntLayout best = null;
        long fewest = Long.MAX_VALUE;
        for (int i = 0;
                best == null || (i < orders.size() + (graph.edgeCount() > LARGE ? ROUNDS : 0) && !deadline.hasPassed());
                i++) {
            IntLayout layout = best == null || i < orders.size()
                    ? RuledStarts.onGivenPages(instance, orders.get(i).get())
                    : repaged(instance, best, random);
            long conflicts = ConflictCount.of(graph, layout);
            if (best == null || conflicts < fewest) {
                best = layout;
                fewest = conflicts;
                improved.accept(best);
            }
        }
        return best;
    }

    /** Moves a random share of the edges to their cheapest pages at once. If all moved, they would only trade places. */
    private static IntLayout repaged(Instance instance, IntLayout layout, SplittableRandom random) {
        ConflictTable table =
                new ConflictTable(instance.graph(), layout, instance.rules().pageLimits());
        double share = random.nextDouble(0.1, 0.5);
        int[] pages = layout.pages().clone();
        Arrays.setAll(
                pages,
                e -> table.costOf(e) > 0 && random.nextDouble() < share
                        ? table.cheapestPage(e, random)
                        : layout.page(e));
        return new IntLayout(layout.book(), layout.order(), pages);
    }
}
