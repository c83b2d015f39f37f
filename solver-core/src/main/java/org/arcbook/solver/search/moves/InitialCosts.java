package org.arcbook.solver.search.moves;

import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.search.pages.Fenwick;

/** Fills a {@link ConflictTable} for unit weights in O(k (n + m) log n) time, where comparing all pairs takes m squared. */
final class InitialCosts {
    private InitialCosts() {}

    /** Edges with a negative page cost nobody anything. */
    static int[] of(IntGraph graph, IntLayout layout) {
        int k = layout.book().size();
        int n = graph.nodeCount();
        int[] cost = new int[graph.edgeCount() * k];
        Spans spans = new Spans(graph, layout.order());
        int[] edges = spans.byLeftThenShortest();
        for (int p = 0; p < k; p++) {
            Kind kind = layout.book().kind(p);
            int[] startsBefore = new int[n + 1];
            for (int e : edges) {
                startsBefore[spans.left(e) + 1] += layout.page(e) == p ? 1 : 0;
            }
            for (int at = 0; at < n; at++) {
                startsBefore[at + 1] += startsBefore[at];
            }
            Fenwick rights = new Fenwick(n);
            for (int i = 0, entered = 0; i < edges.length; i++) {
                int left = spans.left(edges[i]);
                int right = spans.right(edges[i]);
                for (; spans.left(edges[entered]) < left; entered++) {
                    if (layout.page(edges[entered]) == p) {
                        rights.add(spans.right(edges[entered]));
                    }
                }
                cost[edges[i] * k + p] = rights.conflictsOf(left, right, kind);
            }
            rights = new Fenwick(n);
            for (int i = edges.length - 1, entered = i; i >= 0; i--) {
                int left = spans.left(edges[i]);
                int right = spans.right(edges[i]);
                for (; spans.left(edges[entered]) > left; entered--) {
                    if (layout.page(edges[entered]) == p) {
                        rights.add(spans.right(edges[entered]));
                    }
                }
                int crossing = startsBefore[right] - startsBefore[left + 1] - rights.below(right + 1);
                cost[edges[i] * k + p] += kind.conflicts(crossing, rights.below(right));
            }
        }
        return cost;
    }
}
