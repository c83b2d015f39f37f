package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;

/**
 * Theorem 1 of the Dagstuhl report's section on almost separated layouts. The edges that one stack holds between two
 * blocks form a rainbow. The algorithm branches on which edges are the tops and bottoms of rainbows, covers the nesting
 * digraph with paths from tops to bottoms, and colours the conflict graph of these {@link Rainbows}. One cover per branch
 * is enough: where it leads a top to another bottom than a solution does, all that lies under that bottom can change
 * stacks with it.
 *
 * <p>For k blocks and s stacks there are O(m^(4sk)) branches. Three details differ from the report's sketch:
 *
 * <ul>
 *   <li>Arcs join only edges between the same two blocks. The sketch has an arc for every nesting, but a path through
 *       several pairs of blocks is not a rainbow that its top and bottom describe.
 *   <li>The cover takes O(ms) time and no general matching: from left to right, each edge that is no top goes under the
 *       tightest edge that is no bottom and has nothing under it yet. Branching happens during this sweep, so a branch
 *       ends at the first edge that leaves it without a cover or a colouring.
 *   <li>The colouring backtracks, in s^(2sk) steps at worst, where the sketch's bound of 2^(2sk) needs a table as large.
 * </ul>
 */
final class RainbowBranching {
    private static final int NONE = -1;

    private final int nodes;
    private final int pages;
    private final Effort effort;
    private final Spans spans;
    private final Rainbows rainbows;
    /** By pair of blocks, and within a pair each edge before those that nest in it. */
    private final int[] edges;

    private final int[] rainbowOf;
    /** The edge before this one in its rainbow, or NONE for a top. */
    private final int[] above;
    /** For an edge that this branch has made a bottom, the edge that was kept from going under it; otherwise NONE. */
    private final int[] closedBy;

    RainbowBranching(IntGraph graph, int pages, Effort effort) {
        this.pages = pages;
        this.effort = effort;
        nodes = graph.nodeCount();
        spans = new Spans(graph, Permutations.identity(nodes));
        int[] block = OrderBlocks.ofNodes(graph);
        edges = Permutations.sort(
                Permutations.sort(spans.byLeftThenLongest(), e -> block[spans.right(e)]), e -> block[spans.left(e)]);
        rainbows = new Rainbows(spans, block, pages, effort);
        rainbowOf = new int[edges.length];
        above = new int[edges.length];
        closedBy = new int[edges.length];
        Arrays.fill(closedBy, NONE);
    }

    Decision decide() {
        int placed = 0;
        boolean forward = true;
        while (!forward || placed < edges.length) {
            if (effort.isOver()) {
                return Decision.UNKNOWN;
            }
            if (!forward && placed == 0) {
                return Decision.NO;
            }
            effort.spend(20 + 10L * rainbows.count());
            int edge = forward ? edges[placed] : edges[--placed];
            forward = (forward || takeBack(edge)) && place(edge);
            if (forward) {
                placed++;
                forward = rainbows.colourAfterChangeOf(rainbowOf[edge]);
            }
        }
        int[] page = Arrays.stream(rainbowOf).map(rainbows::colour).toArray();
        return Decision.yes(new IntLayout(Book.of(pages, 0), Permutations.identity(nodes), page));
    }

    /** Undoes the edge's branch and rules it out; false if it was the last one. */
    private boolean takeBack(int edge) {
        if (above[edge] == NONE) {
            rainbows.removeLast();
            return false;
        }
        rainbows.setBottom(rainbowOf[edge], above[edge]);
        closedBy[above[edge]] = edge;
        return true;
    }

    /** Puts the edge under the tightest open rainbow, or else makes it a top; false if its blocks have s tops already. */
    private boolean place(int edge) {
        int first = rainbows.firstBetweenBlocksOf(edge);
        above[edge] = NONE;
        for (int rainbow = first; rainbow < rainbows.count(); rainbow++) {
            int bottom = rainbows.bottom(rainbow);
            if (closedBy[bottom] == NONE
                    && spans.right(bottom) >= spans.right(edge)
                    && (above[edge] == NONE || spans.right(bottom) < spans.right(above[edge]))) {
                above[edge] = bottom;
            }
        }
        if (above[edge] != NONE) {
            rainbowOf[edge] = rainbowOf[above[edge]];
            rainbows.setBottom(rainbowOf[edge], edge);
            return true;
        }
        // A top goes under nothing, so it has no say in which edges are bottoms.
        for (int rainbow = first; rainbow < rainbows.count(); rainbow++) {
            if (closedBy[rainbows.bottom(rainbow)] == edge) {
                closedBy[rainbows.bottom(rainbow)] = NONE;
            }
        }
        if (rainbows.count() - first == pages) {
            return false;
        }
        rainbowOf[edge] = rainbows.add(edge);
        return true;
    }
}
