package org.arcbook.solver.search.pages;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.problem.PageLimits;

/** Gives the edges pages in a given book in one sweep, each where it meets the fewest earlier ones: O(k m log n) time. */
public final class SweptPages {
    /** Beyond this many cells of tallies, pages are only dealt out in turn. */
    private static final double MOST_CELLS = 5e7;

    private SweptPages() {}

    /** Every edge must be allowed on some page. */
    public static IntLayout assign(IntGraph graph, int[] order, Book book, PageLimits limits) {
        Spans spans = new Spans(graph, order);
        boolean tallies = (double) book.size() * (order.length + graph.edgeCount()) < MOST_CELLS;
        Fenwick[] rights = new Fenwick[tallies ? book.size() : 0];
        Arrays.setAll(rights, page -> new Fenwick(order.length));
        int[] page = new int[graph.edgeCount()];
        int[] edges = spans.byLeftThenLongest();
        for (int i = 0, entered = 0; i < edges.length; i++) {
            int left = spans.left(edges[i]);
            int right = spans.right(edges[i]);
            for (; tallies && spans.left(edges[entered]) < left; entered++) {
                rights[page[edges[entered]]].add(spans.right(edges[entered]));
            }
            long least = Long.MAX_VALUE;
            for (int turn = 0; turn < book.size() && least > 0; turn++) {
                int p = tallies ? turn : (i + turn) % book.size();
                if (limits.allows(edges[i], p)) {
                    long cost = tallies ? rights[p].conflictsOf(left, right, book.kind(p)) : 0;
                    page[edges[i]] = cost < least ? p : page[edges[i]];
                    least = Math.min(least, cost);
                }
            }
        }
        return new IntLayout(book, order, page);
    }
}
