package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Which spots of the spine see each other past the old edges of each stack. A spot is a gap or an old node; they
 * alternate. Takes memory linear in the instance, however many pages there are.
 */
final class Visibility {
    static final int TICKS_PER_LOOK = 6;

    private final OldAndNew partial;
    private final Walls[] pages;

    private Visibility(OldAndNew partial, Walls[] pages) {
        this.partial = partial;
        this.pages = pages;
    }

    /** Null if the effort is over first. */
    static @Nullable Visibility of(OldAndNew partial, Book book, Effort effort) {
        if (effort.isOver()) {
            return null;
        }
        int[][] byPage = partial.oldEdgesByPage();
        effort.spend(10L * (partial.graph().edgeCount() + partial.graph().nodeCount()));
        Walls[] pages = new Walls[book.size()];
        for (int page = 0; page < pages.length; page++) {
            int[] edges = page < byPage.length ? byPage[page] : new int[0];
            effort.spend(200 + 150L * edges.length);
            if (effort.isOver()) {
                return null;
            }
            pages[page] = new Walls(partial, edges);
        }
        return new Visibility(partial, pages);
    }

    static int spotOfGap(int gap) {
        return 2 * gap;
    }

    private static int spotOfRank(int rank) {
        return 2 * rank + 1;
    }

    int spotOfOld(int node) {
        return spotOfRank(partial.rank(node));
    }

    int pageCount() {
        return pages.length;
    }

    int gapCount() {
        return partial.oldOrder().length + 1;
    }

    /** Pages without old edges are interchangeable. */
    boolean isBlank(int page) {
        return pages[page].blank;
    }

    boolean sees(int page, int spot, int other) {
        int left = Math.min(spot, other);
        int right = Math.max(spot, other);
        return pages[page].rightOf(left) >= right && pages[page].leftOf(right) <= left;
    }

    /** The first page on which the spots see each other, or -1. */
    int firstPage(int spot, int other, Effort effort) {
        for (int page = 0; page < pages.length; page++) {
            effort.spend(TICKS_PER_LOOK);
            if (sees(page, spot, other)) {
                return page;
            }
        }
        return -1;
    }

    /** Whether an old edge of the page joins the two nodes beside the gap. */
    boolean isShutIn(int page, int gap) {
        int spot = spotOfGap(gap);
        return pages[page].leftOf(spot) == spot - 1 && pages[page].rightOf(spot) == spot + 1;
    }

    /** Stores each node's viable gaps under its number; false if a node has none or the effort is over. */
    boolean findViableGaps(int[] nodes, BitSet[] viable, Effort effort) {
        for (int node : nodes) {
            viable[node] = viableGaps(node, effort);
            if (viable[node].isEmpty() || effort.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** The gaps from which a new node sees each old neighbour on some page; incomplete if the effort is over. */
    private BitSet viableGaps(int node, Effort effort) {
        BitSet gaps = new BitSet();
        gaps.set(0, gapCount());
        for (int neighbour : partial.graph().neighbours(node)) {
            if (partial.rank(neighbour) != OldAndNew.NEW) {
                int spot = spotOfOld(neighbour);
                for (int gap = gaps.nextSetBit(0); gap >= 0 && !effort.isOver(); gap = gaps.nextSetBit(gap + 1)) {
                    gaps.set(gap, firstPage(spotOfGap(gap), spot, effort) >= 0);
                }
            }
        }
        return gaps;
    }

    /** The first gap of each super interval: the old ends of new edges cut the spine into these. */
    BitSet superIntervalStarts() {
        BitSet starts = new BitSet();
        starts.set(0);
        for (int edge : partial.newEdges()) {
            // A new end has rank -1, and so marks gap 0 again.
            starts.set(partial.rank(partial.graph().source(edge)) + 1);
            starts.set(partial.rank(partial.graph().target(edge)) + 1);
        }
        return starts;
    }

    /** For each spot, the ends of the innermost edge that passes over it on one page. */
    private static final class Walls {
        private static final int SPOTS_PER_RUN_FOR_TABLE = 32;

        private final boolean blank;
        /** The first spot of each run of spots under the same edge. */
        private final int[] starts;

        private final int[] lefts;
        private final int[] rights;
        /** The run of each spot; empty on a sparse page, which is searched instead. */
        private final int[] table;

        Walls(OldAndNew partial, int[] edges) {
            blank = edges.length == 0;
            IntList from = new IntList();
            IntList roofs = new IntList();
            IntList open = new IntList();
            open.add(-1);
            addRun(from, roofs, 0, -1);
            int[] sorted = Permutations.sort(Permutations.sort(edges, e -> -partial.right(e)), partial::left);
            for (int i = 0; i <= sorted.length; i++) {
                int left = i < sorted.length ? partial.left(sorted[i]) : Integer.MAX_VALUE;
                while (open.size() > 1 && partial.right(open.last()) <= left) {
                    int end = spotOfRank(partial.right(open.pop()));
                    addRun(from, roofs, end, open.last());
                }
                if (i < sorted.length) {
                    open.add(sorted[i]);
                    addRun(from, roofs, spotOfRank(left) + 1, sorted[i]);
                }
            }
            starts = from.toArray();
            int spots = spotOfGap(partial.oldOrder().length) + 1;
            lefts = new int[starts.length];
            rights = new int[starts.length];
            table = new int[spots / SPOTS_PER_RUN_FOR_TABLE <= starts.length ? spots : 0];
            for (int run = 0; run < starts.length; run++) {
                int roof = roofs.get(run);
                lefts[run] = roof < 0 ? -1 : spotOfRank(partial.left(roof));
                rights[run] = roof < 0 ? spots : spotOfRank(partial.right(roof));
                if (table.length > 0) {
                    Arrays.fill(table, starts[run], run + 1 < starts.length ? starts[run + 1] : spots, run);
                }
            }
        }

        private static void addRun(IntList from, IntList roofs, int spot, int roof) {
            if (!from.isEmpty() && from.last() == spot) {
                from.pop();
                roofs.pop();
            }
            from.add(spot);
            roofs.add(roof);
        }

        int leftOf(int spot) {
            return lefts[runOf(spot)];
        }

        int rightOf(int spot) {
            return rights[runOf(spot)];
        }

        private int runOf(int spot) {
            if (table.length > 0) {
                return table[spot];
            }
            int found = Arrays.binarySearch(starts, spot);
            return found >= 0 ? found : -found - 2;
        }
    }
}
