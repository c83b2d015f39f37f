package org.arcbook.solver.engine.techniques;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.lifting.Climb;
import org.arcbook.solver.search.moves.LocalSearch;

/** Lowers the upper bound on pages of one kind by a {@link Climb}, on parts that repeat a smaller graph. */
public final class LiftedSearch extends PartByPart {

    /** The plain search needs no help with fewer, and proofs have a chance. */
    private static final int FEWEST_NODES = 50;

    private static final int MOST_EDGES = 20_000;

    private final SplittableRandom random;

    /** The parts that repeat nothing, each with the kind of page. */
    private final Set<List<Object>> plain = new HashSet<>();

    public LiftedSearch(Run run, Agenda agenda, int worker) {
        super(run, agenda);
        random = run.random(worker).split();
    }

    @Override
    List<Book> books() {
        IntLayout best = run.board().best();
        int size = best == null ? run.instance().given().size() : best.book().size() - 1;
        return size == 0 || !run.instance().rules().isFree()
                ? List.of()
                : run.board().openBooks(size).stream()
                        .filter(book -> !book.isMixed())
                        .collect(Collectors.toList());
    }

    @Override
    double bytes(Part part, Book book) {
        return part.graph().nodeCount() < FEWEST_NODES
                        || part.graph().edgeCount() > MOST_EDGES
                        || plain.contains(List.of(part, book.kind(0)))
                ? Double.POSITIVE_INFINITY
                : LocalSearch.bytes(part.graph(), book);
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return (double) Climb.TOWER_TICKS * part.graph().edgeCount();
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        Climb climb = new Climb(part.graph(), book, random);
        if (!climb.isPromising()) {
            plain.add(List.of(part, book.kind(0)));
            return effort -> false;
        }
        return effort -> {
            IntLayout layout = climb.advance(effort);
            if (layout != null) {
                agenda.solved(part, layout, book, ValidLayoutSearch.NAME);
            }
            return layout == null;
        };
    }
}
