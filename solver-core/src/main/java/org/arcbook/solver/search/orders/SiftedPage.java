package org.arcbook.solver.search.orders;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.work.Effort;

/** One page's weighted edges for a {@link Sifter}: what they add to the price of each position of a lifted node. */
final class SiftedPage {
    private final IntGraph graph;
    private final int[] order;
    private final int[] position;
    private final double crossingCost;
    private final double nestingCost;
    /** Indexed like the graph's slots. */
    private final int[] neighbour;

    private final float[] weight;
    private final double[] total;
    /** For each node, the weight of its edges that lead to the right. */
    private final double[] rightward;

    /** For each node, the lifted node's weight that leads to its left, less the weight that leads to its right. */
    private final float[] balance;
    /** For each node, the weight of its edges to the lifted node. */
    private final float[] tie;
    /** The positions of the lifted node's neighbours, rising, and the balance of a node just left of each. */
    private final int[] ends;

    private final float[] balanceBelow;
    private int endCount;
    private boolean tabulated;

    /** It reads the sifter's order and positions. A stack share of 1 counts crossings, and 0 nestings. */
    SiftedPage(IntGraph graph, IntToDoubleFunction weightOfEdge, double stackShare, int[] order, int[] position) {
        this.graph = graph;
        this.order = order;
        this.position = position;
        crossingCost = stackShare;
        nestingCost = 1 - stackShare;
        int n = order.length;
        neighbour = new int[2 * graph.edgeCount()];
        weight = new float[neighbour.length];
        total = new double[n];
        rightward = new double[n];
        int highestDegree = 0;
        for (int node = 0; node < n; node++) {
            highestDegree = Math.max(highestDegree, graph.degree(node));
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                neighbour[slot] = graph.neighbourAt(slot);
                weight[slot] = (float) weightOfEdge.applyAsDouble(graph.edgeAt(slot));
                total[node] += weight[slot];
                rightward[node] += position[neighbour[slot]] > position[node] ? weight[slot] : 0;
            }
        }
        balance = new float[n];
        tie = new float[n];
        ends = new int[highestDegree + 1];
        balanceBelow = new float[highestDegree + 1];
    }

    /** Adds to the prices of the positions {@code low .. high}. {@link #settle} must follow. */
    void addPrices(int node, int low, int high, double[] toll, double[] price, Effort effort) {
        if (graph.degree(node) > 0 || toll[node] > 0) {
            lift(node, 6L * (high - low) * (1 + neighbour.length / order.length) > order.length, effort);
            walk(node, 1, high, toll, price, effort);
            walk(node, -1, low, toll, price, effort);
        }
    }

    /** Before the lifted node moves to this position. */
    void settle(int node, int to) {
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int other = neighbour[slot];
            int step =
                    position[other] > position[node] ? (position[other] <= to ? 1 : 0) : position[other] >= to ? -1 : 0;
            rightward[other] += step * weight[slot];
            rightward[node] -= step * weight[slot];
            tie[other] = 0;
        }
    }

    /** A short walk finds balances by bisection; for a long one it pays to write them all down. */
    private void lift(int node, boolean tabulate, Effort effort) {
        tabulated = tabulate;
        endCount = 0;
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            if (tie[neighbour[slot]] == 0 && weight[slot] > 0) {
                ends[endCount++] = position[neighbour[slot]];
            }
            tie[neighbour[slot]] += weight[slot];
        }
        float running = (float) -total[node];
        if (tabulate) {
            for (int other : order) {
                balance[other] = running + tie[other];
                running += 2 * tie[other];
            }
            balance[node] = 0;
        } else {
            Arrays.sort(ends, 0, endCount);
            ends[endCount] = Integer.MAX_VALUE;
            for (int i = 0; i < endCount; i++) {
                balanceBelow[i] = running;
                running += 2 * tie[order[ends[i]]];
            }
            balanceBelow[endCount] = running;
        }
        effort.spend(100 + 20L * endCount + (tabulate ? order.length : 0));
    }

    /**
     * Passing a node changes only the pairs of one of its edges with one of the lifted node's. If their far ends lie on one
     * side, the pair turns from crossing to nested or back; if not, from crossing to disjoint or back.
     */
    private void walk(int node, int step, int limit, double[] toll, double[] price, Effort effort) {
        double left = total[node] - rightward[node];
        double sum = 0;
        long slots = 0;
        for (int at = position[node] + step; at != limit + step; at += step) {
            int passed = order[at];
            double shared = tie[passed];
            left -= step < 0 ? shared : 0;
            double right = total[node] - left - shared;
            double passedRight = rightward[passed] - (step < 0 ? shared : 0);
            double passedLeft = total[passed] - shared - passedRight;
            double nestings =
                    balanceOfEdges(passed, node) - passedRight * (left + shared) + passedLeft * (right + shared);
            double crossings = passedRight * left - passedLeft * right - nestings;
            sum += step * (crossingCost * crossings + nestingCost * nestings);
            sum += step * ((left - right) * toll[passed] + (passedRight - passedLeft) * toll[node]);
            price[at] += sum;
            left += step > 0 ? shared : 0;
            slots += graph.degree(passed);
        }
        effort.spend((tabulated ? 1 : 6) * slots + 14L * Math.abs(limit - position[node]));
    }

    private float balanceOfEdges(int passed, int lifted) {
        float sum = 0;
        int last = graph.end(passed);
        if (tabulated) {
            for (int slot = graph.begin(passed); slot < last; slot++) {
                sum += weight[slot] * balance[neighbour[slot]];
            }
            return sum;
        }
        for (int slot = graph.begin(passed); slot < last; slot++) {
            int far = position[neighbour[slot]];
            int below = 0;
            for (int span = endCount + 1; span > 1; span -= span >> 1) {
                below += (span >> 1) & ((ends[below + (span >> 1) - 1] - far) >> 31);
            }
            sum += neighbour[slot] == lifted
                    ? 0
                    : weight[slot]
                            * (ends[below] == far
                                    ? (balanceBelow[below] + balanceBelow[below + 1]) / 2
                                    : balanceBelow[below]);
        }
        return sum;
    }
}
