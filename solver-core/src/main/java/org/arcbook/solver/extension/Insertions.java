package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntLayout;

/** The new nodes that are on the spine so far, from left to right, each in a gap. */
final class Insertions {
    private final OldAndNew partial;
    private final int[] nodes;
    private final int[] gaps;
    private final int[] index;
    private int size;

    Insertions(OldAndNew partial) {
        this.partial = partial;
        nodes = new int[partial.newNodes().length];
        gaps = new int[nodes.length];
        index = new int[partial.graph().nodeCount()];
        Arrays.fill(index, -1);
    }

    void insert(int at, int node, int gap) {
        for (int i = size++; i > at; i--) {
            put(i, nodes[i - 1], gaps[i - 1]);
        }
        put(at, node, gap);
    }

    void remove(int node) {
        size--;
        for (int i = index[node]; i < size; i++) {
            put(i, nodes[i + 1], gaps[i + 1]);
        }
        index[node] = -1;
    }

    void put(int at, int node, int gap) {
        nodes[at] = node;
        gaps[at] = gap;
        index[node] = at;
    }

    int nodeAt(int at) {
        return nodes[at];
    }

    int gapOf(int node) {
        return gaps[index[node]];
    }

    /** How many of the inserted nodes lie in gaps left of this one. */
    int countBefore(int gap) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (gaps[middle] < gap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The place of an old or inserted node among all such nodes. */
    int position(int node) {
        int rank = partial.rank(node);
        return rank == OldAndNew.NEW ? gapOf(node) + index[node] : rank + countBefore(rank + 1);
    }

    /** The layout with these pages for these new edges. New nodes that were not inserted go to the right end. */
    Decision finish(Book book, int[] edges, IntUnaryOperator pageAtIndex) {
        for (int node : partial.newNodes()) {
            if (index[node] < 0) {
                insert(size, node, partial.oldOrder().length);
            }
        }
        int[] pages = new int[partial.graph().edgeCount()];
        Arrays.setAll(pages, partial::oldPage);
        for (int i = 0; i < edges.length; i++) {
            pages[edges[i]] = pageAtIndex.applyAsInt(i);
        }
        return Decision.yes(new IntLayout(book, partial.orderWith(nodes, gaps), pages));
    }
}
