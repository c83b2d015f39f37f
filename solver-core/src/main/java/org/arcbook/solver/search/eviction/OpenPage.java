package org.arcbook.solver.search.eviction;

import java.util.Arrays;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The edges of one page, free of conflicts and sorted so that those in a new edge's way are found without a look at the
 * rest. It reads the search's positions and weights. A node may move only while it has no edge on any page.
 */
abstract class OpenPage {
    final int[] position;
    final int[] weight;
    int size;

    OpenPage(int[] position, int[] weight) {
        this.position = position;
        this.weight = weight;
    }

    static OpenPage of(Kind kind, int[] position, int[] weight) {
        return kind == Kind.STACK ? new OpenStack(position, weight) : new OpenQueue(position, weight);
    }

    abstract Kind kind();

    /** The weight of the edges in the way of one between two positions, or any sum from the limit up. They are added to the list, if any. */
    abstract int blockers(int left, int right, int limit, @Nullable IntList edges);

    /** Offers the gaps from which an edge to this position would have less than the limit's weight in its way. */
    abstract void offerGaps(int end, int limit, GapPrices prices);

    /** Nothing may be in the edge's way. */
    abstract void add(int edge, int leftNode, int rightNode);

    abstract void remove(int edge, int leftNode);

    /** The first index whose node stands at the position or right of it. */
    final int firstFrom(int[] nodes, int at) {
        int first = 0;
        for (int span = size + 1; span > 1; span -= span >> 1) {
            first += (span >> 1) & ((position[nodes[first + (span >> 1) - 1]] - at) >> 31);
        }
        return first;
    }

    final int[] inserted(int[] items, int index, int item) {
        int[] into = size < items.length ? items : Arrays.copyOf(items, 2 * size);
        System.arraycopy(into, index, into, index + 1, size - index);
        into[index] = item;
        return into;
    }

    final void delete(int[] items, int index) {
        System.arraycopy(items, index + 1, items, index, size - index - 1);
    }
}
