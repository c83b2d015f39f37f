package org.arcbook.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.moves.LocalSearch;
import org.arcbook.solver.search.pages.GreedyPages;
import org.jspecify.annotations.Nullable;

/**
 * A layout under rules for a graph too large to search as a whole, if pages may be added. The search sees all nodes but
 * only the edges whose pages the rules bear on. The other edges then get greedy pages of their own.
 */
public final class RulesFirst {
    /** The search is slow to keep more edges than this apart, so they start on a page each. */
    private static final int MANY_APART = 16;

    private final Instance instance;
    private final Rules rules;
    private final Kind kind;
    private final BitSet tied = new BitSet();
    private final BitSet apart = new BitSet();
    /** The tied edges; an edge's place here is its number in the search. */
    private final int[] tiedEdges;

    public RulesFirst(Instance instance, Kind kind) {
        this.instance = instance;
        this.kind = kind;
        rules = instance.rules();
        allEdges().filter(rules.pageLimits()::restricts).forEach(tied::set);
        for (Constraint constraint : rules.constraints()) {
            if (!constraint.treatsEdgesAlike()) {
                Arrays.stream(constraint.edges()).forEach(tied::set);
            }
            if (constraint.pagesToldApart() > MANY_APART) {
                Arrays.stream(constraint.edges()).forEach(apart::set);
            }
        }
        tiedEdges = tied.stream().toArray();
    }

    /** A layout that meets all rules, starting from this order; null if the effort did not find one. */
    public @Nullable IntLayout layout(int[] order, SplittableRandom random, Effort effort) {
        IntGraph part = only(tiedEdges);
        IntLayout start = start(part, order);
        IntLayout whole = completed(start);
        if (rules.accepts(whole)) {
            return whole;
        }
        try (HeapShare memory = HeapShare.reserve(LocalSearch.bytes(part, start.book()))) {
            IntLayout found = memory == null
                    ? null
                    : new LocalSearch(part, rulesOfPart(start.book()), start.book(), start, random).advance(effort);
            whole = found == null ? null : completed(found);
        }
        return whole != null && rules.accepts(whole) ? whole : null;
    }

    /** Greedy pages after the given ones, some to spare, and then those for the edges that are kept apart. */
    private IntLayout start(IntGraph part, int[] order) {
        IntLayout greedy = RuledStarts.greedy(part, rules, order, kind);
        int given = instance.given().size();
        int next = given + greedy.book().size() + MANY_APART;
        int[] pages = new int[tiedEdges.length];
        for (int i = 0; i < pages.length; i++) {
            pages[i] = apart.get(tiedEdges[i]) ? next++ : given + greedy.page(i);
        }
        return new IntLayout(extended(instance.given(), next - given), greedy.order(), pages);
    }

    private IntLayout completed(IntLayout ofPart) {
        int[] others = allEdges().filter(e -> !tied.get(e)).toArray();
        IntLayout greedy = GreedyPages.assign(only(others), ofPart.order(), kind);
        int[] pages = new int[instance.graph().edgeCount()];
        for (int i = 0; i < tiedEdges.length; i++) {
            pages[tiedEdges[i]] = ofPart.page(i);
        }
        for (int i = 0; i < others.length; i++) {
            pages[others[i]] = ofPart.book().size() + greedy.page(i);
        }
        return new IntLayout(extended(ofPart.book(), greedy.book().size()), ofPart.order(), pages);
    }

    private Book extended(Book book, int pages) {
        return kind == Kind.STACK ? book.plus(pages, 0) : book.plus(0, pages);
    }

    private IntStream allEdges() {
        return IntStream.range(0, instance.graph().edgeCount());
    }

    private IntGraph only(int[] some) {
        return instance.graph().withOnly(some);
    }

    private Rules rulesOfPart(Book book) {
        int[] pages = new int[instance.graph().edgeCount()];
        Arrays.fill(pages, book.size());
        List<Constraint> constraints = rules.constraints().stream()
                .map(constraint -> new OnPart(constraint, pages))
                .collect(Collectors.toList());
        return new Rules(
                rules.fixedOrder(),
                rules.precedence(),
                rules.groups(),
                rules.pageLimits().of(tiedEdges),
                constraints,
                rules.sources());
    }

    /** A constraint of the whole graph on the search's edge numbers. The other edges lie on a page beyond the book. */
    private final class OnPart extends Constraint {
        private final Constraint whole;
        private final int[] pagesInWhole;

        OnPart(Constraint whole, int[] pagesInWhole) {
            super(
                    whole.nodes(),
                    Arrays.stream(whole.edges())
                            .filter(tied::get)
                            .map(e -> Arrays.binarySearch(tiedEdges, e))
                            .toArray(),
                    whole.symmetry());
            this.whole = whole;
            this.pagesInWhole = pagesInWhole;
        }

        @Override
        public int violations(int[] position, int[] page) {
            for (int edge : edges()) {
                pagesInWhole[tiedEdges[edge]] = page[edge];
            }
            return whole.violations(position, pagesInWhole);
        }

        @Override
        public void encode(Clauses clauses) {
            throw new UnsupportedOperationException("Only the search sees this constraint.");
        }
    }
}
