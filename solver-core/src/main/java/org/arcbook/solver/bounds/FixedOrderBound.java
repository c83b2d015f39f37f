package org.arcbook.solver.bounds;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.problem.Instance;
import org.jspecify.annotations.Nullable;

/** A twist (edges that cross pairwise) or a rainbow (edges that nest pairwise) among the nodes whose order is fixed. */
public final class FixedOrderBound implements Bound {
    private static final long STEPS = 30_000_000;

    private final Subgraph fixed;
    private final int[] twist;
    private final int[] rainbow;
    private boolean twistIsLargest = true;

    public FixedOrderBound(IntGraph graph, int[] fixedOrder) {
        fixed = Subgraph.induced(graph, fixedOrder);
        Spans spans = new Spans(fixed.graph(), Permutations.identity(fixedOrder.length));
        rainbow = longestRising(spans.byLeftThenShortest(), e -> -spans.right(e));
        twist = twist(spans, fixedOrder.length);
    }

    /** The one that the search and the result's parameters share. */
    public static FixedOrderBound of(Instance instance) {
        return instance.derived(
                FixedOrderBound.class, () -> new FixedOrderBound(instance.simpleGraph(), instance.fixedOrder()));
    }

    /** A twist passes over one gap. The busiest gaps come first, so the steps may run out before the largest is seen. */
    private int[] twist(Spans spans, int nodes) {
        int[] over = new int[nodes + 1];
        for (int e = 0; e < spans.size(); e++) {
            over[spans.left(e)]++;
            over[spans.right(e)]--;
        }
        for (int gap = 1; gap < over.length; gap++) {
            over[gap] += over[gap - 1];
        }
        int[] edges = spans.byLeftThenLongest();
        int[] largest = {};
        long stepsLeft = STEPS;
        for (int gap : Permutations.sortedBy(nodes, gap -> -over[gap])) {
            if (over[gap] <= largest.length || stepsLeft < 0) {
                twistIsLargest = over[gap] <= largest.length;
                break;
            }
            stepsLeft -= edges.length + 8L * over[gap];
            IntList passing = new IntList();
            for (int i = 0; i < edges.length && spans.left(edges[i]) <= gap; i++) {
                if (spans.right(edges[i]) > gap) {
                    passing.add(edges[i]);
                }
            }
            int[] here = longestRising(passing.toArray(), spans::right);
            largest = here.length > largest.length ? here : largest;
        }
        return largest;
    }

    private static int[] longestRising(int[] edges, IntUnaryOperator key) {
        int[] ranks = Spans.risingRunRanks(Arrays.stream(edges).map(key).toArray());
        int[] run = new int[Arrays.stream(ranks).max().orElse(-1) + 1];
        for (int i = edges.length - 1, wanted = run.length - 1; wanted >= 0; i--) {
            if (ranks[i] == wanted) {
                run[wanted--] = edges[i];
            }
        }
        return run;
    }

    public int twistSize() {
        return twist.length;
    }

    /** Whether the search for a larger twist was finished. */
    public boolean twistIsLargest() {
        return twistIsLargest;
    }

    @Override
    public @Nullable Refutation against(Book book) {
        if (book.queues() == 0 && book.stacks() < twist.length) {
            return refutation(twist, "cross pairwise, so each needs a stack");
        }
        if (book.stacks() == 0 && book.queues() < rainbow.length) {
            return refutation(rainbow, "nest pairwise, so each needs a queue");
        }
        return null;
    }

    private Refutation refutation(int[] edges, String what) {
        return new Refutation("In the given order " + edges.length + " edges " + what + " of its own.", () -> edges)
                .inParentOf(fixed);
    }
}
