package org.arcbook.solver.search.orders;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.work.Effort;

/**
 * Shortens the edges of an order for stacks that is too large for sifting to carry a node far. A node jumps beside one
 * of its neighbours, anywhere on the circle, at a price that looks at its own edges only: a chord over a share x of the
 * circle crosses about x(1 - x) of the other long ones.
 */
public final class Jumps {
    private static final int MOST_CANDIDATES = 8;

    private final IntGraph graph;
    private final IntToDoubleFunction weight;
    private final IntUnaryOperator cell;
    private final SplittableRandom random;

    /** A node jumps only beside a node of its own cell. */
    Jumps(IntGraph graph, IntToDoubleFunction weight, IntUnaryOperator cell, SplittableRandom random) {
        this.graph = graph;
        this.weight = weight;
        this.cell = cell;
        this.random = random;
    }

    public static Jumps of(IntGraph graph, Groups groups, SplittableRandom random) {
        return new Jumps(graph, edge -> 1, node -> groups.isEmpty() ? 0 : groups.parent(node), random);
    }

    /** Gives each node one jump. Noise of 1 outweighs an edge across the whole circle. */
    public int[] round(int[] order, double noise, Effort effort) {
        int[] position = Permutations.inverse(order);
        double blur = noise * order.length * order.length / 4;
        for (int node = 0; node < order.length; node++) {
            int degree = graph.degree(node);
            double least = price(node, position[node], position) + blur * random.nextDouble();
            for (int i = 0; i < Math.min(degree, MOST_CANDIDATES); i++) {
                int other =
                        graph.neighbourAt(graph.begin(node) + (degree > MOST_CANDIDATES ? random.nextInt(degree) : i));
                double price = price(node, position[other], position) + blur * random.nextDouble();
                if (price < least && cell.applyAsInt(other) == cell.applyAsInt(node)) {
                    least = price;
                    position[node] = position[other];
                }
            }
        }
        effort.spend(60L * graph.edgeCount() + 100L * order.length);
        return Permutations.sort(Permutations.random(order.length, random), node -> position[node]);
    }

    private double price(int node, int at, int[] position) {
        double price = 0;
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            double length = Math.abs(at - position[graph.neighbourAt(slot)]);
            price += weight.applyAsDouble(graph.edgeAt(slot)) * length * (position.length - length);
        }
        return price;
    }
}
