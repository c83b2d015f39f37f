package org.arcbook.solver.construction;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * A stack for each node of a vertex cover, or a queue for every two. The latter is the optimal layout of Heath and
 * Rosenberg (1992) on a complete or a complete bipartite graph.
 */
final class VertexCover {
    private VertexCover() {}

    /** Null if the cover that is found needs more pages. */
    static @Nullable IntLayout layout(IntGraph graph, Kind kind, int mostPages) {
        int perPage = kind == Kind.STACK ? 1 : 2;
        int[] cover = find(graph, (long) perPage * mostPages);
        if (cover == null) {
            return null;
        }
        int n = graph.nodeCount();
        int pages = (cover.length + perPage - 1) / perPage;
        int[] pageOf = new int[n];
        Arrays.fill(pageOf, pages);
        int[] place = new int[n];
        for (int i = 0; i < cover.length; i++) {
            pageOf[cover[i]] = i / perPage;
            place[cover[i]] = i % 2 == 0 ? i - n : n - i;
        }
        // The cover stands at both ends, from the outside in. So every edge of a queue ends at the first or the last
        // node that the queue touches, and none lies strictly inside another.
        int[] page = new int[graph.edgeCount()];
        Arrays.setAll(page, e -> Math.min(pageOf[graph.source(e)], pageOf[graph.target(e)]));
        Book book = kind == Kind.STACK ? Book.of(pages, 0) : Book.of(0, pages);
        return new IntLayout(book, Permutations.sortedBy(n, node -> place[node]), page);
    }

    /** What a greedy independent set leaves, when it takes nodes of low degree first. */
    private static int @Nullable [] find(IntGraph graph, long limit) {
        boolean[] covering = new boolean[graph.nodeCount()];
        IntList cover = new IntList();
        for (int node : Permutations.sortedBy(graph.nodeCount(), graph::degree)) {
            for (int slot = graph.begin(node); !covering[node] && slot < graph.end(node); slot++) {
                int next = graph.neighbourAt(slot);
                if (!covering[next]) {
                    covering[next] = true;
                    cover.add(next);
                }
            }
            if (cover.size() > limit) {
                return null;
            }
        }
        return cover.toArray();
    }
}
