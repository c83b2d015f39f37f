package org.arcbook.solver.engine.techniques;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.search.lanes.Hosting;
import org.arcbook.solver.search.lanes.LaneSearch;
import org.arcbook.solver.search.orders.StartOrders;
import org.jspecify.annotations.Nullable;

/** Runs a {@link LaneSearch} on the largest book that would still be news, or for fewer conflicts on the given one. */
public final class LaneDescent implements Technique {
    /** A start on m edges gets this times m squared ticks after its last gain, and half as much again each time. */
    private static final double RESTART_TICKS = 5000;

    private final Run run;
    private final Instance instance;
    private final SplittableRandom random;
    private final IntFunction<@Nullable IntLayout> hints;
    private @Nullable LaneSearch search;
    private @Nullable Book book;
    private double offered;
    private double allowance;
    private double sinceGain;
    private int starts;

    /** Given the number of a start, the hints may give a layout on other pages that is worth starting from. */
    public LaneDescent(Run run, int worker, IntFunction<@Nullable IntLayout> hints) {
        this.run = run;
        this.hints = hints;
        instance = run.instance();
        random = run.random(worker);
        allowance = RESTART_TICKS * Math.pow(instance.graph().edgeCount() + 10.0, 2);
    }

    @Override
    public boolean takeTurn(long ticks) {
        Book wanted = wantedBook();
        if (wanted == null || wanted.size() == 0 || instance.graph().nodeCount() == 0) {
            return false;
        }
        offered += ticks;
        if (search == null || !wanted.equals(book) || sinceGain > allowance) {
            if (offered < LaneSearch.setUpTicks(instance.graph())) {
                return true;
            }
            boolean stalled = sinceGain > allowance;
            starts = stalled || run.board().best() == null ? starts + 1 : 0;
            allowance *= stalled ? 1.5 : 1;
            book = wanted;
            offered = 0;
            sinceGain = 0;
            search = new LaneSearch(instance.graph(), instance.rules(), wanted, start(wanted), random);
        }
        sinceGain += ticks;
        post(search, new Effort(ticks, run.deadline()::hasPassed));
        return true;
    }

    private void post(LaneSearch current, Effort effort) {
        if (run.board() instanceof ConflictBoard) {
            ConflictBoard board = (ConflictBoard) run.board();
            IntLayout best = null;
            long fewest = board.upperBound();
            while (fewest > 0) {
                IntLayout layout = current.advance(fewest, effort);
                if (layout == null) {
                    break;
                }
                best = layout;
                fewest = current.conflicts();
                sinceGain = 0;
            }
            if (best != null) {
                board.offer(best, fewest, ValidLayoutSearch.NAME);
            }
        } else {
            IntLayout layout = current.advance(1, effort);
            if (layout != null) {
                run.board().offer(layout, ValidLayoutSearch.NAME);
            }
        }
    }

    private @Nullable Book wantedBook() {
        if (instance.objective().addedKinds().isEmpty()) {
            return instance.given();
        }
        IntLayout best = run.board().best();
        int lower = run.board().lowerBound();
        // Under rules there may be no layout yet, and no telling how many pages it takes.
        int size = best != null
                ? best.book().size() - 1
                : book != null && sinceGain <= allowance && run.board().isOpen(book)
                        ? book.size()
                        : Math.min(instance.roomyBook().size(), (starts + 2) * (lower + 1));
        List<Book> open = run.board().openBooks(size);
        return open.isEmpty()
                ? null
                : book != null && open.contains(book) && sinceGain <= allowance
                        ? book
                        : open.get(random.nextInt(open.size()));
    }

    /** In turn the best layout, a hint, and greedy pages on a new order. */
    private IntLayout start(Book wanted) {
        IntLayout known = starts % 3 == 0 ? run.board().best() : starts % 3 == 1 ? hints.apply(starts / 3) : null;
        if (known != null && known.book().hasLanes()) {
            return known;
        }
        if (known == null) {
            Kind kind = wanted.count(Kind.DEQUE) + wanted.stacks() == wanted.size() || random.nextBoolean()
                    ? Kind.STACK
                    : Kind.QUEUE;
            known = RuledStarts.greedy(
                    instance.graph(), instance.rules(), StartOrders.suiting(kind, instance.graph(), random), kind);
        }
        return Hosting.of(known.compacted(), wanted);
    }
}
