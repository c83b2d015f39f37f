package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;

/**
 * The dynamic program over visibility vectors of Bhore, Ganian, Montecchiani and Nöllenburg, "Parameterized Algorithms
 * for Book Embedding Problems" (2019), Theorem 2. For an order of pathwidth w it takes O(n (w + 2)^(w^2) w^w) time. On w
 * pages or more, each guard keeps a page to itself (their Lemma 2).
 *
 * <p>It sweeps from right to left. A record gives, for the current node and each of its guards, the important guard on
 * each page: the nearest one to the left with an edge drawn there. The vectors are stored page by page, as the set of
 * guards that occur in them; an entry is the nearest member to the left, so a new guard inherits its vector as in Lemma 3.
 * The edges of a node are branched on one at a time, with equal records merged in between.
 */
final class PathwidthProgram implements FixedOrderAlgorithm {
    @Override
    public String label() {
        return "fixed-pathwidth";
    }

    @Override
    public String description() {
        return "The fewest stacks in a fixed order of small pathwidth, by dynamic programming (exact).";
    }

    @Override
    public Kind kind() {
        return Kind.STACK;
    }

    @Override
    public boolean isPromising(IntGraph graph) {
        return Guards.pathwidth(graph) <= 10;
    }

    @Override
    public Decision decide(IntGraph graph, int pages, Effort effort) {
        Guards guards = new Guards(graph);
        effort.spend(50L * (graph.nodeCount() + graph.edgeCount()));
        if (guards.seats() <= pages) {
            int[] page = new int[graph.edgeCount()];
            Arrays.setAll(page, e -> guards.seat(Math.min(graph.source(e), graph.target(e))));
            return RecordSweep.yes(graph, pages, page);
        }
        int[] edges = sweepOrder(graph);
        return RecordSweep.decide(
                graph,
                pages,
                effort,
                () -> new Vectors(graph, guards, edges),
                "the order has pathwidth " + guards.seats());
    }

    /** By right end from the right. At one node the longest is first, so that none hides a guard from the next. */
    private static int[] sweepOrder(IntGraph graph) {
        IntList edges = new IntList();
        for (int node = graph.nodeCount() - 1; node > 0; node--) {
            for (int edge : Incidences.byNeighbour(graph, node)) {
                if (graph.opposite(edge, node) < node) {
                    edges.add(edge);
                }
            }
        }
        return edges.toArray();
    }

    /** A bit says that the guard in that seat has an edge on the page. */
    private static final class Vectors extends VisibilityStep {
        private final IntGraph graph;
        private final Guards guards;
        private final int[] edges;
        private final int[] guardIn;

        Vectors(IntGraph graph, Guards guards, int[] edges) {
            super(guards.seats());
            this.graph = graph;
            this.guards = guards;
            this.edges = edges;
            guardIn = new int[guards.seats()];
            Arrays.fill(guardIn, -1);
        }

        @Override
        int describe(int step) {
            int guard = graph.opposite(edges[step], rightEnd(step));
            int nextNode = step + 1 < edges.length ? rightEnd(step + 1) : 0;
            guardIn[guards.seat(guard)] = guard;
            mark(guards.seat(guard));
            for (int seat = 0; seat < guardIn.length; seat++) {
                // Observation 3: nothing to the left of the important guard is visible.
                if (guardIn[seat] > guard) {
                    hinderBy(seat);
                }
                if (guardIn[seat] >= nextNode) {
                    drop(seat);
                    guardIn[seat] = -1;
                }
            }
            return edges[step];
        }

        private int rightEnd(int step) {
            return Math.max(graph.source(edges[step]), graph.target(edges[step]));
        }
    }
}
