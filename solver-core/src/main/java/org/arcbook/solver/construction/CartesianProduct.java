package org.arcbook.solver.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.structure.CartesianFactors;
import org.arcbook.solver.structure.Cycles;
import org.jspecify.annotations.Nullable;

/** Layouts of a Cartesian product: a copy of the innermost factor for each node of the next, and so on outwards. */
final class CartesianProduct {
    private CartesianProduct() {}

    /**
     * The innermost factor takes its own stacks. Each other must be bipartite, and takes as many as it needs for pages that
     * are matchings: copies on its two sides face opposite ways, so the edges between two copies nest (Bernhart and Kainen
     * 1979). The d-cube gets d - 1 stacks, or d if all must be matchings.
     */
    static @Nullable IntLayout onStacks(IntGraph graph, CartesianFactors product, boolean matchings) {
        List<IntGraph> factors = product.factors();
        int[] inwardOut = Permutations.sortedBy(
                factors.size(),
                f -> Cycles.sides(factors.get(f)) == null
                        ? Integer.MIN_VALUE
                        : -factors.get(f).nodeCount());
        int[] position = new int[graph.nodeCount()];
        int[][] pagesOfFactor = new int[factors.size()][];
        int pages = 0;
        int span = 1;
        for (int f : inwardOut) {
            IntGraph factor = factors.get(f);
            int[] side = span == 1 ? new int[factor.nodeCount()] : Cycles.sides(factor);
            if (side == null) {
                return null;
            }
            IntLayout layout = span == 1 && !matchings
                    ? best(factor, Kind.STACK)
                    : onMatchings(factor, best(factor, Kind.STACK).order());
            for (int node = 0; node < position.length; node++) {
                int at = product.coordinate(node, f);
                position[node] =
                        layout.position(at) * span + (side[at] == 0 ? position[node] : span - 1 - position[node]);
            }
            int first = pages;
            pagesOfFactor[f] =
                    Arrays.stream(layout.pages()).map(page -> first + page).toArray();
            pages += layout.book().size();
            span *= factor.nodeCount();
        }
        int[] page = new int[graph.edgeCount()];
        for (int e = 0; e < page.length; e++) {
            boolean crossesNothing = Math.abs(position[graph.source(e)] - position[graph.target(e)]) == 1;
            page[e] = crossesNothing && !matchings
                    ? pages - 1
                    : pagesOfFactor[product.factorOf(e)][product.edgeInFactor(e)];
        }
        return new IntLayout(Book.of(pages, 0), Permutations.inverse(position), page);
    }

    /** All copies face one way, so the edges between two copies do not nest (Wood 2005). */
    static IntLayout onQueues(IntGraph graph, CartesianFactors product) {
        List<IntGraph> factors = product.factors();
        int[] position = new int[graph.nodeCount()];
        int span = 1;
        for (int f :
                Permutations.sortedBy(factors.size(), each -> -factors.get(each).nodeCount())) {
            IntLayout layout = best(factors.get(f), Kind.QUEUE);
            for (int node = 0; node < position.length; node++) {
                position[node] += span * layout.position(product.coordinate(node, f));
            }
            span *= factors.get(f).nodeCount();
        }
        return GreedyPages.assign(graph, Permutations.inverse(position), Kind.QUEUE);
    }

    private static IntLayout best(IntGraph factor, Kind kind) {
        IntLayout greedy = GreedyPages.assign(factor, StartOrders.suiting(kind, factor, new SplittableRandom(1)), kind);
        return Constructions.below(greedy.book().size(), kind, factor).stream()
                .reduce(greedy, (worse, better) -> better);
    }

    /** First fit on stacks on which no two edges share a node. */
    private static IntLayout onMatchings(IntGraph factor, int[] order) {
        Spans spans = new Spans(factor, order);
        List<IntList> open = new ArrayList<>();
        int[] page = new int[spans.size()];
        for (int edge : spans.byLeftThenLongest()) {
            while (page[edge] < open.size() && !takes(open.get(page[edge]), edge, spans)) {
                page[edge]++;
            }
            if (page[edge] == open.size()) {
                open.add(new IntList());
            }
            open.get(page[edge]).add(edge);
        }
        return new IntLayout(Book.of(open.size(), 0), order, page);
    }

    private static boolean takes(IntList stack, int edge, Spans spans) {
        while (!stack.isEmpty() && spans.right(stack.last()) < spans.left(edge)) {
            stack.pop();
        }
        return stack.isEmpty()
                || (spans.left(stack.last()) < spans.left(edge) && spans.right(edge) < spans.right(stack.last()));
    }
}
