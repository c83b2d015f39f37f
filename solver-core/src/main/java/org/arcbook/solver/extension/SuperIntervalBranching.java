package org.arcbook.solver.extension;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The outer branching of {@link FaceExtension}: one new node after another gets a super interval and a place in the
 * order. A branch goes on only if the nodes that it has so far can be laid out with their edges.
 */
final class SuperIntervalBranching {
    private static final int NONE = -1;

    private final FaceInstance instance;
    private final Effort effort;
    private final BitSet[] possible;
    private final BitSet[] admissible;
    private final int[] superInterval;
    private final int[] edgeFailures;
    private final int[] nodeFailures;
    private final List<Integer> order = new ArrayList<>();
    /** The node that last found no place. It goes next until it has one, which soon leads back to the cause. */
    private int stuck = NONE;

    SuperIntervalBranching(FaceInstance instance, Effort effort) {
        this.instance = instance;
        this.effort = effort;
        possible = instance.possibleGaps();
        admissible = possible.clone();
        superInterval = new int[possible.length];
        Arrays.fill(superInterval, NONE);
        edgeFailures = new int[instance.head.length];
        nodeFailures = new int[possible.length];
    }

    /** The placed nodes from left to right. */
    int[] order() {
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The pages and gaps for {@link #order()}; null if there are none, or if the effort is over. */
    @Nullable
    DepthBranching search() {
        DepthBranching found = Arrays.stream(possible).anyMatch(BitSet::isEmpty) ? null : layOutPlaced();
        Deque<Placement> path = new ArrayDeque<>();
        while (found != null && order.size() < possible.length) {
            path.push(new Placement(stuck == NONE ? mostTied() : stuck));
            found = path.element().next();
            while (found == null && !effort.isOver()) {
                int node = path.pop().node;
                nodeFailures[node]++;
                stuck = stuck == NONE ? node : stuck;
                if (path.isEmpty()) {
                    return null;
                }
                found = path.element().next();
            }
            if (stuck != NONE && isPlaced(stuck)) {
                stuck = NONE;
            }
        }
        return found;
    }

    private int mostTied() {
        int[] ties = new int[possible.length];
        for (int edge = 0; edge < instance.head.length; edge++) {
            int head = instance.head[edge];
            int tail = instance.tail[edge];
            if (head >= 0 && isPlaced(tail)) {
                ties[head]++;
            } else if (tail >= 0 && isPlaced(head)) {
                ties[tail]++;
            }
        }
        int best = NONE;
        double bestScore = -1;
        for (int node = 0; node < ties.length; node++) {
            double score = (ties[node] + 0.1) * (nodeFailures[node] + 1.0);
            if (!isPlaced(node) && score > bestScore) {
                best = node;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean isPlaced(int end) {
        return end < 0 || superInterval[end] != NONE;
    }

    private @Nullable DepthBranching layOutPlaced() {
        int[] nodes = order();
        int[] index = new int[possible.length];
        for (int i = 0; i < nodes.length; i++) {
            index[nodes[i]] = i;
        }
        int[] from = new int[instance.head.length];
        int[] to = new int[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            from[edge] = NONE;
            if (isPlaced(instance.head[edge]) && isPlaced(instance.tail[edge])) {
                int head = position(instance.head[edge], index);
                int tail = position(instance.tail[edge], index);
                from[edge] = Math.min(head, tail);
                to[edge] = Math.max(head, tail);
            }
        }
        effort.spend(300 + 30L * from.length + 5L * index.length);
        FaceProgram program = new FaceProgram(instance, nodes, index, effort);
        DepthBranching edges = new DepthBranching(instance, program, admissible.clone(), edgeFailures, effort);
        return edges.search(from, to) ? edges : null;
    }

    /** The end's position if each placed node stood at the start of its super interval. */
    private int position(int end, int[] index) {
        return end >= 0 ? firstGap(end) + index[end] : ~end + placedBefore(~end + 1);
    }

    private int firstGap(int node) {
        return instance.superIntervalStart[superInterval[node]];
    }

    /** The number of placed nodes whose super intervals start before the gap. */
    private int placedBefore(int gap) {
        int low = 0;
        int high = order.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (firstGap(order.get(middle)) < gap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Steps through the super intervals of one node, and through its places among the nodes that are in each. */
    private final class Placement {
        private final int node;
        private int interval = NONE;
        private int slot;
        private int lastSlot;

        Placement(int node) {
            this.node = node;
        }

        @Nullable
        DepthBranching next() {
            retract();
            while (!effort.isOver() && (++slot <= lastSlot || nextInterval())) {
                order.add(slot, node);
                superInterval[node] = interval;
                DepthBranching found = layOutPlaced();
                if (found != null) {
                    return found;
                }
                retract();
            }
            return null;
        }

        private boolean nextInterval() {
            int[] start = instance.superIntervalStart;
            int gap = possible[node].nextSetBit(start[interval + 1]);
            if (gap < 0) {
                return false;
            }
            while (start[interval + 1] <= gap) {
                interval++;
            }
            admissible[node] = new BitSet();
            admissible[node].set(gap, start[interval + 1]);
            admissible[node].and(possible[node]);
            effort.spend(3L * instance.setTicks);
            slot = placedBefore(start[interval]);
            lastSlot = placedBefore(start[interval + 1]);
            if (instance.gapCount == 1 && !order.isEmpty()) {
                // Without old nodes a layout can be rotated, so the first node may stay leftmost.
                slot = 1;
            }
            return true;
        }

        private void retract() {
            if (isPlaced(node)) {
                order.remove(slot);
                superInterval[node] = NONE;
            }
        }
    }
}
