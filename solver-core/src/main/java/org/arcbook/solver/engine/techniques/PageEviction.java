package org.arcbook.solver.engine.techniques;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Board;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.eviction.EvictionSearch;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the number of pages by a {@link Descent} on each open part, largest first. It applies under rules on the order
 * alone. With pages of either kind it follows three routes, stacks, queues and a mix, and favours the one that leads.
 */
public final class PageEviction implements Technique {
    /** Posting a turn's best layout takes time linear in the graph, so no turn is shorter than this for each edge. */
    private static final long TICKS_PER_EDGE = 1000;
    /** A route's share of the time falls with this power of the pages that it needs. */
    private static final int FAVOUR = 12;

    /** The routes of one kind have stalled once they have had this many times the work that their last gain took. */
    private static final int STALLED = 5;

    private final Run run;
    private final int worker;
    private final Agenda agenda;
    private final SplittableRandom random;
    private final Route stacks = new Route();
    private final Route queues = new Route();
    private final Route mixes = new Route();
    private @Nullable Book mix;
    private double mixTicksLeft;
    private int fewestOfOneKind = Integer.MAX_VALUE;
    private double spentAtLastGain;

    private static final class Route {
        final Map<Part, Descent> descents = new HashMap<>();
        double spent;

        /** The pages that it needs; 0 before its first turn. */
        int reached;
    }

    public PageEviction(Run run, Agenda agenda, int worker) {
        this.run = run;
        this.agenda = agenda;
        this.worker = worker;
        random = run.random(worker).split();
    }

    @Override
    public boolean takeTurn(long ticks) {
        Instance instance = run.instance();
        Board board = run.board();
        IntLayout best = board.best();
        int size = best == null ? instance.given().size() : best.book().size() - 1;
        List<Book> open = size == 0 || !instance.rules().areOnOrderOnly() ? List.of() : board.openBooks(size);
        if (open.isEmpty()) {
            return false;
        }
        long turn = ticks + TICKS_PER_EDGE * instance.graph().edgeCount();
        Route route = open.stream()
                .map(this::routeOf)
                .distinct()
                .min(Comparator.comparingDouble(this::handicap))
                .orElseThrow();
        List<Book> books =
                open.stream().filter(each -> routeOf(each).equals(route)).collect(Collectors.toList());
        Book book = books.size() > 1 && best != null ? mixAmong(books, best.book(), turn) : books.get(0);
        route.spent += turn;
        return work(book, new Effort(turn, () -> run.deadline().hasPassed() || !board.isOpen(book)));
    }

    private Route routeOf(Book book) {
        return book.isMixed() ? mixes : book.stacks() > 0 ? stacks : queues;
    }

    /**
     * The time that a route has had, enlarged by how far it lags. A mix starts from the best layout of one kind and rarely
     * beats it on a network, so it gets little while that still gains, and must not cost it a page.
     */
    private double handicap(Route route) {
        double own = 1 + route.spent;
        int leading = Math.min(stacks.reached, queues.reached);
        if (!route.equals(mixes)) {
            return own * Math.pow(Math.max(1.0, route.reached) / Math.max(1, leading), FAVOUR);
        }
        boolean stalled = spentOnOneKind() > STALLED * spentAtLastGain;
        return stalled || (mixes.reached > 0 && mixes.reached < leading) ? own : own + spentOnOneKind();
    }

    private double spentOnOneKind() {
        return stacks.spent + queues.spent;
    }

    private void reach(Route route, int pages) {
        route.reached = pages;
        if (!route.equals(mixes) && pages < fewestOfOneKind) {
            fewestOfOneKind = pages;
            spentAtLastGain = spentOnOneKind();
        }
    }

    /** Keeps to one split into stacks and queues for a while: one near the best layout's, or now and then an even one. */
    private Book mixAmong(List<Book> books, Book best, long ticks) {
        if (mix == null || !books.contains(mix) || mixTicksLeft < 0) {
            int wanted = random.nextInt(3) == 0 ? best.size() / 2 : best.stacks() + random.nextInt(-2, 2);
            mix = Collections.min(books, Comparator.comparingInt(book -> Math.abs(book.stacks() - wanted)));
            mixTicksLeft = 2e7 + mixes.spent / 6;
        }
        mixTicksLeft -= ticks;
        return mix;
    }

    private boolean work(Book book, Effort effort) {
        for (Part part : agenda.openParts(book)) {
            Descent descent = descentOf(part, routeOf(book));
            if (descent == null) {
                return false;
            }
            IntLayout layout = effort.isOver() ? null : descent.advance(book, effort);
            if (layout == null) {
                reach(
                        routeOf(book),
                        Math.max(
                                book.size() + 1,
                                Math.min(descent.fewest(), part.graph().nodeCount())));
                return true;
            }
            agenda.solved(part, layout, book, ValidLayoutSearch.NAME);

            reach(routeOf(book), book.size());
        }
        return true;
    }

    private @Nullable Descent descentOf(Part part, Route route) {
        return route.descents.computeIfAbsent(part, unused -> {
            HeapShare memory = HeapShare.reserve(EvictionSearch.bytes(part.graph()));
            return memory == null ? null : new Descent(run, part, run.random(worker), memory);
        });
    }

    @Override
    public void close() {
        Stream.of(stacks, queues, mixes)
                .forEach(route -> route.descents.values().forEach(Descent::close));
    }
}
