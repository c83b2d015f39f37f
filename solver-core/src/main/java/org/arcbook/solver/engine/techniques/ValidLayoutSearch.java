package org.arcbook.solver.engine.techniques;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.construction.Constructions;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.moves.LocalSearch;

/** Lowers the upper bound: local search in books that are a little smaller than the best. */
public final class ValidLayoutSearch extends PartByPart {
    public static final String NAME = "local-search";
    /** With mixed pages, how many splits into stacks and queues are searched at once. */
    private static final int MIXES = 4;

    private static final int PATIENCE = 8;
    /** A search on m edges gets this times m squared ticks before its first restart, and half as much again each time. */
    private static final double RESTART_TICKS = 4000;

    /** On so few pages a fresh start soon catches up, so m squared gives way to m times the following number. */
    private static final int FEW_PAGES = 3;

    private static final double RESTART_EDGES = 160;

    private final SplittableRandom random;
    private int lastSize;
    private int turnsAtSize;

    public ValidLayoutSearch(Run run, Agenda agenda, int worker) {
        super(run, agenda);
        random = run.random(worker);
    }

    @Override
    List<Book> books() {
        IntLayout best = run.board().best();
        if (best == null) {
            return Stream.of(agenda.startBook()).filter(run.board()::isOpen).collect(Collectors.toList());
        }
        int size = best.book().size();
        if (size != lastSize) {
            lastSize = size;
            turnsAtSize = 0;
        }

        int stride = stride(size, turnsAtSize++);
        return run.board().openBooks(Math.max(run.board().lowerBound(), size - stride)).stream()
                .sorted(Comparator.comparingInt(
                        book -> Math.abs(2 * (book.stacks() - best.book().stacks()) + stride)))
                .limit(best.book().size() <= 6 ? 6 : MIXES)
                .collect(Collectors.toList());
    }

    /** Far from the optimum, several pages go as easily as one. A stride that does not pay is given up. */
    private int stride(int size, int turns) {
        if (run.instance().rules().addedShape() != null) {
            // Greedy pages of a shape are many, and the lower bound is often the answer.
            return Math.max(1, (size - run.board().lowerBound()) >> Math.min(30, 1 + turns / PATIENCE));
        }
        return turns < PATIENCE ? 1 + size / 16 : 1;
    }

    @Override
    double bytes(Part part, Book book) {
        // With no page there is nowhere to start.
        return book.size() == 0 ? Double.POSITIVE_INFINITY : LocalSearch.bytes(part.graph(), book);
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return 0;
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        return new Restarting(part, book);
    }

    /** The known layouts ignore shapes, so on matchings a construction for them is the better start. */
    private IntLayout firstLayout(Part part, Book book) {
        Rules rules = part.rules();
        IntLayout built = rules.isAnonymous()
                        && book.queues() == 0
                        && rules.constraints().stream().anyMatch(each -> each.makesMatching(0))
                ? Constructions.onMatchings(part.graph())
                : null;
        return built != null ? built : part.closestTo(book, random);
    }

    private final class Restarting implements Attempt {
        private final Part part;
        private final Book book;
        private LocalSearch search;
        private double allowance;
        private double left;

        Restarting(Part part, Book book) {
            this.part = part;
            this.book = book;
            search = new LocalSearch(part.graph(), part.rules(), book, firstLayout(part, book), random);
            double edges = part.graph().edgeCount() + 1.0;
            allowance = RESTART_TICKS * edges * (book.size() <= FEW_PAGES ? Math.min(edges, RESTART_EDGES) : edges);
            left = allowance;
        }

        @Override
        public boolean advance(Effort effort) {
            while (!effort.isOver()) {
                long ticks = Math.min((long) left, effort.ticksLeft());
                IntLayout layout = search.advance(new Effort(ticks, effort::isStopped));
                if (layout != null) {
                    agenda.solved(part, layout, book, NAME);
                    return false;
                }
                effort.spend(ticks);
                left -= ticks;
                if (left < 1) {
                    allowance *= 1.5;
                    left = allowance;
                    IntLayout fresh = part.freshLayout(book.kind(random.nextInt(book.size())), random);
                    search = new LocalSearch(part.graph(), part.rules(), book, fresh.compacted(), random);
                }
            }
            return true;
        }
    }
}
