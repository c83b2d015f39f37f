package org.arcbook.solver.extension;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Extends a layout that lacks only edges: Lemma 3.1 and Theorem 3.2 of Depian, Fink, Ganian and Nöllenburg, "The
 * Parameterized Complexity of Extending Stack Layouts" (GD 2024). Edges that fit on enough pages are set aside, and the
 * others branch over theirs; see {@link PageChoice}. Takes O(m^m · |I|) time for m new edges and an instance of size
 * |I|. The old layout is read once, not in every branch.
 */
final class EdgesExtension implements ExtensionAlgorithm {
    @Override
    public String label() {
        return "extension-edges";
    }

    @Override
    public String description() {
        return "Extends a stack layout that lacks only edges, by branching over their pages (exact).";
    }

    @Override
    public @Nullable String objection(OldAndNew partial) {
        int missing = partial.newNodes().length;
        return missing == 0 ? null : "it places edges only, and the order lacks " + missing + " of the nodes";
    }

    @Override
    public Decision extend(OldAndNew partial, Book book, Effort effort) {
        Visibility visibility = Visibility.of(partial, book, effort);
        if (visibility == null) {
            return Decision.UNKNOWN;
        }
        Insertions none = new Insertions(partial);
        PageChoice choice = new PageChoice(partial, visibility, none, partial.newEdges(), effort);
        if (choice.solve()) {
            return none.finish(book, partial.newEdges(), choice::pageOf);
        }
        return choice.isRefuted() ? Decision.NO : Decision.UNKNOWN;
    }
}
