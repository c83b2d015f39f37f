package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Rules;

/** Which pairs of edges conflict on each page of a book. Each array has 1 for the pages on which such a pair does. */
final class PageConflicts {
    final int[] crossing;
    final int[] nesting;

    /** Two edges from one node to two others. */
    final int[] meeting;

    PageConflicts(Book book, IntPredicate isMatching) {
        crossing = new int[book.size()];
        nesting = new int[book.size()];
        meeting = new int[book.size()];
        Arrays.setAll(crossing, p -> book.kind(p).conflicts(1, 0));
        Arrays.setAll(nesting, p -> book.kind(p).conflicts(0, 1));
        Arrays.setAll(meeting, p -> isMatching.test(p) ? 1 : 0);
    }

    /** Those of the pages' kinds alone. */
    static PageConflicts of(Book book) {
        return new PageConflicts(book, page -> false);
    }

    /** With the matchings that the rules ask for. */
    static PageConflicts of(Book book, Rules rules) {
        return new PageConflicts(book, page -> rules.constraints().stream().anyMatch(each -> each.makesMatching(page)));
    }

    /** Whether a layout without these conflicts meets the constraint. */
    boolean covers(Constraint constraint) {
        return IntStream.range(0, meeting.length)
                .anyMatch(page -> meeting[page] != 0 && constraint.makesMatching(page));
    }

    boolean hasMatching() {
        return Arrays.stream(meeting).anyMatch(cost -> cost != 0);
    }

    /** The conflicts that so many crossings and nestings make on a page. */
    int count(int page, int crossings, int nestings) {
        return crossings * crossing[page] + nestings * nesting[page];
    }
}
