package org.arcbook.solver.engine.parts;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.bounds.FixedOrderBound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.bounds.RuleBounds;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.sat.SatSearch;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.structure.Decomposition;
import org.jspecify.annotations.Nullable;

/** The questions of a run: which parts still stand between the graph and a given book. Shared by the workers. */
public final class Agenda {
    private final Run run;
    private final boolean usesStructure;
    private final SplittableRandom random;
    private final Map<Decomposition.Grain, Parts> splits = new EnumMap<>(Decomposition.Grain.class);
    private final Set<Parts> started = new HashSet<>();
    private final Set<Parts> informed = new HashSet<>();
    private final Set<Book> screened = new HashSet<>();
    private final Parts whole;
    private @Nullable Parts crossings;
    private int greedyPages;

    /** Without structure the graph stays in one part and no bound is tried. */
    public Agenda(Run run, boolean usesStructure) {
        this.run = run;
        this.usesStructure = usesStructure;
        random = new SplittableRandom(run.seed());
        whole = Parts.whole(run.instance());
    }

    /** An agenda that has offered greedy layouts, and raised the lower bound as far as structure can, by bisection. */
    public static Agenda opened(Run run, boolean usesStructure) {
        Agenda agenda = new Agenda(run, usesStructure);
        agenda.open();
        return agenda;
    }

    private synchronized void open() {
        Instance instance = run.instance();
        if (usesStructure) {
            LargeGraphs.beforeSplitting(run);
        }
        IntLayout lawful = LargeGraphs.fallbackUnderRules(run);
        for (Kind kind : Kind.ONE_LANE) {
            if ((instance.objective().mayAdd(kind) || instance.given().count(kind) > 0)
                    && !run.deadline().hasPassed()) {
                openWith(kind);
            }
        }
        IntLayout best = run.board().best();
        int high = best != null
                ? best.book().size() - 1
                : Math.min(instance.roomyBook().size(), startBook().size());
        if (usesStructure && best == null) {
            screenOut(instance.roomyBook());
        }
        for (int low = run.board().lowerBound();
                usesStructure && low <= high && !run.deadline().hasPassed(); ) {
            int size = (low + high) >>> 1;
            if (instance.booksOfSize(size).stream().allMatch(this::screenOut)) {
                low = size + 1;
            } else {
                high = size - 1;
            }
        }
        run.recallBound();
        if (lawful != null && lawful.compacted().book().size() <= startBook().size()) {
            run.board().offer(lawful, LargeGraphs.NAME);
        }
    }

    private void openWith(Kind kind) {
        Instance instance = run.instance();
        boolean plain = instance.rules().isPlain();
        Parts parts = plain ? partsFor(new Book(kind)) : started(split(new Book(kind)), new Book(kind));
        Book book = parts.smallestBookOf(kind);
        IntLayout joined = parts.joinIn(book);
        if (joined != null && plain) {
            run.board().offer(joined, "structure");
        } else if (joined != null) {
            int[] order = IntStream.concat(
                            Arrays.stream(joined.order()),
                            IntStream.range(
                                    joined.order().length, instance.graph().nodeCount()))
                    .toArray();
            whole.all().get(0).hint(order);
            greedyPages = Math.max(
                    greedyPages,
                    RuledStarts.greedy(instance.graph(), instance.rules(), order, kind)
                            .book()
                            .size());
            IntLayout layout = RuledStarts.onAddedPages(instance, order, kind);
            if (layout != null && instance.objective().mayAdd(kind)) {
                whole.all().get(0).offer(layout);
                run.board().offer(layout, "structure");
            }
        }
    }

    /** Where to look for a first layout: the given pages and, if more may be added, plenty. */
    public synchronized Book startBook() {
        Instance instance = run.instance();
        int apart = instance.rules().constraints().stream()
                .mapToInt(Constraint::pagesToldApart)
                .max()
                .orElse(0);
        int plenty = Math.max(
                greedyPages + apart + 1,
                2 * (run.board().lowerBound() - instance.given().size()));
        int stacks = Math.min(
                plenty, instance.roomyBook().stacks() - instance.given().stacks());
        return instance.given()
                .plus(
                        stacks,
                        Math.min(
                                plenty,
                                instance.roomyBook().queues() - instance.given().queues()));
    }

    /** The parts that have no layout in an open book; none if the book is settled, perhaps by this very call. */
    public synchronized List<Part> openParts(Book book) {
        if (!run.board().isOpen(book)) {
            return List.of();
        }
        Parts parts = partsFor(book);
        if (screened.add(book)) {
            if (usesStructure && screenOut(book)) {
                return List.of();
            }
            IntLayout best = run.board().best();
            if (best != null && run.instance().objective() == Objective.PAGES) {
                parts.openIn(book).forEach(part -> part.learnFrom(best));
            }
        }
        List<Part> open = parts.openIn(book);
        if (open.isEmpty()) {
            offerJoined(parts, book, "structure");
        }
        return open;
    }

    /** Takes a part's layout in a book, and passes the whole graph's to the board if that was the last part. */
    public synchronized void solved(Part part, IntLayout layout, Book book, String finder) {
        part.offer(layout);
        offerJoined(partsFor(book), book, finder);
    }

    /** Takes the SAT solver's proof against a part, or a piece of one. */
    public void refuted(Part part, Book book, Refutation refutation) {
        run.board().refute(book, refutation.inParentOf(part.piece()), SatSearch.NAME);
    }

    private void offerJoined(Parts parts, Book book, String finder) {
        IntLayout joined = parts.joinIn(book);
        if (joined != null) {
            run.board().offer(joined, finder);
        }
    }

    private boolean screenOut(Book book) {
        Instance instance = run.instance();
        Refutation reason = instance.fixedOrder().length == 0
                ? null
                : FixedOrderBound.of(instance).against(book);
        if (reason == null && !instance.rules().isPlain()) {
            reason = RuleBounds.of(instance).against(book);
        }
        // In one order on one kind of page, the twist or the rainbow says more than the graph's structure.
        boolean orderSaysMore = instance.isPlainInOneOrder() && book.stacks() * book.queues() == 0;
        if (reason == null && !orderSaysMore) {
            reason = split(book).obstacleTo(book, run.deadline());
        }
        if (reason != null) {
            run.board().refute(book, reason, "structure");
        }
        return reason != null;
    }

    private Parts split(Book book) {
        return splits.computeIfAbsent(
                Decomposition.Grain.of(book),
                grain -> Parts.split(run.instance().simpleGraph(), grain));
    }

    synchronized Parts partsIn(Book book) {
        return partsFor(book);
    }

    /** They know the layout that the run continues from, unless that may have conflicts. */
    private Parts partsFor(Book book) {
        Parts parts = startedPartsFor(book);
        IntLayout earlier = run.earlierLayout();
        if (earlier != null && run.instance().objective() != Objective.CONFLICTS && informed.add(parts)) {
            parts.all().forEach(part -> part.learnFrom(earlier));
        }
        return parts;
    }

    private Parts startedPartsFor(Book book) {
        Instance instance = run.instance();
        if (!instance.rules().isPlain()) {
            return whole;
        }
        if (usesStructure && instance.isPlainInOneOrder() && book.queues() == 0) {
            crossings = crossings != null ? crossings : Parts.ofCrossings(instance.graph(), instance.fixedOrder());
            return started(crossings, new Book(Kind.STACK));
        }
        return started(usesStructure && instance.rules().isFree() ? split(book) : whole, book);
    }

    /** Gives every part a greedy layout of each kind in the book, once. */
    private Parts started(Parts parts, Book book) {
        if (started.add(parts)) {
            for (Kind kind : Kind.ONE_LANE) {
                if (book.count(kind) > 0 || parts.equals(whole)) {
                    for (Part part : parts.all()) {
                        part.tryGreedy(kind, random, run.deadline());
                        if (usesStructure && !run.deadline().hasPassed()) {
                            part.tryConstructions(kind);
                        }
                    }
                }
            }

            if (usesStructure && book.isMixed()) {
                parts.all().forEach(Part::tryMixedConstructions);
            }
        }
        return parts;
    }
}
