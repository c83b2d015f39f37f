package org.arcbook.solver.search.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.work.Effort;

/**
 * Improves an order while each edge keeps its page; a conflict costs the product of its edges' weights. It lifts a node
 * and prices a stretch of positions in one walk, in time linear in the edges passed (sifting; Baur and Brandes 2004).
 */
public final class Sifter {
    private final IntGraph graph;
    private final int[] order;
    private final int[] position;
    private final double[] price;
    private final List<SiftedPage> pages = new ArrayList<>();
    private final int[] cell;
    private final double[] toll;
    private final SplittableRandom random;

    /** A node passes only nodes of its own cell. An edge pays its weight times the toll of each node that it passes over. */
    Sifter(IntGraph graph, int[] start, int[] cell, double[] toll, SplittableRandom random) {
        this.graph = graph;
        this.cell = cell;
        this.toll = toll;
        this.random = random;
        order = start.clone();
        position = Permutations.inverse(order);
        price = new double[order.length];
    }

    /** For the conflicts of a layout that keeps the groups. */
    public static Sifter of(IntGraph graph, IntLayout layout, Groups groups, SplittableRandom random) {
        int[] cell = new int[graph.nodeCount()];
        Arrays.setAll(cell, node -> groups.isEmpty() ? 0 : groups.parent(node));
        Sifter sifter = new Sifter(graph, layout.order(), cell, new double[cell.length], random);
        for (int p = 0; p < layout.book().size(); p++) {
            int page = p;
            sifter.addPage(
                    graph.withOnly(IntStream.range(0, graph.edgeCount())
                            .filter(e -> layout.page(e) == page)
                            .toArray()),
                    edge -> 1,
                    layout.book().kind(p).conflicts(1, 0));
        }
        return sifter;
    }

    /** A stack share of 1 counts crossings among these edges, and 0 nestings. */
    void addPage(IntGraph edges, IntToDoubleFunction weight, double stackShare) {
        pages.add(new SiftedPage(edges, weight, stackShare, order, position));
    }

    public int[] order() {
        return order.clone();
    }

    /** Moves the node to one of the cheapest positions, past at most about {@code reach} edges. Returns the gain. */
    public double sift(int node, long reach, Effort effort) {
        int from = position[node];
        int high = limit(node, 1, reach);
        int low = limit(node, -1, reach);
        Arrays.fill(price, low, high + 1, 0);
        pages.forEach(page -> page.addPrices(node, low, high, toll, price, effort));
        effort.spend(50 + 8L * (high - low));
        int to = cheapest(low, high);
        pages.forEach(page -> page.settle(node, to));
        for (int at = from, step = Integer.signum(to - from); at != to; at += step) {
            order[at] = order[at + step];
            position[order[at]] = at;
        }
        order[to] = node;
        position[node] = to;
        return -price[to];
    }

    private int limit(int node, int step, long reach) {
        int at = position[node];
        for (long passed = 0;
                passed < reach
                        && at + step >= 0
                        && at + step < order.length
                        && cell[order[at + step]] == cell[node]; ) {
            at += step;
            passed += 1 + graph.degree(order[at]);
        }
        return at;
    }

    private int cheapest(int low, int high) {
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
}
