package org.arcbook.solver.search.pages;

import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;

/** Counts a layout's conflicts for the algorithms, on any number of stacks and queues in O(n + m log m) time. */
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
            Kind kind = layout.book().kind(page);
            count += kind.hasOneLane()
                    ? rights.conflictsOf(left, spans.right(edges[i]), kind)
                    : withLater(i, edges, spans, layout);
        }
        return count;
    }

    /** The conflicts of one of the sorted edges with those that follow it on its page and start before it ends. */
    private static int withLater(int index, int[] edges, Spans spans, IntLayout layout) {
        int edge = edges[index];
        int count = 0;
        for (int i = index + 1;
                i < edges.length
                        && layout.page(edges[i]) == layout.page(edge)
                        && spans.left(edges[i]) < spans.right(edge);
                i++) {
            int other = edges[i];
            count += layout.lane(edge)
                            .conflict(
                                    spans.left(edge),
                                    spans.right(edge),
                                    layout.lane(other),
                                    spans.left(other),
                                    spans.right(other))
                    ? 1
                    : 0;
        }
        return count;
    }
}
