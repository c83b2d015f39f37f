package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;

/**
 * The faces that the old edges cut one stack page into. Face 0 is the outer one, of depth 0; each other face lies just
 * below one old edge. Old nodes are given by rank.
 */
final class FaceDepths {
    private final int[] left;
    private final int[] right;
    private final int[] depth;
    private final int[] faceOfGap;
    /** The innermost face whose edge passes over the node. */
    private final int[] faceOverNode;
    /** The right ends of the faces, by depth and then rising; those of depth d start at firstOfDepth[d]. */
    private final int[] ends;

    private final int[] firstOfDepth;

    FaceDepths(OldAndNew partial, int[] oldEdges) {
        int nodes = partial.oldOrder().length;
        int[] edges = Permutations.sort(Permutations.sort(oldEdges, e -> -partial.right(e)), partial::left);
        left = new int[edges.length + 1];
        right = new int[left.length];
        depth = new int[left.length];
        Arrays.setAll(left, face -> face == 0 ? -1 : partial.left(edges[face - 1]));
        Arrays.setAll(right, face -> face == 0 ? nodes : partial.right(edges[face - 1]));
        faceOfGap = new int[nodes + 1];
        faceOverNode = new int[nodes];
        IntList open = new IntList();
        open.add(0);
        for (int node = 0, next = 1; node < nodes; node++) {
            while (right[open.last()] == node) {
                open.pop();
            }
            faceOverNode[node] = open.last();
            for (; next < left.length && left[next] == node; next++) {
                depth[next] = open.size();
                open.add(next);
            }
            faceOfGap[node + 1] = open.last();
        }
        int[] byDepth = Permutations.sortedBy(depth.length, face -> depth[face]);
        ends = new int[byDepth.length];
        firstOfDepth = new int[depth[byDepth[byDepth.length - 1]] + 2];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = right[byDepth[i]];
            firstOfDepth[depth[byDepth[i]] + 1] = i + 1;
        }
    }

    boolean isBlank() {
        return depth.length == 1;
    }

    int depthAt(int gap) {
        return depth[faceOfGap[gap]];
    }

    /** The last gap below the face of this depth that spans the given gap, which must be at least that deep. */
    int lastGapOfFace(int faceDepth, int gap) {
        int at = Arrays.binarySearch(ends, firstOfDepth[faceDepth], firstOfDepth[faceDepth + 1], gap);
        return ends[at < 0 ? -at - 1 : at];
    }

    /** Whether an edge between two old nodes would cross no old edge. */
    boolean seeEachOther(int node, int other) {
        return spans(faceOverNode[node], other) && spans(faceOverNode[other], node);
    }

    /** The gaps from which an edge to the old node would cross no old edge. */
    BitSet gapsThatSee(int node) {
        BitSet gaps = new BitSet();
        int over = faceOverNode[node];
        for (int gap = right[over]; gap > left[over]; gap--) {
            if (spans(faceOfGap[gap], node)) {
                gaps.set(gap);
            }
        }
        return gaps;
    }

    /** The faces that have one of the gaps on their boundary. */
    BitSet facesAt(BitSet gaps) {
        BitSet faces = new BitSet();
        for (int gap = gaps.nextSetBit(0); gap >= 0; gap = gaps.nextSetBit(gap + 1)) {
            faces.set(faceOfGap[gap]);
        }
        return faces;
    }

    BitSet depthsOf(BitSet faces) {
        BitSet depths = new BitSet();
        faces.stream().forEach(face -> depths.set(depth[face]));
        return depths;
    }

    /** Those of the gaps that are on the boundary of one of the faces, and have this depth. */
    BitSet gapsIn(BitSet gaps, BitSet faces, int faceDepth) {
        BitSet kept = new BitSet();
        for (int gap = gaps.nextSetBit(0); gap >= 0; gap = gaps.nextSetBit(gap + 1)) {
            if (depthAt(gap) == faceDepth && faces.get(faceOfGap[gap])) {
                kept.set(gap);
            }
        }
        return kept;
    }

    private boolean spans(int face, int node) {
        return left[face] <= node && node <= right[face];
    }
}
