package org.arcbook.solver.search.eviction;

import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/** A queue's edges in the order in which they enter and leave. Those that nest with a new edge are a run of them. */
final class OpenQueue extends OpenPage {
    private int[] edges = new int[8];
    private int[] lefts = new int[8];
    private int[] rights = new int[8];

    OpenQueue(int nodeCount, int[] weight) {
        super(nodeCount, weight);
    }

    @Override
    Kind kind() {
        return Kind.QUEUE;
    }

    @Override
    void shift(int from, int to) {
        shift(lefts, from, to);
        shift(rights, from, to);
    }

    @Override
    int blockers(int left, int right, int limit, @Nullable IntList found) {
        int first = firstFrom(lefts, (left + 1) >> 1);
        int sum = 0;
        for (int i = first - 1; i >= 0 && sum < limit && 2 * rights[i] > right; i--) {
            sum += weight[edges[i]];
            if (found != null) {
                found.add(edges[i]);
            }
        }
        for (int i = past(lefts, first, left >> 1); i < size && sum < limit && 2 * rights[i] < right; i++) {
            sum += weight[edges[i]];
            if (found != null) {
                found.add(edges[i]);
            }
        }
        return sum;
    }

    @Override
    void offerGaps(int end, int limit, GapPrices prices) {
        offerGaps(rights, lefts, end, 0, end, limit, prices);
        offerGaps(lefts, rights, end, end + 1, nodeCount, limit, prices);
    }

    /** The new edge has its fixed end among the {@code near} ends, and its other one in the gaps {@code low .. high}. */
    private void offerGaps(int[] near, int[] far, int end, int low, int high, int limit, GapPrices prices) {
        int first = firstFrom(near, end);
        int from = first == 0 ? low : Math.max(low, far[first - 1] + 1);
        int next = past(near, first, end);
        for (int i = next, cost = 0, gap = from; cost < limit && gap <= high; i++) {
            int to = i == size ? high : Math.min(high, far[i]);
            prices.offer(gap, to, cost);
            gap = Math.max(gap, to + 1);
            cost += i == size ? 0 : weight[edges[i]];
        }
        for (int i = first - 1, cost = 0, gap = from - 1; i >= 0 && gap >= low; i--) {
            cost += weight[edges[i]];
            if (cost >= limit) {
                break;
            }
            int start = i == 0 ? low : Math.max(low, far[i - 1] + 1);
            prices.offer(start, gap, cost);
            gap = start - 1;
        }
    }

    @Override
    void add(int edge, int left, int right) {
        int index = Math.max(firstFrom(lefts, left), firstFrom(rights, right));
        edges = inserted(edges, index, edge);
        lefts = inserted(lefts, index, left);
        rights = inserted(rights, index, right);
        size++;
    }

    @Override
    void remove(int edge, int left) {
        int index = firstFrom(lefts, left);
        while (edges[index] != edge) {
            index++;
        }
        delete(edges, index);
        delete(lefts, index);
        delete(rights, index);
        size--;
    }
}
