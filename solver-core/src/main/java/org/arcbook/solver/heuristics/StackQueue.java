package org.arcbook.solver.heuristics;

import java.util.ArrayList;
import java.util.List;
import org.arcbook.solver.heuristics.Pages.Page;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.search.pages.Fenwick;

/**
 * The stack-queue heuristic of de Col, Klute and Nöllenburg (2019) on k pages, in O(k (n + m log n)) time. A sweep gives
 * each edge its page when it reaches the edge's right end. A page costs the conflicts with the edges that are on it, plus
 * 1/k for each conflict with an edge that is still open and may come to share it. On two pages that is the paper's 0.5.
 *
 * <p>The paper walks a stack and a queue of the open edges and keeps counters on each, in O(m²) time. Counting the ends of
 * edges by position gives the same numbers. Edges that end at one node have no conflict, and so do not count each other.
 */
final class StackQueue {
    private StackQueue() {}

    /** False if the deadline passes first. */
    static boolean assign(Spans spans, int nodeCount, Pages pages, Deadline deadline) {
        int[] edges = Permutations.sortedBy(spans.size(), spans::right);
        Fenwick unfinishedLefts = new Fenwick(nodeCount);
        for (int edge : edges) {
            unfinishedLefts.add(spans.left(edge));
        }
        List<Page> chosen = new ArrayList<>();
        int end = 0;
        while (end < edges.length) {
            int first = end;
            int right = spans.right(edges[first]);
            for (; end < edges.length && spans.right(edges[end]) == right; end++) {
                unfinishedLefts.remove(spans.left(edges[end]));
            }
            chosen.clear();
            for (int i = first; i < end; i++) {
                if (deadline.hasPassed()) {
                    return false;
                }
                chosen.add(choose(spans.left(edges[i]), right, unfinishedLefts, pages));
            }
            for (int i = first; i < end; i++) {
                chosen.get(i - first).add(edges[i]);
            }
        }
        return true;
    }

    /** All edges on the pages end before {@code right}, and all unfinished ones after it. */
    private static Page choose(int left, int right, Fenwick unfinishedLefts, Pages pages) {
        int aboveInStack = unfinishedLefts.below(right) - unfinishedLefts.below(left + 1);
        int aheadInQueue = unfinishedLefts.below(left);
        long k = pages.size();
        return pages.cheapest(page -> page.isStack()
                ? k * (page.startingBefore(left) - page.endingBefore(left + 1)) + aboveInStack
                : k * (page.startingBefore(right) - page.startingBefore(left + 1)) + aheadInQueue);
    }
}
