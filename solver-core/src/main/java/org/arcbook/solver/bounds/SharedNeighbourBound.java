package org.arcbook.solver.bounds;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A count for stacks that knows that pages cannot all be full. Close the spine to a polygon: a page with c chords has
 * n - 3 - c fewer than a triangulation, s - 3 for each face with s sides. The face at a side of the polygon is a triangle
 * only if the side's two nodes share a neighbour, and another one on each page. So two nodes with d fewer shared
 * neighbours than there are pages cannot stand side by side without d larger faces.
 *
 * <p>Such a face lacks a third of a chord for each side of the polygon that it has. It even lacks half a chord, except under
 * a chord that skips two nodes: there it lacks half a chord less in all, and there are n such places. A triangle may also
 * have a second side of the polygon that is no edge; each such side serves two triangles, and is itself an edge lost.
 */
public final class SharedNeighbourBound {
    /** A smaller polygon can be one face of too few sides. */
    private static final int LEAST_NODES = 6;

    private static final int ROUNDS = 80;
    /** Prices are whole numbers of this fraction, so that no rounding can overstate the bound. */
    private static final int UNIT = 1024;

    private SharedNeighbourBound() {}

    /** Whether the graph is so near to the plain count that {@link #against} may tell. */
    public static boolean isPromising(IntGraph graph, int stacks) {
        return graph.nodeCount() >= LEAST_NODES
                && graph.edgeCount() > 0.8 * Kind.STACK.capacity(graph.nodeCount(), stacks);
    }

    public static double ticks(IntGraph graph) {
        return 2.0 * ROUNDS * Math.pow(graph.nodeCount(), 2) + 4.0 * Math.pow(graph.edgeCount(), 2) / graph.nodeCount();
    }

    /** For a graph without parallel edges; null if the count cannot tell. */
    public static @Nullable Refutation against(IntGraph graph, int stacks) {
        int n = graph.nodeCount();
        long room = n < LEAST_NODES
                ? Long.MAX_VALUE
                : capacity(n, stacks, leastShortfall(shortfalls(graph, stacks), stacks));
        return graph.edgeCount() <= room
                ? null
                : new Refutation(
                        "The graph has a set of " + n + " nodes with " + graph.edgeCount()
                                + " edges among them. Its nodes share too few neighbours to fill the pages with triangles, so at most "
                                + room + " of those fit on " + Book.of(stacks, 0) + ".",
                        () -> Permutations.identity(graph.edgeCount()));
    }

    /** The most edges in an order whose sides have this shortfall in all. */
    static long capacity(int nodes, int stacks, long shortfall) {
        return Kind.STACK.capacity(nodes, stacks) - Math.max((shortfall + 2) / 3, (shortfall - nodes + 1) / 2);
    }

    /** For each two nodes, how many fewer neighbours they share than there are pages. */
    static int[][] shortfalls(IntGraph graph, int stacks) {
        int[][] shortfall = new int[graph.nodeCount()][graph.nodeCount()];
        Arrays.stream(shortfall).forEach(row -> Arrays.fill(row, stacks));
        for (int node = 0; node < shortfall.length; node++) {
            int[] neighbours = graph.neighbours(node);
            for (int u : neighbours) {
                for (int v : neighbours) {
                    shortfall[u][v] = Math.max(0, shortfall[u][v] - 1);
                }
            }
        }
        return shortfall;
    }

    /**
     * At most the shortfall of any circular order. Each node picks its two cheapest partners, and one that is picked too
     * often gets dearer; in an order each is picked twice, so the prices cancel out (a Lagrangian bound).
     */
    static long leastShortfall(int[][] shortfall, int stacks) {
        return leastShortfall(shortfall, stacks, new long[shortfall.length]);
    }

    /** The prices with which a verifier repeats the count, for nodes that should share this many neighbours. */
    public static long[] prices(IntGraph graph, int wanted) {
        long[] prices = new long[graph.nodeCount()];
        leastShortfall(shortfalls(graph, wanted), wanted, prices);
        return prices;
    }

    private static long leastShortfall(int[][] shortfall, int stacks, long[] bestPrices) {
        int n = shortfall.length;
        long[] price = new long[n];
        long most = 0;
        double step = UNIT * stacks / 10.0;
        for (int round = 0; round < ROUNDS; round++, step *= 0.95) {
            Worker.checkpoint();
            int[] picked = new int[n];
            long sum = 0;
            for (int node = 0; node < n; node++) {
                sum += pickTwo(node, shortfall[node], price, picked) - 2 * price[node];
            }
            if (sum > most) {
                most = sum;
                System.arraycopy(price, 0, bestPrices, 0, n);
            }
            for (int node = 0; node < n; node++) {
                price[node] += (long) (step * Math.min(4, picked[node] - 2));
            }
        }
        return (most + 2 * UNIT - 1) / (2 * UNIT);
    }

    private static long pickTwo(int node, int[] shortfall, long[] price, int[] picked) {
        int first = node;
        int second = node;
        long least = Long.MAX_VALUE;
        long next = Long.MAX_VALUE;
        for (int other = 0; other < price.length; other++) {
            long cost = (long) UNIT * shortfall[other] + price[other];
            if (other != node && cost < least) {
                second = first;
                next = least;
                first = other;
                least = cost;
            } else if (other != node && cost < next) {
                second = other;
                next = cost;
            }
        }
        picked[first]++;
        picked[second]++;
        return least + next;
    }
}
