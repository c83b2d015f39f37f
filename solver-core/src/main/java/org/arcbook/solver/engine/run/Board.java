package org.arcbook.solver.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/** The best layout and the lower bound of one run. Every worker reads it and posts to it. */
public class Board {
    static final String NOTHING_YET =
            "The run ended before it found a layout that meets the rules or a proof that there is none.";

    private static final Refutation NO_WITNESS = new Refutation("");

    private final Instance instance;
    private final Deadline deadline;
    private final Map<Book, String> refuted = new HashMap<>();
    private @Nullable IntLayout best;
    private @Nullable IntLayout fallback;
    private int lowerBound;
    private boolean impossible;
    private String algorithm;
    private String reason;
    private Refutation witness = NO_WITNESS;
    private @Nullable Book witnessedBook;
    private @Nullable Book searchedBook;
    private int version;
    private boolean anyLayoutWillDo;

    Board(Instance instance, Deadline deadline) {
        this.instance = instance;
        this.deadline = deadline;
        lowerBound = instance.given().size();
        algorithm = Method.AUTO;
        reason = lowerBound == 0
                ? "A graph without edges needs no page."
                : "The problem lists " + instance.given() + ".";
    }

    synchronized void settleForAnyLayout() {
        anyLayoutWillDo = true;
    }

    /** Whether the best layout will be shown to anyone. */
    public synchronized boolean wantsTidyLayout() {
        return !anyLayoutWillDo;
    }

    /** Changes whenever the best layout or the lower bound does. */
    public synchronized int version() {
        return version;
    }

    public synchronized @Nullable IntLayout best() {
        return best;
    }

    /** Takes a layout without conflicts, if the objective allows its pages and it has fewer than the best. */
    public void offer(IntLayout layout, String finder) {
        IntLayout compact = layout.compactedAfter(instance.rules().pageLimits().numberedPages());
        Book book = instance.smallestBookHolding(compact.book());
        synchronized (this) {
            if (book != null && (best == null || book.size() < best.book().size())) {
                best = compact.in(book);
                advance(finder);
            }
        }
    }

    /** Keeps a layout on allowed pages that is too poor to search from, as the answer if no better one is found. */
    public synchronized void fallBackOn(IntLayout layout) {
        IntLayout compact = layout.compactedAfter(instance.rules().pageLimits().numberedPages());
        fallback = compact.in(Objects.requireNonNull(instance.smallestBookHolding(compact.book())));
        version++;
    }

    /** The layout that a result would show, if it is worth tidying. */
    synchronized @Nullable IntLayout untidy() {
        return anyLayoutWillDo ? null : best;
    }

    /** Puts a tidier layout on the same pages in the best one's place. */
    synchronized void replace(IntLayout untidy, IntLayout tidy) {
        if (untidy.equals(best)) {
            best = tidy.compactedAfter(instance.rules().pageLimits().numberedPages())
                    .in(untidy.book());
        }
        offer(tidy, algorithm);
    }

    /** Records what an exact algorithm says of the whole instance in one book. Returns false if it says nothing. */
    public boolean post(Decision decision, Book book, String whyNot, String decider) {
        IntLayout layout = decision.layout();
        if (layout != null) {
            offer(layout, decider);
        } else if (decision.isRefuted()) {
            refute(book, whyNot, decider);
        }
        return decision.isKnown();
    }

    /** Records a proof that the instance has no layout in this book. */
    public void refute(Book book, String why, String prover) {
        refute(book, new Refutation(why), prover);
    }

    /** Records a proof that some edges, with any old ones, have no layout in this book. */
    public synchronized void refute(Book book, Refutation refutation, String prover) {
        String why = refutation.reason();
        if (book.size() < lowerBound || impossible) {
            return;
        }
        refuted.putIfAbsent(book, why);
        if (instance.roomyBook().fitsIn(book)) {
            impossible = true;
            reason = why;
            keep(refutation, book, prover);
        }
        for (int size = book.size(); !impossible && isRefuted(size); size++) {
            reason = reasonAgainst(instance.booksOfSize(size));
            keep(
                    instance.booksOfSize(size).stream().allMatch(each -> each.fitsIn(book)) ? refutation : NO_WITNESS,
                    book,
                    prover);
            lowerBound = size + 1;
            refuted.keySet().removeIf(known -> known.size() < lowerBound);
        }
        advance(prover);
    }

    /** Records a proof that every layout has this many pages or more. */
    public synchronized void require(int pages, String why, String prover) {
        if (pages > instance.roomyBook().size()) {
            ruleOut(why, prover);
        } else if (pages > lowerBound && !impossible) {
            lowerBound = pages;
            reason = why;
            witness = NO_WITNESS;
            witnessedBook = null;
            searchedBook = null;
            refuted.keySet().removeIf(known -> known.size() < lowerBound);
            advance(prover);
        }
    }

    /** Takes over a lower bound that was proved for the same instance. */
    synchronized void recall(long bound, String why, String prover) {
        if (bound > lowerBound) {
            instance.booksOfSize((int) bound - 1).forEach(book -> refute(book, why, prover));
        }
    }

    /** Records a proof that the rules cannot be met on any pages, with or without conflicts. */
    public void ruleOut(String why, String prover) {
        refute(instance.roomyBook(), why, prover);
    }

    /** Gives a better reason against a book, unless a larger one has been refuted since. */
    public synchronized void explain(Book book, String why, int[] edges) {
        if (!book.equals(witnessedBook)) {
            return;
        }
        reason = why;
        witness = new Refutation(why, () -> edges);
    }

    private void keep(Refutation refutation, Book book, String prover) {
        witness = refutation;
        witnessedBook = book;
        searchedBook = prover.equals(SatSearch.NAME) && !refutation.equals(NO_WITNESS) ? book : null;
    }

    /** The book that the obstruction does not fit in, if it came from a search and may be far from minimal. */
    public synchronized @Nullable Book searchedBook() {
        return searchedBook;
    }

    private int[] obstruction() {
        int[] edges = witness.edges();
        witness = new Refutation(witness.reason(), () -> edges);
        return edges;
    }

    private boolean isRefuted(int size) {
        return instance.booksOfSize(size).stream().allMatch(book -> refutation(book) != null);
    }

    private String reasonAgainst(List<Book> books) {
        List<String> reasons = books.stream().map(this::refutation).distinct().collect(Collectors.toList());
        if (reasons.size() == 1) {
            return Objects.requireNonNull(reasons.get(0));
        }
        String all =
                reasons.size() <= 3 ? String.join(" ", reasons) : "For example: " + reasons.get(reasons.size() / 2);
        int size = books.get(0).size();
        return (size == 1 ? "Neither kind of page is enough. " : "No mix of " + size + " stacks and queues is enough. ")
                + all;
    }

    private @Nullable String refutation(Book book) {
        String own = refuted.get(book);
        if (own != null) {
            return own;
        }
        return refuted.entrySet().stream()
                .filter(entry -> book.fitsIn(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    final void advance(String method) {
        algorithm = method;
        version++;
        if (isSettled()) {
            deadline.expire();
        }
    }

    public synchronized int lowerBound() {
        return lowerBound;
    }

    public synchronized boolean isSettled() {
        return impossible || (best != null && (anyLayoutWillDo || best.book().size() <= lowerBound));
    }

    /** Whether settling this book would still tighten a bound. */
    public synchronized boolean isOpen(Book book) {
        return !impossible
                && book.size() >= lowerBound
                && (best == null || book.size() < best.book().size())
                && refutation(book) == null;
    }

    public synchronized List<Book> openBooks(int size) {
        return instance.booksOfSize(size).stream().filter(this::isOpen).collect(Collectors.toList());
    }

    public synchronized IntResult result(@Nullable String namedAlgorithm) {
        IntLayout layout = best;
        if (fallback != null
                && (layout == null || fallback.book().size() < layout.book().size())) {
            layout = fallback;
        }
        String why = reason;
        if (instance.objective() == Objective.DECIDE && !impossible) {
            why = best != null
                    ? "The layout fits on " + instance.given() + "."
                    : "The run ended before it found a layout on " + instance.given()
                            + " or a proof that there is none.";
        }
        if (instance.objective() != Objective.DECIDE && !impossible && layout == null) {
            why = NOTHING_YET;
        }
        if (namedAlgorithm != null && layout != null && layout.equals(fallback)) {
            why += " The layout is a greedy one: " + namedAlgorithm + " found none on so few pages.";
        }
        return new IntResult(
                layout,
                lowerBound,
                impossible,
                namedAlgorithm != null ? namedAlgorithm : algorithm,
                why,
                obstruction());
    }
}
