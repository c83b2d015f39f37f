package org.arcbook.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arcbook.solver.construction.Constructions;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.orders.Multilevel;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.ConflictCount;

/** Finds a layout with few conflicts for the searches to start from, by steps that each take near-linear time. */
public final class ConflictStarts {
    private static final long ORDERING_TICKS = 300_000_000;
    /** On more edges an order takes a while, so the one that is best on networks comes first, and only one other follows. */
    private static final int LARGE = 20_000;

    private ConflictStarts() {}

    /** Hands over each layout that is better than those before, and returns the best. Constraints may be broken. */
    public static IntLayout best(
            Instance instance, Deadline deadline, SplittableRandom random, Consumer<IntLayout> improved) {
        IntGraph graph = instance.graph();
        Book book = instance.given();
        Function<Supplier<int[]>, Supplier<IntLayout>> paged =
                order -> () -> RuledStarts.onGivenPages(instance, order.get());
        List<Supplier<IntLayout>> starts = new ArrayList<>();
        if (instance.rules().isFree()) {
            Constructions.withFewConflicts(graph, book).forEach(layout -> starts.add(() -> layout));
        }
        if (2 * instance.fixedOrder().length < graph.nodeCount()) {
            // Half the time is left for giving the edges pages, however short the limit.
            Deadline halfway = deadline.soonerBy(deadline.remaining().dividedBy(2));
            starts.add(paged.apply(() -> Multilevel.forFewConflicts(
                    graph, instance.rules().groups(), book, random, new Effort(ORDERING_TICKS, halfway::hasPassed))));
        }
        starts.add(paged.apply(() -> StartOrders.smoothed(graph, StartOrders.suiting(Kind.QUEUE, graph, random))));
        if (graph.edgeCount() <= LARGE) {
            Kind.ONE_LANE.stream()
                    .forEach(kind -> starts.add(paged.apply(() -> StartOrders.suiting(kind, graph, random))));
        }
        IntLayout best = null;
        long fewest = Long.MAX_VALUE;
        for (int i = 0; best == null || (i < starts.size() && !deadline.hasPassed()); i++) {
            IntLayout layout = starts.get(i).get();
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
