package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;

/**
 * Pages for new edges whose ends all have a place: Lemma 3.1 and Theorem 3.2 of Depian et al. An edge is set aside if
 * it fits on more pages than there are remaining new edges that cross it, which covers the lemma's case of as many
 * pages as new edges. The rest branch over their pages, the edge with the fewest first. Edges are known here by their
 * index in the given array.
 */
final class PageChoice extends Backjumping {
    private static final int FREE = -1;
    private static final int HIDDEN = -2;

    private final Visibility visibility;
    private final Effort effort;
    private final int count;
    private final int pageCount;
    private final int[] left;
    private final int[] right;
    private final int[] leftSpot;
    private final int[] rightSpot;
    private final int[] page;
    private final int[] freePages;
    private final int[] load;
    private final BitSet stuck = new BitSet();
    private boolean outOfMemory;

    /** For each edge and page: FREE, HIDDEN by old edges, or the first level that put a crossing edge there. */
    private int[] blocker = new int[0];

    private int[][] crossing = new int[0][];
    /** The edges that branch; the first ones are those of the levels so far. */
    private int[] core = new int[0];

    private int[] nextPage = new int[0];

    PageChoice(OldAndNew partial, Visibility visibility, Insertions placed, int[] edges, Effort effort) {
        this.visibility = visibility;
        this.effort = effort;
        count = edges.length;
        pageCount = visibility.pageCount();
        left = new int[count];
        right = new int[count];
        leftSpot = new int[count];
        rightSpot = new int[count];
        page = new int[count];
        freePages = new int[count];
        load = new int[pageCount];
        IntUnaryOperator spot = node -> partial.rank(node) == OldAndNew.NEW
                ? Visibility.spotOfGap(placed.gapOf(node))
                : visibility.spotOfOld(node);
        for (int e = 0; e < count; e++) {
            int source = partial.graph().source(edges[e]);
            int target = partial.graph().target(edges[e]);
            int one = placed.position(source);
            int other = placed.position(target);
            left[e] = Math.min(one, other);
            right[e] = Math.max(one, other);
            leftSpot[e] = spot.applyAsInt(one < other ? source : target);
            rightSpot[e] = spot.applyAsInt(one < other ? target : source);
            page[e] = -1;
        }
        effort.spend(500 + 120L * count);
    }

    /** Whether every edge got a page. If not, see {@link #isRefuted}. */
    boolean solve() {
        int[] byLeft = Permutations.sortedBy(count, e -> left[e]);
        int[] degree = new int[count];
        long crossings = scanCrossings(byLeft, degree, false);
        if (effort.isOver()) {
            return false;
        }
        double cells = (double) count * pageCount;
        try (HeapShare share = HeapShare.reserve(8.0 * crossings + 4 * cells)) {
            outOfMemory = share == null || cells >= Integer.MAX_VALUE;
            if (outOfMemory || !listPages()) {
                return false;
            }
            crossing = new int[count][];
            Arrays.setAll(crossing, e -> new int[degree[e]]);
            Arrays.fill(degree, 0);
            scanCrossings(byLeft, degree, true);
            if (effort.isOver()) {
                return false;
            }
            IntList aside = setAside(degree);
            nextPage = new int[core.length];
            if (!search(core.length, effort)) {
                return false;
            }
            for (int level = core.length; !aside.isEmpty(); level++) {
                int e = aside.pop();
                int first = 0;
                while (blocker[e * pageCount + first] != FREE) {
                    first++;
                }
                assign(e, first, level);
            }
            return true;
        }
    }

    /** After a failure: whether it is a proof. */
    boolean isRefuted() {
        return !outOfMemory && !effort.isOver();
    }

    /** After a proof: edges that cannot all get a page even without the others. */
    BitSet stuckEdges() {
        return stuck;
    }

    int pageOf(int index) {
        return page[index];
    }

    private long scanCrossings(int[] byLeft, int[] degree, boolean record) {
        long total = 0;
        for (int i = 0; i < count && !effort.isOver(); i++) {
            int e = byLeft[i];
            int j = i + 1;
            for (; j < count && left[byLeft[j]] < right[e]; j++) {
                int f = byLeft[j];
                if (left[e] < left[f] && right[e] < right[f]) {
                    if (record) {
                        crossing[e][degree[e]] = f;
                        crossing[f][degree[f]] = e;
                    }
                    degree[e]++;
                    degree[f]++;
                    total++;
                }
            }
            effort.spend(5L * (j - i));
        }
        return total;
    }

    /** Finds the paper's S(e) for each edge; false if one is empty or the effort is over. */
    private boolean listPages() {
        blocker = new int[count * pageCount];
        for (int e = 0; e < count; e++) {
            for (int p = 0; p < pageCount; p++) {
                boolean fits = visibility.sees(p, leftSpot[e], rightSpot[e]);
                blocker[e * pageCount + p] = fits ? FREE : HIDDEN;
                freePages[e] += fits ? 1 : 0;
            }
            effort.spend((long) Visibility.TICKS_PER_LOOK * pageCount);
            if (freePages[e] == 0 || effort.isOver()) {
                stuck.set(e);
                return false;
            }
        }
        return true;
    }

    /** The edges that find a page whatever the core does, if they are taken last to first. */
    private IntList setAside(int[] degree) {
        IntList aside = new IntList();
        for (int e = 0; e < count; e++) {
            if (degree[e] < freePages[e]) {
                aside.add(e);
            }
        }
        for (int i = 0; i < aside.size(); i++) {
            for (int f : crossing[aside.get(i)]) {
                if (degree[f]-- == freePages[f]) {
                    aside.add(f);
                }
            }
        }
        core = IntStream.range(0, count).filter(e -> degree[e] >= freePages[e]).toArray();
        return aside;
    }

    @Override
    void enter(int level) {
        int best = level;
        for (int i = level + 1; i < core.length; i++) {
            int fewer = freePages[core[best]] - freePages[core[i]];
            if (fewer > 0 || (fewer == 0 && crossing[core[i]].length > crossing[core[best]].length)) {
                best = i;
            }
        }
        effort.spend(3L * (core.length - level));
        int chosen = core[best];
        core[best] = core[level];
        core[level] = chosen;
        nextPage[level] = 0;
    }

    @Override
    boolean advance(int level, BitSet culprits) {
        int e = core[level];
        boolean triedEmpty = false;
        effort.spend(3L * pageCount);
        for (int p = 0; p < pageCount; p++) {
            boolean empty = load[p] == 0 && visibility.isBlank(p);
            int blocked = blocker[e * pageCount + p];
            if (blocked >= 0) {
                culprits.set(blocked);
            } else if (blocked == FREE && p >= nextPage[level] && !(empty && triedEmpty)) {
                nextPage[level] = p + 1;
                assign(e, p, level);
                return true;
            }
            triedEmpty |= empty;
        }
        stuck.set(e);
        return false;
    }

    private void assign(int e, int p, int level) {
        page[e] = p;
        load[p]++;
        relabel(e, FREE, level, -1);
    }

    @Override
    void undo(int level) {
        int e = core[level];
        load[page[e]]--;
        relabel(e, level, FREE, 1);
    }

    /** Blocks or frees the edge's page for the edges that cross it. */
    private void relabel(int e, int from, int to, int change) {
        for (int f : crossing[e]) {
            if (blocker[f * pageCount + page[e]] == from) {
                blocker[f * pageCount + page[e]] = to;
                freePages[f] += change;
            }
        }
        effort.spend(4L * crossing[e].length);
    }
}
