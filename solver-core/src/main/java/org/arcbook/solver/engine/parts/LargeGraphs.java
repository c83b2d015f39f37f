package org.arcbook.solver.engine.parts;

import java.util.SplittableRandom;
import org.arcbook.solver.bounds.DensityBound;
import org.arcbook.solver.engine.run.EdgeCount;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.RulesFirst;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.structure.Peeling;
import org.jspecify.annotations.Nullable;

/** A first layout and bound for graphs on which the general methods may not even get started in time or in memory. */
final class LargeGraphs {
    static final String NAME = "greedy";
    /** Splitting a graph with more nodes into its blocks can take seconds. */
    private static final int MANY_NODES = 200_000;
    /** With more edges, splitting and constructions would keep the user waiting for a first bound. */
    private static final int COUNTED_FIRST = 5000;
    /** With fewer edges, the search on the whole graph soon has a layout under rules. */
    private static final int MANY_EDGES = 2000;

    private static final long RULES_TICKS_PER_EDGE = 10_000;
    private static final long MOST_RULES_TICKS = 1_000_000_000;

    private LargeGraphs() {}

    /** A count on the densest part, and greedy pages on a traversal of the whole graph, which settles a forest. */
    static void beforeSplitting(Run run) {
        Instance instance = run.instance();
        IntGraph graph = instance.graph();
        if (graph.edgeCount() > COUNTED_FIRST && graph.nodeCount() <= MANY_NODES && instance.fixedOrder().length == 0) {
            EdgeCount.post(
                    new DensityBound(instance.simpleGraph(), new Peeling(instance.simpleGraph())),
                    instance,
                    run.board());
        }
        for (Kind kind : Kind.ONE_LANE) {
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
    static @Nullable IntLayout fallbackUnderRules(Run run) {
        Instance instance = run.instance();
        IntGraph graph = instance.graph();
        Kind kind = instance.objective().mayAdd(Kind.STACK) ? Kind.STACK : Kind.QUEUE;
        if (graph.edgeCount() < MANY_EDGES
                || !instance.objective().mayAdd(kind)
                || instance.rules().addedShape() != null
                || run.board().best() != null
                || run.deadline().hasPassed()) {
            return null;
        }
        SplittableRandom random = new SplittableRandom(run.seed());
        IntLayout layout = new RulesFirst(instance, kind)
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
}
