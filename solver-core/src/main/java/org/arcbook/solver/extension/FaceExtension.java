package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.jspecify.annotations.Nullable;

/**
 * Lemma 7.1 and Theorem 7.2 of Depian, Fink, Ganian and Nöllenburg, "The Parameterized Complexity of Extending Stack
 * Layouts" (GD 2024). The old ends of new edges cut the spine into super intervals. A branch fixes the order of the new
 * nodes, their super intervals, the pages of the new edges and the depths of the faces they run in. That settles the
 * crossings among new edges, and a dynamic program finds gaps in which no new edge crosses an old one.
 *
 * <p>For k new nodes, m new edges, ℓ pages and page width ω there are O(ℓ^m · k! · (2m + 1)^k · (ω + 1)^m) branches. The
 * paper spends O(k · m · |I|) time on each, for an instance of size |I|. Here the program looks up where a face ends
 * instead of walking there, in O(k · m · |I| log |I|) time at worst, and it also runs on partial branches, which adds a
 * factor polynomial in k, m and ℓ.
 *
 * <p>Where the paper's sketch is filled in or mended:
 *
 * <ul>
 *   <li>Two faces of equal depth can meet at an old node, so the depths of two neighbouring gaps do not show that a face
 *       was left. The program goes by the right end of the face's own edge.
 *   <li>The sketch tests a new node's preceding neighbours. Its old neighbours on both sides have to be tested, and such
 *       a neighbour lies on several faces. An edge counts as half placed only if both its ends are new.
 *   <li>An edge with an old end needs no depth: what that end sees on the page is a condition on one node alone. The
 *       branches for its depths are merged, so only edges between new nodes count in the exponent of ω + 1.
 *   <li>The paper's count has m^k and ω^m, but there are up to 2m + 1 super intervals, and depths run from 0 to ω.
 * </ul>
 *
 * <p>Pruning: a node tries only super intervals from which it sees its old neighbours, and an edge only the depths of
 * faces that both ends can reach. A partial branch ends as soon as the program rejects it. Of the empty pages one is
 * tried. An edge does not branch if it has a page on which it hinders nothing. Isolated new nodes go to the right end.
 * Nothing recurses.
 */
final class FaceExtension implements ExtensionAlgorithm {
    @Override
    public String label() {
        return "extension-fpt";
    }

    @Override
    public String description() {
        return "Extends a partial stack layout by a dynamic program over super intervals and faces; for a few new nodes"
                + " and edges in a layout of any size.";
    }

    @Override
    public @Nullable String objection(OldAndNew partial) {
        return HeapShare.isEverAvailable(FaceInstance.bytes(partial, usefulPages(partial, 0)))
                ? null
                : "its tables for so many pages and new edges would not fit in memory";
    }

    @Override
    public Decision extend(OldAndNew partial, Book book, Effort effort) {
        int pages = Math.min(book.size(), usefulPages(partial, partial.newEdges().length));
        try (HeapShare share = HeapShare.reserve(FaceInstance.bytes(partial, pages))) {
            if (share == null) {
                return Decision.UNKNOWN;
            }
            FaceInstance instance = new FaceInstance(partial, pages);
            if (!instance.survey(effort)) {
                return Decision.UNKNOWN;
            }
            SuperIntervalBranching branching = new SuperIntervalBranching(instance, effort);
            DepthBranching found = branching.search();
            if (found == null) {
                return effort.isOver() ? Decision.UNKNOWN : Decision.NO;
            }
            IntStream placed = Arrays.stream(branching.order()).map(node -> instance.nodes[node]);
            return Decision.yes(layout(partial, book, placed, found));
        }
    }

    /** The pages up to the last with an old edge, and some more. */
    private static int usefulPages(OldAndNew partial, int more) {
        int edges = partial.graph().edgeCount();
        return IntStream.range(0, edges).map(partial::oldPage).max().orElse(OldAndNew.NEW) + 1 + more;
    }

    private static IntLayout layout(OldAndNew partial, Book book, IntStream placed, DepthBranching found) {
        IntStream isolated =
                Arrays.stream(partial.newNodes()).filter(node -> partial.graph().degree(node) == 0);
        int[] nodes = IntStream.concat(placed, isolated).toArray();
        int[] gaps = Arrays.copyOf(found.gaps(), nodes.length);
        Arrays.fill(gaps, found.gaps().length, gaps.length, partial.oldOrder().length);
        int[] pages = new int[partial.graph().edgeCount()];
        Arrays.setAll(pages, partial::oldPage);
        for (int i = 0; i < found.pages().length; i++) {
            pages[partial.newEdges()[i]] = found.pages()[i];
        }
        return new IntLayout(book, partial.orderWith(nodes, gaps), pages);
    }
}
