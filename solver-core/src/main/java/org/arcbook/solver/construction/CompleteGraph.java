package org.arcbook.solver.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.search.pages.GreedyPages;

/** Layouts of a complete graph, which serve every graph with as many nodes. */
final class CompleteGraph {
    private CompleteGraph() {}

    /** Takes ceil(n/2) stacks (Bernhart and Kainen 1979). Around a circle, the chords whose ends add up to 2p or 2p + 1 form a zigzag path. */
    static IntLayout onStacks(IntGraph graph) {
        int stacks = (graph.nodeCount() + 1) / 2;
        int[] page = new int[graph.edgeCount()];
        Arrays.setAll(page, e -> (graph.source(e) + graph.target(e)) / 2 % stacks);
        return new IntLayout(Book.of(stacks, 0), Permutations.identity(graph.nodeCount()), page);
    }

    /**
     * Takes about 3n/7 pages if n/7 are stacks. They hold the edges from the first nodes to the last, and under those two
     * cliques side by side. That leaves a band of edges whose largest rainbow has about 2n/7.
     */
    static IntLayout onBoth(IntGraph graph, int stacks) {
        int n = graph.nodeCount();
        int first = (n - 3 * stacks + 1) / 2;
        int[] page = new int[graph.edgeCount()];
        for (int e = 0; e < page.length; e++) {
            int left = Math.min(graph.source(e), graph.target(e));
            int right = Math.max(graph.source(e), graph.target(e));
            if (left < first && right >= n - stacks) {
                page[e] = Math.min(left, Math.max(right - (n - stacks), left - Math.max(0, first - stacks)));
            } else if (left >= first
                    && right < n - stacks
                    && (left - first) / (2 * stacks) == (right - first) / (2 * stacks)) {
                page[e] = (left + right) / 2 % stacks;
            } else {
                page[e] = -1;
            }
        }
        int[] rest = IntStream.range(0, page.length).filter(e -> page[e] < 0).toArray();
        IntLayout queues = GreedyPages.assign(graph.withOnly(rest), Permutations.identity(n), Kind.QUEUE);
        for (int i = 0; i < rest.length; i++) {
            page[rest[i]] = stacks + queues.page(i);
        }
        return new IntLayout(Book.of(stacks, queues.book().size()), queues.order(), page);
    }

    /**
     * Few conflicts on stacks: each takes a run of the sums of the ends round a circle (Damiani, D'Antona and Salemi 1994).
     * No layout of a complete graph with fewer is known.
     */
    static IntLayout withFewConflicts(IntGraph graph, Book stacks) {
        int n = graph.nodeCount();
        int each = n / stacks.size();
        int longer = n % stacks.size();
        int[] page = new int[graph.edgeCount()];
        for (int e = 0; e < page.length; e++) {
            int sum = (graph.source(e) + graph.target(e)) % n;
            page[e] = sum < longer * (each + 1) ? sum / (each + 1) : (sum - longer) / each;
        }
        return new IntLayout(stacks, Permutations.identity(n), page);
    }
}
