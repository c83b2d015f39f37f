package org.arcbook.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Precedence;

/**
 * Lifts one node and prices a stretch of positions at once, with each of its edges on its cheapest page. The node's
 * edges share an end, so their pages are independent, and each step along the spine changes only the pairs with the
 * edges of the node that it passes.
 */
final class NodePrices {
    /** Two hubs with more pairs of edges do not pass each other: that one step would delay a cancel. */
    private static final long LARGEST_STEP = 1 << 20;

    private final ConflictTable table;
    private final Precedence precedence;
    private final Penalties penalties;
    private final long[] price;
    private final Stretch stretch;
    private int low;
    private int high;

    /** A node never passes one that it must precede or follow. */
    NodePrices(ConflictTable table, Precedence precedence, Penalties penalties) {
        this.precedence = precedence;
        this.penalties = penalties;
        this.table = table;
        price = new long[table.order.length];
        stretch = new Stretch(table);
    }

    /** Prices the node's own position and those on either side, as far as this many pairs of edges reach. */
    void lift(int node, long reach) {
        IntGraph graph = table.graph;
        long here = 0;
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            here += (long) table.weight[graph.edgeAt(slot)] * table.leastCost(graph.edgeAt(slot));
        }
        price[table.position[node]] = here;
        high = walk(node, 1, reach);
        low = walk(node, -1, reach);
    }

    int low() {
        return low;
    }

    int high() {
        return high;
    }

    long at(int position) {
        return price[position];
    }

    /** One of the cheapest positions, at random. */
    int cheapest(SplittableRandom random) {
        int best = low;
        for (int at = low + 1, ties = 1; at <= high; at++) {
            if (price[at] < price[best]) {
                best = at;
                ties = 1;
            } else if (price[at] == price[best] && random.nextInt(++ties) == 0) {
                best = at;
            }
        }
        return best;
    }

    /** The cheapest position that is nearest to a target. */
    int cheapestNear(int target) {
        int best = low;
        for (int at = low + 1; at <= high; at++) {
            if (price[at] < price[best]
                    || (price[at] == price[best] && Math.abs(at - target) < Math.abs(best - target))) {
                best = at;
            }
        }
        return best;
    }

    /** A position, drawn by its Boltzmann weight. */
    int draw(double temperature, SplittableRandom random) {
        return Boltzmann.draw(low, high, at -> price[at], temperature, random);
    }

    private int walk(int node, int step, long reach) {
        IntGraph graph = table.graph;
        int from = table.position[node];
        int degree = Math.max(1, graph.degree(node));
        int to = stretch.load(
                node,
                step,
                precedence.limit(node, step, table.position),
                1 + reach / (degree + 1),
                LARGEST_STEP / degree);
        Arrays.fill(price, step > 0 ? from + 1 : to, step > 0 ? to + 1 : from, 0);
        for (int slot = graph.begin(node); slot < graph.end(node) && to != from; slot++) {
            stretch.addPrices(graph.edgeAt(slot), table.position[graph.neighbourAt(slot)], price);
        }
        if (!penalties.isEmpty()) {
            long change = 0;
            for (int at = from + step; at != to + step; at += step) {
                change += penalties.tryPassing(node, table.order[at]);
                price[at] += change;
            }
            penalties.restore(from, to);
        }
        return to;
    }
}
