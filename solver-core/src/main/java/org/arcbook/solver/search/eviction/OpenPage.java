package org.arcbook.solver.search.eviction;

import java.util.Arrays;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The edges of one page, free of conflicts and sorted so that those in a new edge's way are found without a look at the
 * rest. It reads the book's weights. Position p on the spine is <i>spot</i> 2p, and the gap before it is spot 2p - 1.
 */
abstract class OpenPage {
    final int nodeCount;
    final int[] weight;
    int size;

    OpenPage(int nodeCount, int[] weight) {
        this.nodeCount = nodeCount;
        this.weight = weight;
    }

    static OpenPage of(Kind kind, int nodeCount, int[] weight) {
        return kind == Kind.STACK ? new OpenStack(nodeCount, weight) : new OpenQueue(nodeCount, weight);
    }

    abstract Kind kind();

    /**
     * The weight of the edges in the way of one between two spots, or any sum from the limit up. They are
     * added to the list, if any.
     */
    abstract int blockers(int left, int right, int limit, @Nullable IntList edges);

    /** Offers the gaps from which an edge to this position would have less than the limit's weight in its way. */
    abstract void offerGaps(int end, int limit, GapPrices prices);

    /** An edge between two positions. Nothing may be in its way. */
    abstract void add(int edge, int left, int right);

    abstract void remove(int edge, int left);

    /** Follows the move of a node that has no edge here. */
    abstract void shift(int from, int to);

    final void shift(int[] positions, int from, int to) {
        int step = from < to ? -1 : 1;
        int end = firstFrom(positions, Math.max(from, to) + 1);
        for (int i = firstFrom(positions, Math.min(from, to)); i < end; i++) {
            positions[i] += step;
        }
    }

    /** The first index that holds the position or a later one. */
    final int firstFrom(int[] positions, int at) {
        int first = 0;
        for (int span = size + 1; span > 1; span -= span >> 1) {
            first += (span >> 1) & ((positions[first + (span >> 1) - 1] - at) >> 31);
        }
        return first;
    }

    /** The first index with a later position, given the first with no earlier one. */
    final int past(int[] positions, int first, int at) {
        return first < size && positions[first] == at ? firstFrom(positions, at + 1) : first;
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
