package org.arcbook.solver.extension;

import java.util.BitSet;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program of Lemma 7.1. Row j of its table holds the gaps that the j-th new node can take, with all before
 * it placed. From there the next node may advance until the face ends in which an edge with only one placed end runs.
 */
final class FaceProgram {
    private static final int TICKS_PER_LOOKUP = 30;

    private final FaceInstance instance;
    private final Effort effort;
    private final int[] order;
    private final int[] index;

    /** The order lists some new nodes from left to right, and the index gives their places in it. */
    FaceProgram(FaceInstance instance, int[] order, int[] index, Effort effort) {
        this.instance = instance;
        this.order = order;
        this.index = index;
        this.effort = effort;
    }

    /**
     * The gaps of the nodes from left to right; null if there are none, or if the effort is over.
     *
     * @param admissible for each node, the gaps of its super interval that see its old neighbours on the chosen pages and
     *     have the chosen depths
     * @param page of each new edge; negative for one that is left out
     */
    int @Nullable [] solve(BitSet[] admissible, int[] page) {
        BitSet[] table = new BitSet[order.length];
        int[] depth = new int[page.length];
        for (int j = 0; j < order.length; j++) {
            if (j == 0) {
                table[j] = admissible[order[j]];
            } else {
                table[j] = advance(table[j - 1], edgesOver(j, admissible, page, depth), page, depth);
                table[j].and(admissible[order[j]]);
            }
            effort.spend(3L * instance.setTicks + 2L * page.length);
            if (table[j].isEmpty() || effort.isOver()) {
                return null;
            }
        }
        // The nearest gap to the left is never the worse predecessor: it has fewer old nodes to pass.
        int[] gaps = new int[order.length];
        for (int j = order.length - 1, gap = instance.gapCount; j >= 0; j--) {
            gap = table[j].previousSetBit(gap);
            gaps[j] = gap;
        }
        return gaps;
    }

    /** The edges between new nodes that start before the j-th and do not end before it. Notes their depths. */
    private IntList edgesOver(int j, BitSet[] admissible, int[] page, int[] depth) {
        IntList over = new IntList();
        for (int edge = 0; edge < page.length; edge++) {
            int tail = instance.tail[edge];
            if (page[edge] >= 0 && tail >= 0 && (index[tail] < j) != (index[instance.head[edge]] < j)) {
                over.add(edge);
                depth[edge] = instance.faces[page[edge]].depthAt(admissible[tail].nextSetBit(0));
            }
        }
        return over;
    }

    private BitSet advance(BitSet from, IntList halfPlaced, int[] page, int[] depth) {
        BitSet reached = new BitSet();
        int gap = from.nextSetBit(0);
        while (gap >= 0) {
            int last = instance.gapCount - 1;
            for (int i = 0; i < halfPlaced.size(); i++) {
                int edge = halfPlaced.get(i);
                last = Math.min(last, instance.faces[page[edge]].lastGapOfFace(depth[edge], gap));
            }
            reached.set(gap, last + 1);
            effort.spend((long) TICKS_PER_LOOKUP * halfPlaced.size());
            // The gaps up to the last are below the same faces, and so reach no further.
            gap = from.nextSetBit(last + 1);
        }
        return reached;
    }
}
