package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import org.arcbook.solver.bounds.FixedOrderBound;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;

/**
 * Stacks in an order of k {@link OrderBlocks blocks}, after the report of Dagstuhl Seminar 21293 on almost separated fixed-order stack
 * layouts. No order fits on fewer stacks than its largest twist has edges. Two blocks need exactly that many, found in
 * O(m log m) time. More blocks go to {@link RainbowBranching}, the report's Theorem 1, which is XP in k and the number s
 * of stacks: O(m^(4sk)) branches, each with a path cover and a colouring of at most 2sk rainbows.
 *
 * <p>Three blocks can need more stacks than the twist t. The report's Proposition 1 claims 3t/2 for five bundles that
 * cross in a ring, but its proof keeps each bundle on the stacks of one other. They need 5t/4, rounded up.
 */
final class BlockStacks implements FixedOrderAlgorithm {
    @Override
    public String label() {
        return "fixed-blocks";
    }

    @Override
    public String description() {
        return "The fewest stacks in a fixed order of few blocks, by branching on rainbows (exact).";
    }

    @Override
    public Kind kind() {
        return Kind.STACK;
    }

    @Override
    public boolean isPromising(IntGraph graph) {
        return OrderBlocks.count(graph) <= 2 || graph.edgeCount() <= 30;
    }

    @Override
    public Decision decide(IntGraph graph, int pages, Effort effort) {
        int[] order = Permutations.identity(graph.nodeCount());
        effort.spend(200L * graph.edgeCount());
        if (OrderBlocks.count(graph) <= 2) {
            int[] page = twistRanks(new Spans(graph, order));
            return Arrays.stream(page).allMatch(each -> each < pages)
                    ? Decision.yes(new IntLayout(Book.of(pages, 0), order, page))
                    : Decision.NO;
        }
        return new FixedOrderBound(graph, order).against(Book.of(pages, 0)) != null
                ? Decision.NO
                : new RainbowBranching(graph, pages, effort).decide();
    }

    /** For edges that all pass over one gap, how many others the largest twist that ends with each has. */
    private static int[] twistRanks(Spans spans) {
        int[] edges = spans.byLeftThenLongest();
        int[] ranks =
                Spans.risingRunRanks(Arrays.stream(edges).map(spans::right).toArray());
        return Arrays.stream(Permutations.inverse(edges)).map(i -> ranks[i]).toArray();
    }
}
