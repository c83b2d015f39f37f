package org.arcbook.solver.sat;

import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/** Decides whether a graph fits in a book, a turn at a time. */
public final class SatSearch {
    /** The algorithm that a result names. */
    public static final String NAME = "sat";

    /** Measured on Sat4j 2.3.6 with compressed pointers, with a margin for learned clauses. */
    private static final int BYTES_PER_CLAUSE = 140;

    private static final int TICKS_PER_CLAUSE = 250;

    private final Sat4jFormula formula = new Sat4jFormula();
    private final LayoutEncoding encoding;
    private final boolean complete;

    /** Builds the formula, whatever ticks the effort has left. If it is stopped meanwhile, every answer is unknown. */
    public SatSearch(IntGraph graph, Rules rules, Book book, Effort effort) {
        this(graph, rules, book, effort, false);
    }

    /** A search that allows any number of conflicts, until {@link #allowConflicts} lowers it. */
    public static SatSearch counting(IntGraph graph, Rules rules, Book book, Effort effort) {
        return new SatSearch(graph, rules, book, effort, true);
    }

    private SatSearch(IntGraph graph, Rules rules, Book book, Effort effort, boolean counting) {
        encoding = new LayoutEncoding(formula, graph, rules, book, counting);
        SymmetryBreaking symmetry = new SymmetryBreaking(formula, encoding, graph, rules, book);
        symmetry.breakOrderSymmetry();
        symmetry.breakPageSymmetry();
        complete = encoding.addClauses(effort);
    }

    /** About how many clauses the formula would have. */
    public static double size(IntGraph graph, Rules rules, Book book) {
        return LayoutEncoding.size(graph, rules, book, false);
    }

    public static double countingSize(IntGraph graph, Rules rules, Book book) {
        return LayoutEncoding.size(graph, rules, book, true);
    }

    /** The memory that a formula of this size takes. */
    public static double bytes(double size) {
        return BYTES_PER_CLAUSE * size;
    }

    /** The work of building a formula of this size. */
    public static double ticks(double size) {
        return TICKS_PER_CLAUSE * size;
    }

    public void allowConflicts(long most) {
        int[] literals = encoding.allowedConflicts();
        formula.addAtMost(literals, (int) Math.min(most, literals.length));
    }

    public Decision advance(Effort effort) {
        Satisfiability answer = complete ? formula.solve(effort) : Satisfiability.UNKNOWN;
        if (answer == Satisfiability.YES) {
            return Decision.yes(encoding.decode(formula.model()));
        }
        return answer == Satisfiability.NO ? Decision.NO : Decision.UNKNOWN;
    }

    /** Rules out one layout. */
    public void forbid(IntLayout layout) {
        int[] order = layout.order();
        IntStream otherOrder = IntStream.range(1, order.length).map(i -> encoding.before(order[i], order[i - 1]));
        IntStream otherPage = IntStream.range(0, layout.pages().length).map(e -> -encoding.onPage(e, layout.page(e)));
        formula.add(IntStream.concat(otherOrder, otherPage).toArray());
    }
}
