package org.arcbook.solver.search.eviction;

import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/** A stack's edges as a string of brackets: an item for each end, which knows the other. A walk skips what an edge hides. */
final class OpenStack extends OpenPage {
    private int[] edges = new int[8];
    private int[] positions = new int[8];
    private int[] mates = new int[8];

    OpenStack(int nodeCount, int[] weight) {
        super(nodeCount, weight);
    }

    @Override
    Kind kind() {
        return Kind.STACK;
    }

    @Override
    void shift(int from, int to) {
        shift(positions, from, to);
    }

    @Override
    int blockers(int left, int right, int limit, @Nullable IntList found) {
        int sum = 0;
        for (int i = firstFrom(positions, (left >> 1) + 1); i < size && sum < limit && 2 * positions[i] < right; i++) {
            int far = 2 * positions[mates[i]];
            if (far < left || far > right) {
                sum += weight[edges[i]];
                if (found != null) {
                    found.add(edges[i]);
                }
            } else {
                i = Math.max(i, mates[i]);
            }
        }
        return sum;
    }

    /** Walks once round the circle from the fixed end. */
    @Override
    void offerGaps(int end, int limit, GapPrices prices) {
        int first = firstFrom(positions, end);
        int next = past(positions, first, end);
        int cost = 0;
        int gap = end + 1;
        int i = next;
        for (; i < size; i++) {
            int at = positions[i];
            prices.offer(gap, at, cost);
            gap = at + 1;
            int mate = mates[i];
            if (mate >= next && mate < i) {
                cost -= weight[edges[i]];
            } else if (mate > i || mate < first) {
                if (cost + weight[edges[i]] < limit) {
                    cost += weight[edges[i]];
                } else {
                    gap = positions[mate] + 1;
                    if (mate < first) {
                        break;
                    }
                    i = mate;
                }
            }
        }
        if (i == size) {
            prices.offer(gap, nodeCount, cost);
            gap = 0;
        }
        for (i = i == size ? 0 : mates[i] + 1; i < first; i++) {
            int at = positions[i];
            prices.offer(gap, at, cost);
            gap = at + 1;
            int mate = mates[i];
            if (mate < i || mate >= next) {
                cost -= weight[edges[i]];
            } else if (mate < first) {
                if (cost + weight[edges[i]] < limit) {
                    cost += weight[edges[i]];
                } else {
                    gap = positions[mate] + 1;
                    i = mate;
                }
            }
        }
        prices.offer(gap, end, cost);
    }

    @Override
    void add(int edge, int left, int right) {
        int open = indexFor(left, right);
        int close = indexFor(right, left);
        for (int i = 0; i < size; i++) {
            mates[i] += ((open - 1 - mates[i]) >>> 31) + ((close - 1 - mates[i]) >>> 31);
        }
        insert(close, edge, right, open);
        insert(open, edge, left, close + 1);
    }

    /** At one node, the ends that close come first, and among each sort the one whose far end lies further right. */
    private int indexFor(int at, int far) {
        int index = firstFrom(positions, at);
        for (; index < size && positions[index] == at; index++) {
            int other = positions[mates[index]];
            if (other < at == far < at ? other < far : far < at) {
                break;
            }
        }
        return index;
    }

    private void insert(int index, int edge, int at, int mate) {
        edges = inserted(edges, index, edge);
        positions = inserted(positions, index, at);
        mates = inserted(mates, index, mate);
        size++;
    }

    @Override
    void remove(int edge, int left) {
        int open = firstFrom(positions, left);
        while (edges[open] != edge) {
            open++;
        }
        int close = mates[open];
        deleteItem(close);
        deleteItem(open);
        shiftMates(open, close);
    }

    private void shiftMates(int open, int close) {
        for (int i = 0; i < size; i++) {
            mates[i] -= ((open - mates[i]) >>> 31) + ((close - mates[i]) >>> 31);
        }
    }

    private void deleteItem(int index) {
        delete(edges, index);
        delete(positions, index);
        delete(mates, index);
        size--;
    }
}
