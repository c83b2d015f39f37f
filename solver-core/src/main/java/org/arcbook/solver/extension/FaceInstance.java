package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.work.Effort;

/**
 * What all branches of {@link FaceExtension} share. New edges are numbered as in {@link OldAndNew#newEdges()}, and
 * the new nodes that have edges from 0. The end of an edge is such a number, or ~rank for an old node.
 */
final class FaceInstance {
    private static final int TICKS_PER_SORTED_EDGE = 100;

    final int[] nodes;
    /** Of each edge, the greater end: a new node if it has one. */
    final int[] head;

    final int[] tail;
    final FaceDepths[] faces;
    final int gapCount;
    /** The first gap of each super interval, and then the number of gaps. */
    final int[] superIntervalStart;
    /** About the ticks for one operation on a set of gaps. */
    final int setTicks;

    private final OldAndNew partial;
    private final BitSet[][] sight;

    FaceInstance(OldAndNew partial, int pages) {
        this.partial = partial;
        IntGraph graph = partial.graph();
        nodes = Arrays.stream(partial.newNodes())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
        int[] edges = partial.newEdges();
        head = Arrays.stream(edges)
                .map(e -> Math.max(end(graph.source(e)), end(graph.target(e))))
                .toArray();
        tail = Arrays.stream(edges)
                .map(e -> Math.min(end(graph.source(e)), end(graph.target(e))))
                .toArray();
        gapCount = partial.oldOrder().length + 1;
        setTicks = 10 + gapCount / 128;
        IntStream afterEnds = IntStream.concat(Arrays.stream(head), Arrays.stream(tail))
                .filter(end -> end < 0)
                .map(end -> ~end + 1);
        superIntervalStart = IntStream.concat(afterEnds, IntStream.of(0, gapCount))
                .sorted()
                .distinct()
                .toArray();
        faces = new FaceDepths[pages];
        sight = new BitSet[edges.length][pages];
    }

    /** About the most memory that a search holds. */
    static double bytes(OldAndNew partial, int pages) {
        double gaps = partial.oldOrder().length + 1.0;
        double edges = partial.newEdges().length;
        double edgesAtNewNodes = Arrays.stream(partial.newNodes())
                .mapToLong(partial.graph()::degree)
                .sum();
        double sets = edgesAtNewNodes * (pages + 6.0);
        return 8 * gaps * pages + sets * (gaps / 8 + 50) + edges * (edges / 4 + 8.0 * pages);
    }

    /** Finds the faces and what each old end sees; false if the effort was over first. */
    boolean survey(Effort effort) {
        int[][] oldEdges = partial.oldEdgesByPage();
        effort.spend(10L * partial.graph().edgeCount());
        for (int page = 0; page < faces.length; page++) {
            int[] onPage = page < oldEdges.length ? oldEdges[page] : new int[0];
            faces[page] = new FaceDepths(partial, onPage);
            effort.spend(4L * gapCount + (long) TICKS_PER_SORTED_EDGE * onPage.length);
            for (int edge = 0; edge < head.length; edge++) {
                if (joinsNewAndOld(edge)) {
                    sight[edge][page] = faces[page].gapsThatSee(~tail[edge]);
                    effort.spend(gapCount);
                }
                if (effort.isOver()) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean joinsNewAndOld(int edge) {
        return head[edge] >= 0 && tail[edge] < 0;
    }

    /** For an edge with one old end, the gaps from which that is seen on the page. Not to be changed. */
    BitSet sight(int edge, int page) {
        return sight[edge][page];
    }

    /** For each new node, the gaps from which it sees each old neighbour on some page. */
    BitSet[] possibleGaps() {
        BitSet[] gaps = new BitSet[nodes.length];
        for (int node = 0; node < gaps.length; node++) {
            gaps[node] = new BitSet();
            gaps[node].set(0, gapCount);
        }
        for (int edge = 0; edge < head.length; edge++) {
            if (joinsNewAndOld(edge)) {
                BitSet anyPage = new BitSet();
                Arrays.stream(sight[edge]).forEach(anyPage::or);
                gaps[head[edge]].and(anyPage);
            }
        }
        return gaps;
    }

    private int end(int node) {
        return partial.rank(node) == OldAndNew.NEW ? Arrays.binarySearch(nodes, node) : ~partial.rank(node);
    }
}
