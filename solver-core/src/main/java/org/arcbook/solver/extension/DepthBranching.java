package org.arcbook.solver.extension;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The inner branching of {@link FaceExtension}: pages and depths for the new edges among the old nodes and some new
 * ones, whose order and super intervals are given. Those settle which new edges would cross each other.
 */
final class DepthBranching {
    private static final int NONE = -1;
    private static final int TICKS_PER_GAP = 5;

    private final FaceInstance instance;
    private final Effort effort;
    private final FaceProgram program;
    private final BitSet[] admissible;
    private final int[] failures;
    private final int[] page;
    private final int[] load;
    private final BitSet open = new BitSet();
    private final BitSet[] rivals;
    /** For each edge and page, the number of reasons against it. */
    private final int[][] barred;

    private int[] gaps = new int[0];

    /**
     * Takes over the array of admissible gaps, but changes none of its sets.
     *
     * @param failures how often each edge was a dead end; it is added to, and steers later searches
     */
    DepthBranching(FaceInstance instance, FaceProgram program, BitSet[] admissible, int[] failures, Effort effort) {
        this.instance = instance;
        this.program = program;
        this.admissible = admissible;
        this.failures = failures;
        this.effort = effort;
        page = new int[failures.length];
        Arrays.fill(page, NONE);
        load = new int[instance.faces.length];
        rivals = new BitSet[page.length];
        barred = new int[page.length][];
    }

    int[] pages() {
        return page;
    }

    /** The gaps of the new nodes from left to right. */
    int[] gaps() {
        return gaps;
    }

    /**
     * Whether the edges fit; also false if the effort is over.
     *
     * @param from for each edge, a number that orders its left end among all ends; negative to leave the edge out
     * @param to the same for its right end
     */
    boolean search(int[] from, int[] to) {
        for (int edge = 0; edge < page.length; edge++) {
            if (from[edge] >= 0 && !admit(edge, from, to)) {
                return false;
            }
        }
        if (!runProgram()) {
            return false;
        }
        Deque<Choice> path = new ArrayDeque<>();
        while (!open.isEmpty()) {
            path.push(choose());
            while (!path.element().next()) {
                failures[path.pop().edge]++;
                if (path.isEmpty() || effort.isOver()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean admit(int edge, int[] from, int[] to) {
        barred[edge] = new int[load.length];
        boolean fits = false;
        for (int p = 0; p < load.length; p++) {
            barred[edge][p] = avoidsOldEdges(edge, p) ? 0 : 1;
            fits |= barred[edge][p] == 0;
        }
        rivals[edge] = new BitSet();
        for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
            if (Kind.STACK.conflict(from[edge], to[edge], from[other], to[other])) {
                rivals[edge].set(other);
                rivals[other].set(edge);
            }
        }
        open.set(edge);
        effort.spend(50 + 5L * edge);
        return fits && !effort.isOver();
    }

    private boolean runProgram() {
        int[] found = program.solve(admissible, page);
        if (found != null) {
            gaps = found;
        }
        return found != null;
    }

    /** An edge that needs no branching, or else the one with the fewest pages left for its failures. */
    private Choice choose() {
        int best = NONE;
        double bestScore = Double.MAX_VALUE;
        for (int edge = open.nextSetBit(0); edge >= 0; edge = open.nextSetBit(edge + 1)) {
            int options = 0;
            for (int p = 0; p < load.length; p++) {
                // Comparing faces is dear, so an edge between new nodes waits for that until it is chosen.
                if (barred[edge][p] == 0 && (!instance.joinsNewAndOld(edge) || avoidsOldEdges(edge, p))) {
                    if (isHarmless(edge, p)) {
                        return new Choice(edge, p, p + 1);
                    }
                    options++;
                }
            }
            effort.spend(5L * load.length);
            if (options == 0 || effort.isOver()) {
                return new Choice(edge, 0, 0);
            }
            double score = (options - (instance.tail[edge] >= 0 ? 0.5 : 1)) / (failures[edge] + 1.0);
            if (score < bestScore) {
                best = edge;
                bestScore = score;
            }
        }
        return new Choice(best, 0, load.length);
    }

    /** Whether it does so for some admissible gaps of its ends. */
    private boolean avoidsOldEdges(int edge, int p) {
        int head = instance.head[edge];
        if (head < 0) {
            return instance.faces[p].seeEachOther(~head, ~instance.tail[edge]);
        }
        effort.spend(instance.setTicks);
        return instance.joinsNewAndOld(edge)
                ? admissible[head].intersects(instance.sight(edge, p))
                : !sharedFaces(edge, p).isEmpty();
    }

    private BitSet sharedFaces(int edge, int p) {
        BitSet shared = facesAt(instance.head[edge], p);
        shared.and(facesAt(instance.tail[edge], p));
        return shared;
    }

    private BitSet facesAt(int node, int p) {
        effort.spend(3L * instance.setTicks + (long) TICKS_PER_GAP * admissible[node].cardinality());
        return instance.faces[p].facesAt(admissible[node]);
    }

    /** Whether the edge on this page takes no page from an open edge and no gap from a node. */
    private boolean isHarmless(int edge, int p) {
        for (int other = rivals[edge].nextSetBit(0); other >= 0; other = rivals[edge].nextSetBit(other + 1)) {
            effort.spend(3);
            if (open.get(other) && barred[other][p] == 0) {
                return false;
            }
        }
        int head = instance.head[edge];
        int tail = instance.tail[edge];
        if (head < 0 || instance.faces[p].isBlank()) {
            return true;
        }
        if (tail < 0) {
            return seeing(edge, p).equals(admissible[head]);
        }
        BitSet faces = facesAt(head, p);
        return faces.cardinality() == 1 && faces.equals(facesAt(tail, p));
    }

    private BitSet seeing(int edge, int p) {
        effort.spend(3L * instance.setTicks);
        BitSet kept = (BitSet) admissible[instance.head[edge]].clone();
        kept.and(instance.sight(edge, p));
        return kept;
    }

    private void count(int edge, int p, int change) {
        page[edge] = change > 0 ? p : NONE;
        open.set(edge, change < 0);
        load[p] += change;
        for (int other = rivals[edge].nextSetBit(0); other >= 0; other = rivals[edge].nextSetBit(other + 1)) {
            barred[other][p] += change;
            effort.spend(3);
        }
    }

    /** Steps through the pages of one edge and, if both its ends are new, through the depths on each. */
    private final class Choice {
        private final int edge;
        private final int head;
        private final int tail;
        private final int endPage;
        private final @Nullable BitSet headGaps;
        private final @Nullable BitSet tailGaps;
        private BitSet shared = new BitSet();
        private BitSet depths = new BitSet();
        private int current;
        private boolean triedEmptyPage;

        Choice(int edge, int firstPage, int endPage) {
            this.edge = edge;
            this.endPage = endPage;
            current = firstPage - 1;
            head = instance.head[edge];
            tail = instance.tail[edge];
            headGaps = head < 0 ? null : admissible[head];
            tailGaps = tail < 0 ? null : admissible[tail];
            effort.spend(100);
        }

        /** Moves on to the next option that the program accepts; if there is none, leaves the edge open. */
        boolean next() {
            retract();
            while (!effort.isOver() && (!depths.isEmpty() || turnPage())) {
                count(edge, current, 1);
                if (!narrow() || runProgram()) {
                    return true;
                }
                retract();
            }
            return false;
        }

        private boolean turnPage() {
            while (++current < endPage) {
                boolean empty = load[current] == 0 && instance.faces[current].isBlank();
                if (barred[edge][current] > 0 || (empty && triedEmptyPage)) {
                    continue;
                }
                triedEmptyPage |= empty;
                if (tail >= 0) {
                    shared = sharedFaces(edge, current);
                    depths = instance.faces[current].depthsOf(shared);
                }
                if (tail >= 0 ? !depths.isEmpty() : avoidsOldEdges(edge, current)) {
                    return true;
                }
            }
            return false;
        }

        /** Keeps the gaps that suit the next option; false if that tells the program nothing new. */
        private boolean narrow() {
            if (tail >= 0) {
                int depth = depths.nextSetBit(0);
                depths.clear(depth);
                for (int node : new int[] {head, tail}) {
                    effort.spend(3L * instance.setTicks + (long) TICKS_PER_GAP * admissible[node].cardinality());
                    admissible[node] = instance.faces[current].gapsIn(admissible[node], shared, depth);
                }
            } else if (head >= 0) {
                admissible[head] = seeing(edge, current);
            }
            return head >= 0;
        }

        private void retract() {
            if (page[edge] != NONE) {
                count(edge, page[edge], -1);
            }
            if (headGaps != null) {
                admissible[head] = headGaps;
            }
            if (tailGaps != null) {
                admissible[tail] = tailGaps;
            }
        }
    }
}
