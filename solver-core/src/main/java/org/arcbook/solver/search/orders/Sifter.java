package org.arcbook.solver.search.orders;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;

/**
 * Improves an order as if all edges lay on one page, where a conflict costs the product of its edges' weights. It lifts a
 * node and prices a stretch of positions in one walk, in time linear in the edges passed (sifting; Baur and Brandes 2004).
 */
public final class Sifter {
    private final IntGraph graph;
    private final int[] order;
    private final int[] position;
    private final int[] neighbour;
    /** Indexed like the graph's slots. */
    private final float[] weight;

    private final double[] total;
    /** For each node, the weight of its edges that lead to the right. */
    private final double[] rightward;

    private final double[] price;
    private final double crossingCost;
    private final double nestingCost;
    private final SplittableRandom random;

    /** For each node, the lifted node's weight that leads to its left, less the weight that leads to its right. */
    private final float[] balance;
    /** For each node, the weight of its edges to the lifted node. */
    private final float[] tie;

    private final int[] ends;
    private final float[] balanceBelow;
    private int endCount;
    private boolean tabulated;

    private int[] cell;
    private double[] inner;
    private double[] size;
    private double lengthCost;

    /** A stack share of 1 counts crossings, 0 counts nestings. Every edge weighs 1 at first. */
    public Sifter(IntGraph graph, int[] start, double stackShare, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        crossingCost = stackShare;
        nestingCost = 1 - stackShare;
        int n = graph.nodeCount();
        order = start.clone();
        position = Permutations.inverse(order);
        neighbour = new int[2 * graph.edgeCount()];
        Arrays.setAll(neighbour, graph::neighbourAt);
        weight = new float[neighbour.length];
        total = new double[n];
        rightward = new double[n];
        price = new double[n];
        balance = new float[n];
        tie = new float[n];
        ends = new int[n + 1];
        balanceBelow = new float[n + 1];
        cell = new int[n];
        inner = new double[n];
        size = new double[n];
        weigh(edge -> 1);
    }

    public void weigh(IntToDoubleFunction weightOfEdge) {
        for (int node = 0; node < order.length; node++) {
            total[node] = 0;
            rightward[node] = 0;
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                weight[slot] = (float) weightOfEdge.applyAsDouble(graph.edgeAt(slot));
                total[node] += weight[slot];
                rightward[node] += position[neighbour[slot]] > position[node] ? weight[slot] : 0;
            }
        }
    }

    /** A node passes only nodes of its own cell. */
    public void confine(int[] cellOfNode) {
        cell = cellOfNode;
    }

    /** Lets each node stand for a cluster: an edge that passes over it nests its inner weight, and grows by its size. */
    void inflate(double[] innerWeight, double[] nodeCounts, double costOfLength) {
        inner = innerWeight;
        size = nodeCounts;
        lengthCost = costOfLength;
    }

    public int[] order() {
        return order.clone();
    }

    /** Moves the node to a position drawn by its Boltzmann weight, past at most {@code reach} edges. Returns the gain. */
    public double sift(int node, long reach, double temperature, Effort effort) {
        int from = position[node];
        int high = limit(node, 1, reach);
        int low = limit(node, -1, reach);
        lift(node, 6L * (high - low) * (1 + neighbour.length / order.length) > order.length, effort);
        price[from] = 0;
        walk(node, 1, high, effort);
        walk(node, -1, low, effort);
        int to = draw(low, high, temperature);
        int step = Integer.signum(to - from);
        for (int at = from; at != to; at += step) {
            int passed = order[at + step];
            order[at] = passed;
            position[passed] = at;
            rightward[passed] += step * tie[passed];
            rightward[node] -= step * tie[passed];
        }
        order[to] = node;
        position[node] = to;
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            tie[neighbour[slot]] = 0;
        }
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
    private void walk(int node, int step, int limit, Effort effort) {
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
            double over = left - right;
            double passedOver = passedRight - passedLeft;
            sum += step
                    * (crossingCost * crossings
                            + nestingCost * (nestings + over * inner[passed] + passedOver * inner[node])
                            + lengthCost * (over * size[passed] + passedOver * size[node]));
            price[at] = sum;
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

    private int draw(int low, int high, double temperature) {
        double least = 0;
        for (int at = low; at <= high; at++) {
            least = price[at] < least ? price[at] : least;
        }
        int chosen = low;
        double sum = 0;
        for (int at = low; at <= high; at++) {
            double excess = price[at] - least;
            if (excess <= 7 * temperature) {
                double chance = excess == 0 ? 1 : Math.exp(-excess / temperature);
                sum += chance;
                chosen = random.nextDouble() * sum < chance ? at : chosen;
            }
        }
        return chosen;
    }
}
