package org.arcbook.solver.search.moves;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.search.pages.Fenwick;

/** Fills a {@link ConflictTable} for unit weights in O(k (n + m) log n) time, where comparing all pairs takes m squared. */
final class InitialCosts {
    private InitialCosts() {}

    /** Edges with a negative page cost nobody anything. */
    static int[] of(IntGraph graph, IntLayout layout, PageConflicts conflicts) {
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
        if (conflicts.hasMatching()) {
            addMeetings(graph, layout, conflicts, cost);
        }
        return cost;
    }

    /** Counts all edges at a node by page, and takes those to the same neighbour off again. */
    private static void addMeetings(IntGraph graph, IntLayout layout, PageConflicts conflicts, int[] cost) {
        for (int node = 0; node < graph.nodeCount(); node++) {
            List<Integer> slots =
                    IntStream.range(graph.begin(node), graph.end(node)).boxed().collect(Collectors.toList());
            addAmong(slots, 1, graph, layout, conflicts, cost);
            slots.stream()
                    .collect(Collectors.groupingBy(graph::neighbourAt))
                    .values()
                    .forEach(parallel -> addAmong(parallel, -1, graph, layout, conflicts, cost));
        }
    }

    private static void addAmong(
            List<Integer> slots, int sign, IntGraph graph, IntLayout layout, PageConflicts conflicts, int[] cost) {
        int[] onPage = new int[layout.book().size()];
        slots.stream()
                .mapToInt(slot -> layout.page(graph.edgeAt(slot)))
                .filter(p -> p >= 0)
                .forEach(p -> onPage[p] += sign * conflicts.meeting[p]);
        for (int slot : slots) {
            for (int p = 0; p < onPage.length; p++) {
                cost[graph.edgeAt(slot) * onPage.length + p] += onPage[p];
            }
        }
    }
}
