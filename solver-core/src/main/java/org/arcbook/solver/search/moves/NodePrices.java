package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.order.Precedence;
import org.arcbook.solver.model.problem.Rules;

/**
 * Lifts one node and prices a stretch of positions at once, with each of its edges on its cheapest page. The node's
 * edges share an end, so their pages are independent, and each step along the spine changes only the pairs with the
 * edges of the node that it passes.
 */
final class NodePrices {
    /** Two hubs with more pairs of edges do not pass each other: that one step would delay a cancel. */
    private static final long LARGEST_STEP = 1 << 20;

    private static final long BARRED = Long.MAX_VALUE / 4;

    private final ConflictTable table;
    private final Precedence precedence;
    private final Groups groups;
    private final Segment lifted;
    private final Penalties penalties;
    private final long[] price;
    private final long[] lengthening;
    private final Stretch stretch;
    private double lengthCost;
    private int origin;
    private int low;
    private int high;

    /** A node never passes one that it must precede or follow, leaves its group, or stops inside another. */
    NodePrices(ConflictTable table, Rules rules, Penalties penalties) {
        precedence = rules.precedence();
        groups = rules.groups();
        lifted = new Segment(table);
        this.penalties = penalties;
        this.table = table;
        price = new long[table.order.length];
        lengthening = new long[price.length];
        stretch = new Stretch(table);
    }

    /** Prices the node's own position and those on either side, as far as this many pairs of edges reach. */
    void lift(int node, long reach) {
        lift(
                lifted.at(table.position[node], table.position[node] + 1),
                groups.isEmpty() ? Groups.NONE : groups.parent(node),
                reach);
    }

    /**
     * The same for the first position of a segment that moves among a group's children. For more than one node the
     * prices are estimates: they leave out the constraints, the inner edges and the pairs of edges that both leave it.
     */
    void lift(Segment segment, int group, long reach) {
        long here = 0;
        for (int i = 0; i < segment.leaving.size(); i++) {
            here += (long) table.weight[segment.leaving.get(i)] * table.leastCost(segment.leaving.get(i));
        }
        origin = segment.from;
        price[origin] = here;
        lengthening[origin] = 0;
        high = walk(segment, group, 1, reach);
        low = walk(segment, group, -1, reach);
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

    /** The position where the edges get shortest, among those that cost no more than the present one. */
    int shortest() {
        int best = origin;
        for (int at = low; at <= high; at++) {
            best = price[at] <= price[origin] && lengthening[at] < lengthening[best] ? at : best;
        }
        return best;
    }

    /** A position, drawn by its Boltzmann weight. Of two with equal conflicts, the one with shorter edges is likelier. */
    int draw(double temperature, SplittableRandom random) {
        return Boltzmann.draw(low, high, at -> price[at] + lengthCost * lengthening[at], temperature, random);
    }

    /** From now on lifting also measures the edges, and a step of length costs this many conflicts. */
    void chargeLength(double cost) {
        lengthCost = cost;
    }

    double lengthCost() {
        return lengthCost;
    }

    /** The same, but the present position only if no other is allowed. */
    int drawOther(double temperature, SplittableRandom random) {
        price[origin] = BARRED / 2;
        return draw(temperature, random);
    }

    private int walk(Segment segment, int group, int step, long reach) {
        int from = segment.from;
        int front = step > 0 ? segment.to - 1 : from;
        int node = table.order[front];
        int degree = Math.max(1, segment.leaving.size());
        long mostEdges = 1 + reach / (degree + 1);
        int limit = limit(front, precedence.limit(node, step, table.position), group, mostEdges);
        int to = from - front + stretch.load(segment, step, limit, mostEdges, LARGEST_STEP / degree);
        Arrays.fill(price, step > 0 ? from + 1 : to, step > 0 ? to + 1 : from, 0);
        for (int i = 0; i < segment.leaving.size() && to != from; i++) {
            stretch.addPrices(segment.leaving.get(i), segment.farEnds.get(i), price);
        }
        if (lengthCost > 0) {
            stretch.measure(segment, lengthening);
        }
        if (!penalties.isEmpty() && segment.length() == 1) {
            long change = 0;
            for (int at = from + step; at != to + step; at += step) {
                change += penalties.tryPassing(node, table.order[at]);
                price[at] += change;
            }
            penalties.restore(from, to);
        }
        for (int at = from + step; group != Groups.NONE && at != to + step; at += step) {
            price[at] =
                    groups.allowsCut(group, table.order, step > 0 ? at + segment.length() : at) ? price[at] : BARRED;
        }
        return to;
    }

    /** How far towards a position the group reaches, as far as a walk over this many edges can get. */
    private int limit(int front, int furthest, int group, long mostEdges) {
        if (group == Groups.NONE) {
            return furthest;
        }
        int step = Integer.signum(furthest - front);
        int at = front;
        for (long passed = 0;
                at != furthest
                        && passed < mostEdges
                        && groups.childHolding(group, table.order[at + step]) != Groups.NONE; ) {
            at += step;
            passed += 1 + table.graph.degree(table.order[at]);
        }
        return at;
    }
}
