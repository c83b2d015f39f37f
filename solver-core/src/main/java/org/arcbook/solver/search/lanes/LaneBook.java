package org.arcbook.solver.search.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.Permutations;

/** A layout with conflicts, in which each edge has a <i>slot</i>: a page and one of its lanes. An edge's weight prices its conflicts. */
final class LaneBook {
    static final int NO_SLOT = -1;

    private static final int TICKS_PER_LOOK = 3;
    private static final int TICKS_PER_TEST = 6;

    final Book book;
    final int[] order;
    final int[] position;
    final int[] page;
    final int[] weight;
    final int[] conflicts;
    final int[] slotPage;
    long total;

    /** The work done, which the caller may reset. */
    long ticks;

    private final IntGraph graph;
    private final Lane[] slotLane;
    private final int[] firstSlot;
    private final int[] slot;
    private final int[] left;
    private final int[] right;

    /** No edge has a slot yet. */
    LaneBook(IntGraph graph, Book book, int[] order) {
        this.graph = graph;
        this.book = book;
        this.order = order.clone();
        position = Permutations.inverse(order);
        firstSlot = new int[book.size() + 1];
        List<Lane> lanes = new ArrayList<>();
        IntList pages = new IntList();
        for (int p = 0; p < book.size(); p++) {
            for (Lane lane : book.kind(p).lanes()) {
                lanes.add(lane);
                pages.add(p);
            }
            firstSlot[p + 1] = lanes.size();
        }
        slotLane = lanes.toArray(new Lane[0]);
        slotPage = pages.toArray();
        int m = graph.edgeCount();
        page = new int[m];
        slot = new int[m];
        weight = new int[m];
        conflicts = new int[m];
        left = new int[m];
        right = new int[m];
        Arrays.fill(slot, NO_SLOT);
        Arrays.fill(weight, 1);
        measure();
    }

    private void measure() {
        for (int e = 0; e < left.length; e++) {
            left[e] = Math.min(position[graph.source(e)], position[graph.target(e)]);
            right[e] = Math.max(position[graph.source(e)], position[graph.target(e)]);
        }
        ticks += (long) TICKS_PER_LOOK * left.length;
    }

    int slotOf(int onPage, Lane lane) {
        return firstSlot[onPage] + book.kind(onPage).lanes().indexOf(lane);
    }

    IntLayout layout() {
        return new IntLayout(
                book,
                order.clone(),
                page.clone(),
                Arrays.stream(slot).mapToObj(s -> slotLane[s]).toArray(Lane[]::new));
    }

    /** Gives an edge a slot, or with {@link #NO_SLOT} takes it away. */
    void put(int edge, int newSlot) {
        count(edge, -1);
        slot[edge] = newSlot;
        page[edge] = newSlot == NO_SLOT ? page[edge] : slotPage[newSlot];
        count(edge, 1);
    }

    private void count(int edge, int step) {
        if (slot[edge] == NO_SLOT || (step < 0 && conflicts[edge] == 0)) {
            return;
        }
        for (int f = 0; f < slot.length; f++) {
            if (page[f] == page[edge]
                    && f != edge
                    && slot[f] != NO_SLOT
                    && slotLane[slot[edge]].conflict(left[edge], right[edge], slotLane[slot[f]], left[f], right[f])) {
                conflicts[f] += step;
                conflicts[edge] += step;
                total += step;
            }
        }
        ticks += (long) TICKS_PER_LOOK * slot.length;
    }

    /** For each slot, the weight of the edges that this one would conflict with there. */
    long[] slotPrices(int edge) {
        long[] prices = new long[slotPage.length];
        for (int f = 0; f < slot.length; f++) {
            if (left[f] < right[edge] && left[edge] < right[f] && f != edge && slot[f] != NO_SLOT) {
                for (int s = firstSlot[page[f]]; s < firstSlot[page[f] + 1]; s++) {
                    prices[s] += slotLane[s].conflict(left[edge], right[edge], slotLane[slot[f]], left[f], right[f])
                            ? weight[f]
                            : 0;
                    ticks += TICKS_PER_TEST;
                }
            }
        }
        ticks += (long) TICKS_PER_LOOK * slot.length;
        return prices;
    }

    /**
     * For each slot and gap, how much more an edge from that gap to the node would cost than one from the gap before. Against
     * another edge, only the three positions that the two have fixed tell gaps apart.
     */
    int[][] gapPriceSteps(int node) {
        int[][] steps = new int[slotPage.length][order.length + 2];
        int end = position[node];
        for (int f = 0; f < slot.length; f++) {
            if (slot[f] != NO_SLOT) {
                if (end <= left[f]) {
                    priceGaps(steps, f, end, left[f] + 1, right[f]);
                    priceGaps(steps, f, end, right[f] + 1, order.length);
                } else {
                    priceGaps(steps, f, end, 0, left[f]);
                    priceGaps(steps, f, end, left[f] + 1, Math.min(end, right[f]));
                    if (end < right[f]) {
                        priceGaps(steps, f, end, end + 1, right[f]);
                        priceGaps(steps, f, end, right[f] + 1, order.length);
                    }
                }
            }
        }
        ticks += (long) TICKS_PER_LOOK * steps.length * order.length;
        return steps;
    }

    /** Position p is spot 2p, and the gap before it spot 2p - 1. */
    private void priceGaps(int[][] steps, int other, int end, int firstGap, int lastGap) {
        int from = Math.min(2 * firstGap - 1, 2 * end);
        int to = Math.max(2 * firstGap - 1, 2 * end);
        for (int s = firstSlot[page[other]]; s < firstSlot[page[other] + 1]; s++) {
            if (slotLane[s].conflict(from, to, slotLane[slot[other]], 2 * left[other], 2 * right[other])) {
                steps[s][firstGap] += weight[other];
                steps[s][lastGap + 1] -= weight[other];
            }
            ticks += TICKS_PER_TEST;
        }
    }

    /** Moves a node whose edges have no slots to a gap. */
    void move(int node, int gap) {
        int from = position[node];
        int to = gap > from ? gap - 1 : gap;
        for (int at = from, step = Integer.signum(to - from); at != to; at += step) {
            order[at] = order[at + step];
            position[order[at]] = at;
        }
        order[to] = node;
        position[node] = to;
        measure();
    }
}
