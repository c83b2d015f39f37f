package org.arcbook.solver.search.eviction;

import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/** A queue's edges in the order in which they enter and leave. Those that nest with a new edge are a run of them. */
final class OpenQueue extends OpenPage {
    private int[] edges = new int[8];
    private int[] lefts = new int[8];
    private int[] rights = new int[8];

    OpenQueue(int[] position, int[] weight) {
        super(position, weight);
    }

    @Override
    Kind kind() {
        return Kind.QUEUE;
    }

    @Override
    int blockers(int left, int right, int limit, @Nullable IntList found) {
        int first = firstFrom(lefts, left);
        int sum = 0;
        for (int i = first - 1; i >= 0 && sum < limit && position[rights[i]] > right; i--) {
            sum += weight[edges[i]];
            if (found != null) {
                found.add(edges[i]);
            }
        }
        for (int i = past(lefts, first, left); i < size && sum < limit && position[rights[i]] < right; i++) {
            sum += weight[edges[i]];
            if (found != null) {
                found.add(edges[i]);
            }
        }
        return sum;
    }

    private int past(int[] nodes, int first, int at) {
        return first < size && position[nodes[first]] == at ? firstFrom(nodes, at + 1) : first;
    }

    @Override
    void offerGaps(int end, int limit, GapPrices prices) {
        offerGaps(rights, lefts, end, 0, end, limit, prices);
        offerGaps(lefts, rights, end, end + 1, position.length, limit, prices);
    }

    /** The new edge has its fixed end among the {@code near} ends, and its other one in the gaps {@code low .. high}. */
    private void offerGaps(int[] near, int[] far, int end, int low, int high, int limit, GapPrices prices) {
        int first = firstFrom(near, end);
        int from = first == 0 ? low : Math.max(low, position[far[first - 1]] + 1);
        int next = past(near, first, end);
        for (int i = next, cost = 0, gap = from; cost < limit && gap <= high; i++) {
            int to = i == size ? high : Math.min(high, position[far[i]]);
            prices.offer(gap, to, cost);
            gap = Math.max(gap, to + 1);
            cost += i == size ? 0 : weight[edges[i]];
        }
        for (int i = first - 1, cost = 0, gap = from - 1; i >= 0 && gap >= low; i--) {
            cost += weight[edges[i]];
            if (cost >= limit) {
                break;
            }
            int start = i == 0 ? low : Math.max(low, position[far[i - 1]] + 1);
            prices.offer(start, gap, cost);
            gap = start - 1;
        }
    }

    @Override
    void add(int edge, int leftNode, int rightNode) {
        int index = Math.max(firstFrom(lefts, position[leftNode]), firstFrom(rights, position[rightNode]));
        edges = inserted(edges, index, edge);
        lefts = inserted(lefts, index, leftNode);
        rights = inserted(rights, index, rightNode);
        size++;
    }

    @Override
    void remove(int edge, int leftNode) {
        int index = firstFrom(lefts, position[leftNode]);
        while (edges[index] != edge) {
            index++;
        }
        delete(edges, index);
        delete(lefts, index);
        delete(rights, index);
        size--;
    }
}
