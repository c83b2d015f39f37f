package org.arcbook.solver.engine.run;

import java.util.List;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;

/** Refutes the books that cannot hold so many edges. It is quick enough for the start of a run, or one whose time is up. */
public final class EdgeCount {
    /** Refuting every mix of more stacks and queues would take long itself. */
    private static final int MOST_MIXED_PAGES = 100;

    private EdgeCount() {}

    public static void post(Bound count, Instance instance, Board board) {
        int most = instance.objective() == Objective.PAGES
                ? instance.given().size() + MOST_MIXED_PAGES
                : instance.roomyBook().size();
        List<Book> tooSmall = List.of();
        for (int size = board.lowerBound(); size <= most; size++) {
            List<Book> books = instance.booksOfSize(size);
            if (books.stream().anyMatch(book -> count.against(book) == null)) {
                break;
            }
            tooSmall = books;
        }
        for (Book book : tooSmall) {
            Refutation refutation = count.against(book);
            if (refutation != null) {
                board.refute(book, refutation, "structure");
            }
        }
    }
}
