package org.arcbook.solver.search.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Spans;

/** Gives the edges pages for a given order, in O(m log m) time and without conflicts. */
public final class GreedyPages {
    private GreedyPages() {}

    /** Uses pages of one kind: few stacks, or the fewest queues that the order allows. */
    public static IntLayout assign(IntGraph graph, int[] order, Kind kind) {
        Spans spans = new Spans(graph, order);
        return kind == Kind.STACK ? stacks(spans, order) : queues(spans, order);
    }

    /** Best fit: an edge goes under the open edge that ends soonest after it. */
    private static IntLayout stacks(Spans spans, int[] order) {
        int[] page = new int[spans.size()];
        List<IntList> openEnds = new ArrayList<>();
        TreeSet<Long> tops = new TreeSet<>();
        for (int edge : spans.byLeftThenLongest()) {
            while (!tops.isEmpty() && (tops.first() >> 32) <= spans.left(edge)) {
                int closing = Objects.requireNonNull(tops.pollFirst()).intValue();
                openEnds.get(closing).pop();
                tops.add(top(openEnds.get(closing).last(), closing));
            }
            Long fit = tops.ceiling(top(spans.right(edge), 0));
            if (fit == null) {
                page[edge] = openEnds.size();
                openEnds.add(new IntList());
                openEnds.get(page[edge]).add(Integer.MAX_VALUE);
            } else {
                page[edge] = fit.intValue();
                tops.remove(fit);
            }
            openEnds.get(page[edge]).add(spans.right(edge));
            tops.add(top(spans.right(edge), page[edge]));
        }
        return new IntLayout(Book.of(openEnds.size(), 0), order, page);
    }

    private static long top(int end, int page) {
        return ((long) end << 32) | page;
    }

    /** An edge's page is the size of the largest rainbow around it (Heath and Rosenberg). */
    private static IntLayout queues(Spans spans, int[] order) {
        int[] depth = spans.nestingDepths();
        return new IntLayout(Book.of(0, Arrays.stream(depth).max().orElse(-1) + 1), order, depth);
    }
}
