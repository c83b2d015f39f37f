package org.arcbook.solver.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;

/**
 * Counts the crossings on stack pages and the nestings on queue pages in O(n + m log m) time, and plays riques and
 * deques through. Loops conflict with
 * nothing, and parallel edges on one page count once.
 */
public final class Checker {
    private Checker() {}

    /** Counts conflicts and widths; throws an {@link IllegalStateException} if this is no layout of the graph. */
    public static Audit audit(EdgeList graph, IntLayout layout) {
        int[] position = positions(graph, layout.order());
        int pages = layout.book().size();
        long[] conflicts = new long[pages];
        int[] widths = new int[pages];
        int[] edgeConflicts = new int[graph.edgeCount()];
        int[][] edgesByPage = edgesByPage(graph, layout);
        for (int page = 0; page < pages; page++) {
            int[] edges = edgesByPage[page];
            long[] spans = new long[edges.length];
            Arrays.setAll(
                    spans, i -> PageSpans.span(position[graph.source(edges[i])], position[graph.target(edges[i])]));
            PageSpans distinct = new PageSpans(spans);
            widths[page] = distinct.width();
            Kind kind = layout.book().kind(page);
            if (kind == Kind.RIQUE || kind == Kind.DEQUE) {
                DequeRun run = new DequeRun(graph, layout, edges);
                conflicts[page] = run.conflicts();
                IntStream.range(0, edges.length).forEach(i -> edgeConflicts[edges[i]] = run.conflictsOf(i));
                continue;
            }
            int[] counts = kind == Kind.STACK ? distinct.crossings() : distinct.nestings();
            conflicts[page] = Arrays.stream(counts).asLongStream().sum() / 2;
            for (int i = 0; conflicts[page] > 0 && i < edges.length; i++) {
                edgeConflicts[edges[i]] = counts[distinct.indexOf(spans[i])];
            }
        }
        return new Audit(conflicts, widths, edgeConflicts);
    }

    /** Whether these nodes appear in this relative order. */
    public static boolean keepsOrder(IntLayout layout, int[] nodes) {
        int matched = 0;
        for (int node : layout.order()) {
            if (matched < nodes.length && node == nodes[matched]) {
                matched++;
            }
        }
        return matched == nodes.length;
    }

    private static int[] positions(EdgeList graph, int[] order) {
        int[] position = new int[graph.nodeCount()];
        Arrays.fill(position, -1);
        require(order.length == position.length, "the order has the wrong length");
        for (int i = 0; i < order.length; i++) {
            require(position[order[i]] < 0, "a node stands twice in the order");
            position[order[i]] = i;
        }
        return position;
    }

    private static int[][] edgesByPage(EdgeList graph, IntLayout layout) {
        require(layout.pages().length == graph.edgeCount(), "not every edge has a page");
        int[] load = new int[layout.book().size()];
        for (int e = 0; e < graph.edgeCount(); e++) {
            require(layout.page(e) >= 0 && layout.page(e) < load.length, "an edge is on a page that does not exist");
            load[layout.page(e)] += graph.source(e) == graph.target(e) ? 0 : 1;
        }
        int[][] edges = new int[load.length][];
        Arrays.setAll(edges, page -> new int[load[page]]);
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (graph.source(e) != graph.target(e)) {
                edges[layout.page(e)][--load[layout.page(e)]] = e;
            }
        }
        return edges;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException("Not a layout of this graph: " + fault + ".");
        }
    }
}
