package org.arcbook.solver.extension;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Extends a layout by one node and its edges: Remark 4.3 of Depian, Fink, Ganian and Nöllenburg, "The Parameterized
 * Complexity of Extending Stack Layouts" (GD 2024). Edges at one node never cross, so in each gap every edge takes the
 * first page on which it sees its old end. The paper's bound is O(n · m · |I|) for n nodes, m new edges and an instance
 * of size |I|. With visibility looked up it is O(|I| + n · m · ℓ) on ℓ pages, times log n on sparse pages.
 */
final class OneVertexExtension implements ExtensionAlgorithm {
    @Override
    public String label() {
        return "extension-one-vertex";
    }

    @Override
    public String description() {
        return "Extends a stack layout by one node and its edges, by trying each gap (exact).";
    }

    @Override
    public @Nullable String objection(OldAndNew partial) {
        if (partial.newNodes().length != 1) {
            return "it places exactly one new node, and the order lacks " + partial.newNodes().length + " of the nodes";
        }
        return partial.graph().degree(partial.newNodes()[0]) == partial.newEdges().length
                ? null
                : "every edge between two nodes of the order must have a page already";
    }

    @Override
    public Decision extend(OldAndNew partial, Book book, Effort effort) {
        Visibility visibility = Visibility.of(partial, book, effort);
        if (visibility == null) {
            return Decision.UNKNOWN;
        }
        int node = partial.newNodes()[0];
        int[] edges = partial.newEdges();
        int[] ends = Arrays.stream(edges)
                .map(edge -> visibility.spotOfOld(partial.graph().opposite(edge, node)))
                .toArray();
        int[] pages = new int[edges.length];
        // The edge that ruled out one gap is likely to rule out the next, so it is asked first.
        int next = 0;
        for (int gap = 0; gap < visibility.gapCount() && !effort.isOver(); gap++) {
            int fitted = 0;
            for (; fitted < edges.length; fitted++, next = (next + 1) % edges.length) {
                pages[next] = visibility.firstPage(Visibility.spotOfGap(gap), ends[next], effort);
                if (pages[next] < 0) {
                    break;
                }
            }
            if (fitted == edges.length) {
                Insertions placed = new Insertions(partial);
                placed.insert(0, node, gap);
                return placed.finish(book, edges, i -> pages[i]);
            }
        }
        return Backjumping.failure(effort);
    }
}
