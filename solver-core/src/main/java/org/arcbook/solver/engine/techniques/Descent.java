package org.arcbook.solver.engine.techniques;

import java.util.SplittableRandom;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.search.eviction.EvictionSearch;
import org.arcbook.solver.search.eviction.Lead;
import org.arcbook.solver.search.orders.Multilevel;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way down to ever fewer pages for a part, by {@link EvictionSearch}. It outlasts the books that it is asked
 * for. On pages of one kind the threads start apart, and join whichever reaches fewer pages than all before.
 */
final class Descent implements AutoCloseable {
    /** A new order gets the first for each edge, but no more than the second and, for each edge, the third. */
    private static final long ORDERING_TICKS_PER_EDGE = 20_000;

    private static final long ORDERING_TICKS = 150_000_000;
    private static final long LEAST_TICKS_PER_EDGE = 1000;
    /** A start on m edges gets this times m squared ticks after its last gain, and half as much again each time. */
    private static final double RESTART_TICKS = 4000;

    private final Run run;
    private final Part part;
    private final SplittableRandom random;
    private final HeapShare memory;
    private @Nullable EvictionSearch search;
    /** The part's best layout when this last looked. */
    private @Nullable IntLayout known;

    private int fewest = Integer.MAX_VALUE;
    private boolean startedFromBest;
    private double allowance;
    private double sinceGain;

    Descent(Run run, Part part, SplittableRandom random, HeapShare memory) {
        this.run = run;
        this.part = part;
        this.random = random;
        this.memory = memory;
        allowance = RESTART_TICKS * Math.pow(part.graph().edgeCount() + 30.0, 2);
    }

    /** The fewest pages that it has reached. */
    int fewest() {
        return fewest;
    }

    /** A layout in the book, if the effort finds one. On pages of one kind it goes on down to the lower bound. */
    @Nullable
    IntLayout advance(Book book, Effort effort) {
        // Each thread tries its own mix, so there it has none to join.
        Lead lead = book.isMixed() ? new Lead() : part.leadOn(book.kind(0));
        EvictionSearch current = prepared(book, lead, effort);
        IntLayout found = null;
        long ticks = effort.ticksLeft();
        for (IntLayout layout = current.advance(effort); layout != null; layout = current.advance(effort)) {
            Book pages = layout.book();
            fewest = Math.min(fewest, pages.size());
            lead.offer(current, pages.size());
            sinceGain = 0;
            ticks = effort.ticksLeft();
            if (pages.fitsIn(book)) {
                found = layout;
                if (book.isMixed() || pages.size() <= Math.max(1, run.board().lowerBound())) {
                    break;
                }
            }
            current.dropPage(pages.stacks() > book.stacks() || pages.queues() == 0 ? Kind.STACK : Kind.QUEUE);
        }
        sinceGain += ticks - effort.ticksLeft();
        return found;
    }

    private EvictionSearch prepared(Book book, Lead lead, Effort effort) {
        IntLayout best = part.smallestLike(book);
        int least = best == null ? Integer.MAX_VALUE : best.book().size();
        int leading = lead.pages();
        if (search == null || sinceGain > allowance) {
            search = new EvictionSearch(part.graph(), part.rules(), start(book, best, effort), random);
            allowance *= 1.5;
            sinceGain = 0;
        } else if (leading < fewest && leading <= least) {
            lead.enlist(search);
            fewest = leading;
            sinceGain = 0;
        } else if (best != null
                && !best.equals(known)
                && least < leading
                && least <= search.book().size()) {
            search.adopt(best);
            sinceGain = 0;
        }
        known = best;
        for (Kind kind : Kind.ONE_LANE) {
            // A mixed book is reached by way of more pages than it has.
            while (book.isMixed() && search.book().count(kind) < book.count(kind)) {
                search.addPage(kind);
                Kind other = kind == Kind.STACK ? Kind.QUEUE : Kind.STACK;
                if (search.book().count(other) > book.count(other)) {
                    search.dropPage(other);
                }
            }
        }
        return search;
    }

    /** Every other start is from the part's best layout, which may be a construction's, and else from a new order. */
    private IntLayout start(Book book, @Nullable IntLayout best, Effort effort) {
        IntGraph graph = part.graph();
        startedFromBest = best != null && (search == null ? beatsNewOrder(best, book) : !startedFromBest);
        if (best != null && startedFromBest) {
            return best;
        }
        Kind kind = book.kind(random.nextInt(book.size()));
        Effort ordering = new Effort(
                Math.min(
                        ORDERING_TICKS_PER_EDGE * graph.edgeCount(),
                        ORDERING_TICKS + LEAST_TICKS_PER_EDGE * graph.edgeCount()),
                effort::isStopped);
        int[] order = Multilevel.forFewPages(graph, part.rules().groups(), kind, random, ordering);
        return RuledStarts.greedy(graph, part.rules(), order, kind);
    }

    private boolean beatsNewOrder(IntLayout best, Book book) {
        return run.earlierLayout() != null
                || book.isMixed()
                || part.isConstructed(best)
                || part.rules().fixedOrder().length > 0;
    }

    @Override
    public void close() {
        memory.close();
    }
}
