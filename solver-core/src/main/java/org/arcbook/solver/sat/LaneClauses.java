package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.problem.Clauses;

/** For riques and deques: two variables for each edge's lane, and the orders and lanes in which two edges conflict. */
final class LaneClauses {
    private final Formula formula;
    private final Clauses literals;
    private final IntGraph graph;
    private final Book book;
    private final int[] pages;
    private final int[] entersAtHead;
    private final int[] leavesAtHead;

    LaneClauses(Formula formula, Clauses literals, IntGraph graph, Book book) {
        this.formula = formula;
        this.literals = literals;
        this.graph = graph;
        this.book = book;
        pages = IntStream.range(0, book.size())
                .filter(page -> !book.kind(page).hasOneLane())
                .toArray();
        int edges = pages.length == 0 ? 0 : graph.edgeCount();
        entersAtHead = new int[edges];
        leavesAtHead = new int[edges];
        for (int e = 0; e < edges; e++) {
            entersAtHead[e] = book.count(Kind.DEQUE) == 0 ? Formula.TRUE : literals.newVariable("enters-head", -1, e);
            leavesAtHead[e] = literals.newVariable("leaves-head", -1, e);
        }
    }

    boolean isEmpty() {
        return pages.length == 0;
    }

    void keepToEachKindsLanes() {
        for (int page : book.pagesOf(Kind.RIQUE)) {
            for (int e = 0; e < entersAtHead.length; e++) {
                formula.add(-literals.onPage(e, page), entersAtHead[e]);
            }
        }
    }

    /** The edges may share nodes. They may conflict if the excuse holds. */
    void forbidConflict(int e, int f, int excuse) {
        int[] both = Arrays.stream(pages)
                .filter(page -> literals.onPage(e, page) != Formula.FALSE && literals.onPage(f, page) != Formula.FALSE)
                .toArray();
        if (both.length == 0) {
            return;
        }
        int shared = formula.newImpliedVariable();
        for (int page : both) {
            formula.add(-literals.onPage(e, page), -literals.onPage(f, page), shared);
        }
        for (int turn = 0; turn < 8; turn++) {
            int first = turn < 4 ? e : f;
            int second = turn < 4 ? f : e;
            int a = turn % 2 == 0 ? graph.source(first) : graph.target(first);
            int c = turn % 4 < 2 ? graph.source(second) : graph.target(second);
            forbid(first, a, second, c, -shared, excuse);
        }
    }

    /** With the left nodes a and c, where a is not later: {@link Lane#conflict} as clauses. */
    private void forbid(int first, int a, int second, int c, int apart, int excuse) {
        int b = graph.opposite(first, a);
        int d = graph.opposite(second, c);
        int inTurn = a == c ? Formula.TRUE : literals.before(a, c);
        int overlap = literals.before(c, b);
        for (int sign = -1; sign <= 1; sign += 2) {
            // The literals that are false if the second edge enters at this end, and so on.
            int secondEnters = -sign * entersAtHead[second];
            int firstEntersOpposite = a == c ? sign * entersAtHead[first] : Formula.FALSE;
            int firstLeavesThere = -sign * leavesAtHead[first];
            int secondLeavesOpposite = sign * leavesAtHead[second];
            if (b == d) {
                formula.add(
                        apart,
                        excuse,
                        -inTurn,
                        -overlap,
                        secondEnters,
                        firstEntersOpposite,
                        firstLeavesThere,
                        secondLeavesOpposite);
            } else {
                formula.add(
                        apart,
                        excuse,
                        -inTurn,
                        -overlap,
                        -literals.before(b, d),
                        secondEnters,
                        firstEntersOpposite,
                        firstLeavesThere);
                formula.add(
                        apart,
                        excuse,
                        -inTurn,
                        -literals.before(c, d),
                        -literals.before(d, b),
                        secondEnters,
                        firstEntersOpposite,
                        secondLeavesOpposite);
            }
        }
    }

    Lane[] decode(IntPredicate holds) {
        return IntStream.range(0, leavesAtHead.length)
                .mapToObj(e -> Lane.of(holds.test(entersAtHead[e]), holds.test(leavesAtHead[e])))
                .toArray(Lane[]::new);
    }

    /** Keeps an edge in a lane. */
    void require(int edge, Lane lane) {
        formula.add(lane.entersAtHead() ? entersAtHead[edge] : -entersAtHead[edge]);
        formula.add(lane.leavesAtHead() ? leavesAtHead[edge] : -leavesAtHead[edge]);
    }
}
