package org.arcbook.solver.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.DensityBound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Arrangement;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Effort;
import org.arcbook.solver.model.Instance;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Objective;
import org.arcbook.solver.search.GreedyPages;
import org.arcbook.solver.search.RulesFirst;
import org.arcbook.solver.search.StartOrders;
import org.jspecify.annotations.Nullable;

/** A layout and a bound for graphs on which the general methods may not even get started in time or in memory. */
final class LargeGraphs {
    static final String NAME = "greedy";
    /** Splitting a graph with more nodes into its blocks can take seconds. */
    private static final int MANY_NODES = 200_000;
    /** With fewer edges, the search on the whole graph soon has a layout under rules. */
    private static final int MANY_EDGES = 2000;

    private static final long RULES_TICKS_PER_EDGE = 10_000;
    private static final long MOST_RULES_TICKS = 1_000_000_000;
    /** Refuting every mix of more stacks and queues would take long itself. */
    private static final int MOST_MIXED_PAGES = 100;

    private LargeGraphs() {}

    /** Greedy pages on a traversal of the whole graph, which settles a forest. */
    static void beforeSplitting(Run run) {
        Instance instance = run.instance();
        IntGraph graph = instance.graph();
        for (Kind kind : Kind.values()) {
            if (graph.nodeCount() > MANY_NODES
                    && instance.rules().isFree()
                    && instance.roomyBook().count(kind) > 0
                    && !run.deadline().hasPassed()) {
                int[] order = StartOrders.suiting(kind, graph, new SplittableRandom(run.seed()));
                run.board().offer(GreedyPages.assign(graph, order, kind), NAME);
            }
        }
    }

    /** Finds a layout for the board to fall back on, if the rules have left it without one. */
    static @Nullable Arrangement fallbackUnderRules(Run run) {
        Instance instance = run.instance();
        IntGraph graph = instance.graph();
        Kind kind = instance.objective().mayAdd(Kind.STACK) ? Kind.STACK : Kind.QUEUE;
        if (graph.edgeCount() < MANY_EDGES
                || !instance.objective().mayAdd(kind)
                || run.board().best() != null
                || run.deadline().hasPassed()) {
            return null;
        }
        SplittableRandom random = new SplittableRandom(run.seed());
        Arrangement layout = new RulesFirst(instance, kind)
                .layout(
                        StartOrders.suiting(kind, graph, random),
                        random,
                        new Effort(
                                Math.min(MOST_RULES_TICKS, RULES_TICKS_PER_EDGE * graph.edgeCount()),
                                run.deadline()::hasPassed));
        if (layout != null) {
            run.board().fallBackOn(layout);
        }
        return layout;
    }

    /** Refutes the books that cannot hold so many edges, in case the run ended before its bounds were worked out. */
    static void countEdges(Instance instance, Board board) {
        Bound count = DensityBound.ofWhole(instance.simpleGraph());
        int most = instance.objective() == Objective.PAGES
                ? instance.given().size() + MOST_MIXED_PAGES
                : instance.roomyBook().size();
        List<Book> tooSmall = List.of();
        for (int size = board.lowerBound(); size <= most; size++) {
            List<Book> books = instance.booksOfSize(size);
            if (books.stream().anyMatch(book -> count.against(book) == null)) {
                break;
            }
            tooSmall = books;
        }
        for (Book book : tooSmall) {
            Refutation refutation = count.against(book);
            if (refutation != null) {
                board.refute(book, refutation, "structure");
            }
        }
    }
}
