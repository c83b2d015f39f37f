package org.arcbook.solver.extension;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * An exact algorithm for extending a layout on stack pages. Its caller has made sure that the old edges have no conflict,
 * and that every new edge may take any page.
 */
public interface ExtensionAlgorithm {
    /** The name by which a problem asks for it. */
    String label();

    /** One sentence for users. */
    String description();

    /** Why it cannot take this instance, as the end of a sentence; null if it can. */
    default @Nullable String objection(OldAndNew partial) {
        return null;
    }

    /** The book has only stacks, and may have empty ones after the listed pages. Spends about a tick a nanosecond. */
    Decision extend(OldAndNew partial, Book book, Effort effort);
}
