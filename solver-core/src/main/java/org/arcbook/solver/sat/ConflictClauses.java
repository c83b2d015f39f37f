package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/** The clauses against two edges' conflict on a page. Adding them only as models break them is several times slower. */
final class ConflictClauses {
    private final Formula formula;
    private final Clauses literals;
    private final LaneClauses lanes;
    private final IntGraph graph;
    private final Rules rules;
    private final Book book;
    private final int[][] pagesOfKind;
    private final List<List<int[]>> forbidden =
            Kind.ONE_LANE.stream().map(Kind::forbiddenOrders).collect(Collectors.toList());

    ConflictClauses(Formula formula, Clauses literals, LaneClauses lanes, IntGraph graph, Rules rules, Book book) {
        this.formula = formula;
        this.literals = literals;
        this.lanes = lanes;
        this.graph = graph;
        this.rules = rules;
        this.book = book;
        pagesOfKind = book.pagesByKind();
    }

    /** All but the old edges, which have no conflict among themselves. */
    static BitSet openEdges(IntGraph graph, Rules rules, Book book) {
        BitSet open = new BitSet();
        open.set(0, graph.edgeCount());
        if (!rules.isPlain()) {
            BitSet fixed = new BitSet();
            Arrays.stream(rules.fixedOrder()).forEach(fixed::set);
            IntStream.range(0, graph.edgeCount())
                    .filter(e -> rules.pageLimits().pinnedPage(e) >= 0
                            && book.kind(rules.pageLimits().pinnedPage(e)).hasOneLane()
                            && fixed.get(graph.source(e))
                            && fixed.get(graph.target(e)))
                    .forEach(open::clear);
        }
        return open;
    }

    /** For every pair with one of these edges, unless the literal that it is given holds; false if it was stopped first. */
    boolean addAll(BitSet edges, IntSupplier excuse, Effort effort) {
        for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
            if (effort.isStopped()) {
                return false;
            }
            for (int f = 0; f < graph.edgeCount(); f++) {
                if ((f < e || !edges.get(f)) && (areApart(e, f) || !lanes.isEmpty())) {
                    int excused = excuse.getAsInt();
                    if (areApart(e, f)) {
                        add(e, f, excused);
                    }
                    if (!lanes.isEmpty()) {
                        lanes.forbidConflict(e, f, excused);
                    }
                }
            }
        }
        return true;
    }

    private boolean areApart(int e, int f) {
        return graph.source(e) != graph.source(f)
                && graph.source(e) != graph.target(f)
                && graph.target(e) != graph.source(f)
                && graph.target(e) != graph.target(f);
    }

    private void add(int e, int f, int excuse) {
        int[] ends = {graph.source(e), graph.target(e), graph.source(f), graph.target(f)};
        int pinned =
                Math.max(rules.pageLimits().pinnedPage(e), rules.pageLimits().pinnedPage(f));
        for (int kind = 0; kind < forbidden.size(); kind++) {
            if (pinned < 0 ? pagesOfKind[kind].length > 0 : book.kind(pinned).ordinal() == kind) {
                add(e, f, ends, pinned < 0 ? pagesOfKind[kind] : new int[] {pinned}, forbidden.get(kind), excuse);
            }
        }
    }

    private void add(int e, int f, int[] ends, int[] pages, List<int[]> patterns, int excuse) {
        int shared = 0;
        for (int[] pattern : patterns) {
            int first = literals.before(ends[pattern[0]], ends[pattern[1]]);
            int second = literals.before(ends[pattern[1]], ends[pattern[2]]);
            int third = literals.before(ends[pattern[2]], ends[pattern[3]]);
            if (first == Formula.FALSE || second == Formula.FALSE || third == Formula.FALSE) {
                continue;
            }
            if (pages.length == 1 || (first == Formula.TRUE && second == Formula.TRUE && third == Formula.TRUE)) {
                for (int page : pages) {
                    formula.add(-literals.onPage(e, page), -literals.onPage(f, page), -first, -second, -third, excuse);
                }
                continue;
            }
            if (shared == 0) {
                shared = formula.newImpliedVariable();
                for (int page : pages) {
                    formula.add(-literals.onPage(e, page), -literals.onPage(f, page), shared);
                }
            }
            formula.add(-shared, -first, -second, -third, excuse);
        }
    }
}
