package org.arcbook.solver.search.moves;

import java.util.Arrays;
import org.arcbook.solver.model.IntGraph;

/**
 * The edges at a row of nodes that a lifted node could slide past, copied into flat arrays. Passing a node changes only
 * the pairs of one of its edges with one of the lifted node's; see {@link ConflictTable#moveNode} for the cases.
 *
 * <p>This is the search's inner loop. On few pages it keeps four pages' costs in the 16-bit lanes of one long, so that a
 * pair costs one multiplication and no branch.
 */
final class Stretch {
    private static final int LANES = 4;
    private static final int LANE_BITS = 16;
    private static final int LANE_MAX = 0x7FFF;
    private static final int MOST_PACKED_PAGES = 12;

    private final ConflictTable table;
    /** For each node passed, where its edges end in the arrays below. */
    private final int[] endOfStep;

    /** For each node passed, its edges that lead on less those that lead back, the ones to the lifted nodes aside. */
    private final int[] pull;

    private final int[] farEnd;
    private final int[] page;
    /** What passing adds, if the lifted edge's far end lies ahead and left of this one's; right of it, the opposite. */
    private final int[] ifAhead;

    private final int[] ifBehind;
    private final long[][] packedAhead;
    private final long[][] packedBehind;
    private final long[] running;
    private final int[] cheapest;
    private final int[] row;
    private int first;
    private int start;
    private int direction;
    private int steps;
    private int size;
    private long totalWeight;

    Stretch(ConflictTable table) {
        this.table = table;
        int slots = 2 * table.graph.edgeCount();
        int groups = table.pageCount <= MOST_PACKED_PAGES ? (table.pageCount + LANES - 1) / LANES : 0;
        int packedSlots = Math.min(slots, LANE_MAX);
        endOfStep = new int[table.order.length];
        cheapest = new int[table.order.length];
        pull = new int[table.order.length];
        farEnd = new int[slots];
        page = new int[slots];
        ifAhead = new int[slots];
        ifBehind = new int[slots];
        packedAhead = new long[groups][packedSlots];
        packedBehind = new long[groups][packedSlots];
        running = new long[packedSlots + 1];
        row = new int[table.pageCount];
    }

    /** Takes in the nodes from beside the lifted one up to a position, or fewer if they have more edges than allowed. */
    int load(Segment lifted, int step, int limit, long mostEdges, long mostDegree) {
        IntGraph graph = table.graph;
        start = step > 0 ? lifted.to - 1 : lifted.from;
        first = lifted.from;
        int end = lifted.to;
        direction = step;
        int count = 0;
        int at = start;
        long weights = 0;
        for (steps = 0;
                at != limit && count + steps < mostEdges && graph.degree(table.order[at + step]) <= mostDegree; ) {
            at += step;
            int last = graph.end(table.order[at]);
            int onward = 0;
            for (int slot = graph.begin(table.order[at]); slot < last; slot++) {
                int far = table.position[graph.neighbourAt(slot)];
                int edge = graph.edgeAt(slot);
                int p = table.page[edge];
                int weight = far >= first && far < end ? 0 : table.weight[edge];
                int apart = step * weight * table.conflicts.crossing[p];
                int together = step * weight * table.conflicts.nesting[p] - apart;
                int behind = ((far - at) * step) >> 31;
                int swap = behind & (apart ^ together);
                onward += weight == 0 ? 0 : behind | 1;
                farEnd[count] = far;
                page[count] = p;
                ifAhead[count] = together ^ swap;
                ifBehind[count++] = apart ^ swap;
                weights += weight + 1;
            }
            pull[steps] = onward;
            endOfStep[steps++] = count;
        }
        size = count;
        totalWeight = weights;
        for (int group = 0; group < packedAhead.length && weights < LANE_MAX; group++) {
            pack(group);
        }
        table.addTicks(6L * size + 10L * steps + 20);
        return at;
    }

    /** Writes down for each position passed by how much all edges together would grow. */
    void measure(Segment lifted, long[] lengthening) {
        Arrays.fill(cheapest, 0, steps, 0);
        int back = 0;
        for (int i = 0; i < lifted.farEnds.size(); i++) {
            int turn = (lifted.farEnds.get(i) - start) * direction - 1;
            back += turn < 0 ? 1 : -1;
            if (turn >= 0 && turn < steps) {
                cheapest[turn]++;
            }
        }
        long sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += back + cheapest[step] + (long) lifted.length() * pull[step];
            back += 2 * cheapest[step];
            lengthening[first + direction * (step + 1)] = sum;
        }
    }

    private void pack(int group) {
        for (int i = 0; i < size; i++) {
            long unit = page[i] / LANES == group ? 1L << (LANE_BITS * (page[i] % LANES)) : 0;
            packedAhead[group][i] = ifAhead[i] * unit;
            packedBehind[group][i] = ifBehind[i] * unit;
        }
    }

    /** Adds what one edge of the lifted node costs on its cheapest page to the price of each position passed. */
    void addPrices(int edge, int end, long[] price) {
        System.arraycopy(table.cost, edge * row.length, row, 0, row.length);
        int highest = 0;
        for (int cost : row) {
            highest = Math.max(highest, cost);
        }
        // The edge's own far end is passed at this step, which changes nothing for it.
        int turn = (end - start) * direction - 1;
        int aheadUntil = turn <= 0 || steps == 0 ? 0 : endOfStep[Math.min(turn, steps) - 1];
        int behindFrom = turn < 0 ? 0 : turn < steps ? endOfStep[turn] : size;
        if (packedAhead.length > 0 && highest + totalWeight < LANE_MAX) {
            Arrays.fill(cheapest, 0, steps, LANE_MAX);
            for (int group = 0; group < packedAhead.length; group++) {
                sweepPacked(group, end, aheadUntil, behindFrom);
            }
            table.addTicks(packedAhead.length * (size + 3L * steps) + 20);
        } else {
            sweep(end, aheadUntil, behindFrom);
            table.addTicks(5L * size + 4L * steps + 2L * row.length);
        }
        long weight = table.weight[edge];
        for (int step = 0, at = first + direction; step < steps; step++, at += direction) {
            price[at] += weight * cheapest[step];
        }
    }

    private void sweepPacked(int group, int end, int aheadUntil, int behindFrom) {
        long costs = 0;
        for (int lane = 0; lane < LANES; lane++) {
            int p = LANES * group + lane;
            costs |= (long) (p < row.length ? row[p] : LANE_MAX) << (LANE_BITS * lane);
        }
        running[0] = costs;
        costs = accumulate(packedAhead[group], 0, aheadUntil, end, costs);
        Arrays.fill(running, aheadUntil + 1, behindFrom + 1, costs);
        accumulate(packedBehind[group], behindFrom, size, end, costs);
        for (int step = 0; step < steps; step++) {
            long lanes = running[endOfStep[step]];
            int low = least((int) lanes & LANE_MAX, (int) lanes >>> LANE_BITS);
            int high = least((int) (lanes >>> 32) & LANE_MAX, (int) (lanes >>> 48));
            cheapest[step] = least(cheapest[step], least(low, high));
        }
    }

    private long accumulate(long[] amounts, int from, int to, int end, long initial) {
        long costs = initial;
        for (int i = from; i < to; i++) {
            costs += Integer.signum(farEnd[i] - end) * amounts[i];
            running[i + 1] = costs;
        }
        return costs;
    }

    /** Without a branch, which here would be mispredicted half the time. */
    private static int least(int a, int b) {
        return b + ((a - b) & ((a - b) >> 31));
    }

    private void sweep(int end, int aheadUntil, int behindFrom) {
        int least = leastOfRow();
        for (int step = 0, i = 0; step < steps; step++) {
            boolean rose = false;
            int[] amounts = i < aheadUntil ? ifAhead : ifBehind;
            for (boolean changes = i < aheadUntil || i >= behindFrom; changes && i < endOfStep[step]; i++) {
                int before = row[page[i]];
                int after = before + Integer.signum(farEnd[i] - end) * amounts[i];
                row[page[i]] = after;
                rose |= before == least && after > before;
                least = Math.min(least, after);
            }
            i = endOfStep[step];
            least = rose ? leastOfRow() : least;
            cheapest[step] = least;
        }
    }

    private int leastOfRow() {
        int least = Integer.MAX_VALUE;
        for (int cost : row) {
            least = Math.min(least, cost);
        }
        return least;
    }
}
