package org.arcbook.solver.search.lifting;

import java.util.List;
import java.util.SplittableRandom;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.structure.CartesianFactors;
import org.arcbook.solver.structure.Cycles;
import org.jspecify.annotations.Nullable;

/** Takes the smallest suitable factor off a Cartesian product, and lifts by laying copies of the rest side by side. */
final class ProductLift {
    private ProductLift() {}

    /** Null if the graph is no product, or on stacks has no bipartite factor. */
    static @Nullable Lift of(IntGraph graph, Kind kind, SplittableRandom random) {
        CartesianFactors product = CartesianFactors.of(graph);
        if (product == null) {
            return null;
        }
        List<IntGraph> factors = product.factors();
        for (int f :
                Permutations.sortedBy(factors.size(), each -> factors.get(each).edgeCount())) {
            // The edges between two copies must nest on a stack, so there the copies face opposite ways.
            int[] facing = kind == Kind.STACK
                    ? Cycles.sides(factors.get(f))
                    : new int[factors.get(f).nodeCount()];
            if (facing != null) {
                int[] place = Permutations.inverse(StartOrders.suiting(kind, factors.get(f), random));
                int size = graph.nodeCount() / place.length;
                Lift lift = new Lift(graph, without(f, product, graph.nodeCount()), (node, at) -> {
                    int copy = product.coordinate(node, f);
                    return place[copy] * size + (facing[copy] == 0 ? at[node] : size - 1 - at[node]);
                });
                IntLayout any = GreedyPages.assign(lift.coarse, Permutations.identity(size), kind);
                lift.addedPages = lift.layout(any, kind, random).book().size()
                        - any.book().size();
                return lift;
            }
        }
        return null;
    }

    /** Each node's number in the product of the other factors. */
    private static int[] without(int factor, CartesianFactors product, int nodes) {
        int[] cell = new int[nodes];
        for (int f = 0; f < product.factors().size(); f++) {
            for (int node = 0; f != factor && node < nodes; node++) {
                cell[node] = cell[node] * product.factors().get(f).nodeCount() + product.coordinate(node, f);
            }
        }
        return cell;
    }
}
