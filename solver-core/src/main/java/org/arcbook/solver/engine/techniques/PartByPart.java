package org.arcbook.solver.engine.techniques;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.jspecify.annotations.Nullable;

/** A technique that keeps an attempt for each open part in each of its books, and says what an attempt costs. */
public abstract class PartByPart implements Technique {
    /** Work on one part in one book that can be taken up again. */
    interface Attempt {
        /** Posts what it finds. Returns false if it needs no further turn. */
        boolean advance(Effort effort);

        /** Gives back any memory that it reserved itself. */
        default void close() {}
    }

    protected final Run run;
    protected final Agenda agenda;
    private final Map<Book, Map<Part, Held>> attempts = new HashMap<>();
    private boolean hasWork;

    PartByPart(Run run, Agenda agenda) {
        this.run = run;
        this.agenda = agenda;
    }

    /** The open books that are worth this tactic's time now. */
    abstract List<Book> books();

    abstract double bytes(Part part, Book book);

    /** How many ticks a question must have been offered before an attempt is worth setting up. */
    abstract double setUpTicks(Part part, Book book);

    abstract Attempt start(Part part, Book book, Effort effort);

    /** Whether its last turn found a question that it can ever take. */
    public final boolean hasWork() {
        return hasWork;
    }

    @Override
    public final boolean takeTurn(long ticks) {
        List<Book> books = books();
        attempts.forEach((book, byPart) -> byPart.forEach((part, held) -> {
            if (!books.contains(book) || part.layoutIn(book) != null) {
                held.close();
            }
        }));
        attempts.keySet().retainAll(books);
        boolean useful = false;
        for (Book book : books) {
            List<Part> parts = run.deadline().hasPassed() ? List.of() : agenda.openParts(book);
            useful |= parts.isEmpty();
            double edges = parts.stream()
                    .mapToDouble(part -> part.graph().edgeCount() + 1)
                    .sum();
            for (Part part : parts) {
                double bytes = bytes(part, book);
                if (Double.isFinite(bytes) && !HeapShare.isEverAvailable(bytes)) {
                    run.noteTooLittleMemory();
                }
                if (HeapShare.isEverAvailable(bytes) && !run.deadline().hasPassed()) {
                    useful = true;
                    double share = ((part.graph().edgeCount() + 1) / edges + 1.0 / parts.size()) / 2 / books.size();
                    work(part, book, 1 + (long) (share * ticks));
                }
            }
        }
        hasWork = useful;
        return useful;
    }

    private void work(Part part, Book book, long ticks) {
        Held held =
                attempts.computeIfAbsent(book, unused -> new HashMap<>()).computeIfAbsent(part, unused -> new Held());
        Effort effort = new Effort(
                ticks, () -> run.deadline().hasPassed() || !run.board().isOpen(book) || part.layoutIn(book) != null);
        held.offeredTicks += ticks;
        if (held.attempt == null && held.offeredTicks >= setUpTicks(part, book) && !effort.isStopped()) {
            held.memory = HeapShare.reserve(bytes(part, book));
            held.attempt = held.memory == null ? null : start(part, book, effort);
        }
        if (held.attempt != null && (!held.attempt.advance(effort) || HeapShare.isTight())) {
            held.close();
        }
    }

    @Override
    public final void close() {
        attempts.values().forEach(byPart -> byPart.values().forEach(Held::close));
    }

    private static final class Held {
        long offeredTicks;

        @Nullable
        Attempt attempt;

        @Nullable
        HeapShare memory;

        void close() {
            if (memory != null) {
                memory.close();
            }
            if (attempt != null) {
                attempt.close();
            }
            memory = null;
            attempt = null;
            offeredTicks = 0;
        }
    }
}
