package org.arcbook.solver.heuristics;

import org.arcbook.solver.heuristics.Pages.Page;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Deadline;

/**
 * eLen (Cimikowski 2002) and ceilFloor (Satsangi et al. 2013) on k pages, in O(k (n + m log n)) time. The edges go by
 * falling length, equal ones from left to right, each to the page where it has the fewest conflicts so far. eLen measures
 * along the spine, and ceilFloor the shorter way round the spine closed to a circle.
 *
 * <p>No earlier edge is shorter, so none lies within the stretch that gives an edge its length. That is why counting ends
 * is enough, where the papers compare all pairs of edges.
 */
final class LongestFirst {
    private final Spans spans;
    private final int nodeCount;
    private final boolean cyclic;

    LongestFirst(Spans spans, int nodeCount, boolean cyclic) {
        this.spans = spans;
        this.nodeCount = nodeCount;
        this.cyclic = cyclic;
    }

    /** False if the deadline passes first. */
    boolean assign(Pages pages, Deadline deadline) {
        for (int edge : Permutations.sort(spans.byLeftThenShortest(), each -> -length(each))) {
            if (deadline.hasPassed()) {
                return false;
            }
            pages.cheapest(page -> conflicts(edge, page)).add(edge);
        }
        return true;
    }

    private int length(int edge) {
        int along = spans.right(edge) - spans.left(edge);
        return cyclic ? Math.min(along, nodeCount - along) : along;
    }

    private int conflicts(int edge, Page page) {
        int left = spans.left(edge);
        int right = spans.right(edge);
        boolean goesRound = length(edge) < right - left;
        if (page.isStack()) {
            return goesRound ? page.endsIn(0, left) + page.endsIn(right + 1, nodeCount) : page.endsIn(left + 1, right);
        }
        // An edge that is measured round the back can only have others under it, and any other only above it.
        return goesRound
                ? page.endingBefore(right) - page.startingBefore(left + 1)
                : page.startingBefore(left) - page.endingBefore(right + 1);
    }
}
