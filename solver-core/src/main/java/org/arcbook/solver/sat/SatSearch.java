package org.arcbook.solver.sat;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.arcbook.solver.cdcl.Cdcl;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.symmetry.SymmetryPlan;
import org.jspecify.annotations.Nullable;

/** Decides whether a graph fits in a book, a turn at a time. */
public final class SatSearch {
    /** The algorithm that a result names. */
    public static final String NAME = "sat";

    /** With a margin for growing arrays and learned clauses. */
    private static final int BYTES_PER_CLAUSE = 110;

    private static final int TICKS_PER_CLAUSE = 80;

    /** The search for automorphisms may take so long beyond the time of building the formula. */
    private static final long TICKS_FOR_SYMMETRY = 20_000_000;

    private final Cdcl solver;
    private final BuiltInFormula formula;
    private final LayoutEncoding encoding;

    private final IntConsumer conflictLimit;
    private final boolean complete;

    /** Builds the formula, whatever ticks the effort has left. If it is stopped meanwhile, every answer is unknown. */
    public SatSearch(IntGraph graph, Rules rules, Book book, Effort effort) {
        this(graph, rules, book, effort, plan(graph, rules, book, effort::isStopped), false, null);
    }

    /** A search that allows any number of conflicts, until {@link #allowConflicts} lowers it. */
    public static SatSearch counting(IntGraph graph, Rules rules, Book book, Effort effort) {
        return new SatSearch(graph, rules, book, effort, plan(graph, rules, book, effort::isStopped), true, null);
    }

    /** A search that tells its formula and its proof. With conflicts, only the rules can fail. */
    public static SatSearch recording(
            IntGraph graph, Rules rules, Book book, boolean withConflicts, Effort effort, FormulaLog log) {
        return new SatSearch(
                graph, rules, book, effort, plan(graph, rules, book, effort::isStopped), withConflicts, log);
    }

    /** A search for listing, where layouts that differ by an automorphism are distinct once a rule names anything. */
    public static SatSearch listing(IntGraph graph, Rules rules, Book book, Effort effort) {
        SymmetryPlan plan = rules.isAnonymous()
                ? plan(graph, rules, book, effort::isStopped)
                : SymmetryPlan.of(graph, rules, book, new Effort(0, () -> true));
        return new SatSearch(graph, rules, book, effort, plan, false, null);
    }

    private SatSearch(
            IntGraph graph,
            Rules rules,
            Book book,
            Effort effort,
            SymmetryPlan plan,
            boolean counting,
            @Nullable FormulaLog log) {
        solver = new Cdcl(log);
        formula = new BuiltInFormula(solver, log);
        encoding = new LayoutEncoding(formula, graph, rules, book, counting);
        SymmetryBreaking symmetry = new SymmetryBreaking(formula, encoding, graph, rules, book);
        symmetry.breakOrderSymmetry(plan);
        symmetry.breakPageSymmetry();
        encoding.weighVariables(formula::favour);
        complete = encoding.addClauses(effort, !counting || log == null);
        conflictLimit = counting ? solver.count(encoding.allowedConflicts()) : most -> {};
    }

    static SymmetryPlan plan(IntGraph graph, Rules rules, Book book, BooleanSupplier stop) {
        return SymmetryPlan.of(
                graph, rules, book, new Effort(TICKS_FOR_SYMMETRY + (long) ticks(size(graph, rules, book)), stop));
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
        conflictLimit.accept((int) Math.min(most, Integer.MAX_VALUE));
    }

    public Decision advance(Effort effort) {
        Satisfiability answer = complete ? solver.solve(effort) : Satisfiability.UNKNOWN;
        if (answer == Satisfiability.YES) {
            return Decision.yes(encoding.decode(formula::holds));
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
