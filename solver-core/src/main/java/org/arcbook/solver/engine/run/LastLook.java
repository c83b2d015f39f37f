package org.arcbook.solver.engine.run;

import java.util.List;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.DensityBound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;

/** What an unsettled run of {@code auto} does at its end, however little time there was. */
final class LastLook {
    /** Refuting every mix of more stacks and queues would take long itself. */
    private static final int MOST_MIXED_PAGES = 100;

    private LastLook() {}

    /** Refutes the books that cannot hold so many edges, in case the run ended before its bounds were worked out. */
    static void countEdges(Instance instance, Board board) {
        Bound count = DensityBound.ofWhole(instance.simpleGraph());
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
