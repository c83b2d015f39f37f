package org.arcbook.solver.fixedorder;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** An exact algorithm for pages of one kind in a fixed order. */
public interface FixedOrderAlgorithm {
    /** The name by which a problem asks for it. */
    String label();

    /** One sentence for users. */
    String description();

    Kind kind();

    /** Why it cannot take this graph, as the end of a sentence; null if it can. Takes near-linear time. */
    default @Nullable String objection(IntGraph graph) {
        return null;
    }

    /** Whether the graph's parameter is small enough, as measured, for {@code auto} to give this algorithm turns. */
    default boolean isPromising(IntGraph graph) {
        return true;
    }

    /** The most pages that it can decide. */
    default int mostPages() {
        return Integer.MAX_VALUE;
    }

    /**
     * Whether the graph fits on this many pages, 1 or more. Spends about a tick a nanosecond.
     *
     * @throws OutOfRoom before it would exhaust the heap
     */
    Decision decide(IntGraph graph, int pages, Effort effort);

    /** Its "no" in words. */
    default String reasonAgainst(Book book) {
        return "The exact algorithm " + label() + " showed that in the given order the graph does not fit on " + book
                + ".";
    }
}
