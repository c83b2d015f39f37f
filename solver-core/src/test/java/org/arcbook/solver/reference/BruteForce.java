package org.arcbook.solver.reference;

import java.util.Arrays;
import java.util.function.Predicate;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;

/** Tries every order and every assignment of pages. It shares no logic with the solver. */
public final class BruteForce {
    private BruteForce() {}

    public static boolean conflict(Kind kind, int a, int b, int c, int d) {
        if (a == c || a == d || b == c || b == d || a == b || c == d) {
            return false;
        }
        int insideFirst = (between(a, b, c) ? 1 : 0) + (between(a, b, d) ? 1 : 0);
        int insideSecond = (between(c, d, a) ? 1 : 0) + (between(c, d, b) ? 1 : 0);
        return kind == Kind.STACK ? insideFirst == 1 : insideFirst == 2 || insideSecond == 2;
    }

    public static boolean conflict(Kind kind, IntGraph graph, int[] position, int e, int f) {
        return conflict(
                kind,
                position[graph.source(e)],
                position[graph.target(e)],
                position[graph.source(f)],
                position[graph.target(f)]);
    }

    private static boolean between(int a, int b, int x) {
        return (x - a) * (x - b) < 0;
    }

    /** Whether some positions of the nodes, with the fixed ones in their order, pass the test. */
    public static boolean anyPositions(int nodes, int[] fixedOrder, Predicate<int[]> test) {
        int[] previous = new int[nodes];
        Arrays.fill(previous, -1);
        for (int i = 1; i < fixedOrder.length; i++) {
            previous[fixedOrder[i]] = fixedOrder[i - 1];
        }
        int[] position = new int[nodes];
        Arrays.fill(position, -1);
        return place(position, 0, previous, test);
    }

    private static boolean place(int[] position, int at, int[] previous, Predicate<int[]> test) {
        if (at == position.length) {
            return test.test(position);
        }
        for (int node = 0; node < position.length; node++) {
            if (position[node] < 0 && (previous[node] < 0 || position[previous[node]] >= 0)) {
                position[node] = at;
                if (place(position, at + 1, previous, test)) {
                    return true;
                }
                position[node] = -1;
            }
        }
        return false;
    }

    public static boolean fits(IntGraph graph, Book book, int... fixedOrder) {
        return anyPositions(graph.nodeCount(), fixedOrder, position -> colourable(graph, book, position));
    }

    private static boolean colourable(IntGraph graph, Book book, int[] position) {
        int m = graph.edgeCount();
        if (m > 64) {
            throw new IllegalArgumentException("too many edges for brute force");
        }
        long[][] clashes = new long[2][m];
        for (int e = 0; e < m; e++) {
            for (int f = 0; f < e; f++) {
                for (int kind = 0; kind < clashes.length; kind++) {
                    if (conflict(kind == 0 ? Kind.STACK : Kind.QUEUE, graph, position, e, f)) {
                        clashes[kind][e] |= 1L << f;
                        clashes[kind][f] |= 1L << e;
                    }
                }
            }
        }
        return colour(book, clashes, new long[book.size()], m == 64 ? -1 : (1L << m) - 1);
    }

    /** Branches on the edge with the fewest pages left; one that clashes with no open edge just takes a page. */
    private static boolean colour(Book book, long[][] clashes, long[] onPage, long open) {
        int chosen = -1;
        int fewest = Integer.MAX_VALUE;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int e = Long.numberOfTrailingZeros(rest);
            int choices = 0;
            for (int p = 0; p < onPage.length; p++) {
                long clash = clashes[book.kind(p).ordinal()][e];
                if ((clash & (onPage[p] | open)) == 0) {
                    return colour(book, clashes, onPage, open & ~(1L << e));
                }
                choices += (clash & onPage[p]) == 0 ? 1 : 0;
            }
            if (choices < fewest) {
                chosen = e;
                fewest = choices;
            }
        }
        for (int p = 0; chosen >= 0 && p < onPage.length; p++) {
            if ((clashes[book.kind(p).ordinal()][chosen] & onPage[p]) == 0) {
                onPage[p] |= 1L << chosen;
                boolean done = colour(book, clashes, onPage, open & ~(1L << chosen));
                onPage[p] &= ~(1L << chosen);
                if (done) {
                    return true;
                }
            }
        }
        return chosen < 0;
    }

    public static long conflicts(IntGraph graph, IntLayout layout) {
        int[] position = Permutations.inverse(layout.order());
        long count = 0;
        for (int e = 0; e < graph.edgeCount(); e++) {
            for (int f = 0; f < e; f++) {
                if (layout.page(e) == layout.page(f)
                        && conflict(layout.book().kind(layout.page(e)), graph, position, e, f)) {
                    count++;
                }
            }
        }
        return count;
    }
}
