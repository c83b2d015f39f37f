package org.arcbook.solver.search.pages;

import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;

/** Counts a layout's conflicts for the algorithms, in O(n + m log m) time whatever the number of pages. */
public final class ConflictCount {
    private ConflictCount() {}

    /** Parallel edges count one by one. */
    public static long of(IntGraph graph, IntLayout layout) {
        Spans spans = new Spans(graph, layout.order());
        int[] edges = Permutations.sort(spans.byLeftThenShortest(), layout::page);
        Fenwick rights = new Fenwick(graph.nodeCount());
        long count = 0;
        for (int i = 0, first = 0, entered = 0; i < edges.length; i++) {
            int page = layout.page(edges[i]);
            if (page != layout.page(edges[first])) {
                for (; first < entered; first++) {
                    rights.remove(spans.right(edges[first]));
                }
                first = i;
                entered = i;
            }
            int left = spans.left(edges[i]);
            for (; spans.left(edges[entered]) < left; entered++) {
                rights.add(spans.right(edges[entered]));
            }
            count += rights.conflictsOf(
                    left, spans.right(edges[i]), layout.book().kind(page));
        }
        return count;
    }
}
