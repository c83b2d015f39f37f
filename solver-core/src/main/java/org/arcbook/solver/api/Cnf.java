package org.arcbook.solver.api;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.sat.DimacsFormula;
import org.arcbook.solver.sat.SolverOutput;
import org.arcbook.solver.symmetry.CoreOrders;

/**
 * A problem as a formula in DIMACS CNF, which is satisfiable exactly if there is a layout. Variables are numbered alike
 * for the same problem, with nodes and edges in the same order, in the same version of Arcbook.
 */
public final class Cnf<V, E> {
    private final Problem<V, E> problem;
    private final Translation<V, E> translation;
    private final DimacsFormula formula;

    private Cnf(Problem<V, E> problem) {
        if (problem.goal() != Goal.DECIDE) {
            throw new IllegalArgumentException(
                    "A formula asks whether a graph fits on given pages, and cannot minimise. Give the pages.");
        }
        this.problem = problem;
        translation = new Translation<>(problem);
        Instance instance = translation.instance();
        // The formulation takes for granted what the first look checks.
        IntResult first = new Run(instance, new Deadline(problem.timeLimit()), 1, 1).firstLook();
        if (first.isImpossible()) {
            throw new IllegalArgumentException(
                    "There is no layout, and it takes no formula to see it. " + first.reason());
        }
        formula = new DimacsFormula(instance.graph(), instance.rules(), instance.given());
        if (formula.size() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("The formula would have about " + Math.round(formula.size() / 1e9)
                    + " billion clauses, which no solver can load.");
        }
    }

    /**
     * The formula of a problem.
     *
     * @throws IllegalArgumentException if the goal is not {@link Goal#DECIDE}, the formula is too large, or the problem contradicts itself at sight
     */
    public static <V, E> Cnf<V, E> of(Problem<V, E> problem) {
        return new Cnf<>(problem);
    }

    /** Streams the formula. Symmetry breaking keeps at least one of each set of equivalent layouts. */
    public void write(Writer out, boolean breakSymmetry) throws IOException {
        List<String> header = List.of(
                "Arcbook: satisfiable exactly if a graph of "
                        + Words.count(problem.index().nodes().size(), "node") + " and "
                        + Words.count(problem.index().edges().size(), "edge") + " has a linear layout on "
                        + translation.instance().given() + ".",
                "Pages: " + problem.pages() + ".",
                "Also encoded: " + Words.count(problem.rules().size(), "rule") + ", "
                        + Words.count(problem.order().length, "node") + " in a fixed order"
                        + (problem.assignments().isEmpty() ? "." : ", and the pages of assigned edges."),
                "Formulation: Bekos, Haug, Kaufmann and Maennecke (2020), on the whole graph.",
                breakSymmetry
                        ? "Symmetry breaking is included: of equivalent layouts, at least one is a model."
                        : "Symmetry breaking is left out: every layout is a model.");
        formula.write(out, header, breakSymmetry, () -> false);
    }

    /**
     * Splits the problem into at most so many cubes. Each is a relative order of the same few nodes, any fixed ones among them.
     * There is a layout exactly if one of the cubes has one; those that symmetry makes alike are listed once.
     */
    public List<List<V>> cubes(int most) {
        return coreOrders(most).stream()
                .map(order -> Arrays.stream(order)
                        .mapToObj(problem.index().nodes()::get)
                        .collect(Collectors.toList()))
                .collect(Collectors.toList());
    }

    /** Streams the formula and its {@link #cubes} as iCNF, without those that break a precedence. */
    public void writeCubes(Writer out, int most) throws IOException {
        formula.writeCubes(out, coreOrders(most));
    }

    private List<int[]> coreOrders(int most) {
        Instance instance = translation.instance();
        return CoreOrders.of(
                instance.graph(), instance.simpleGraph().nodeCount(), instance.rules(), instance.given(), most);
    }

    /**
     * Reads what a solver printed for this formula. A model gives a checked layout. "Unsatisfiable" gives {@link
     * Status#UNKNOWN}, since nothing in the output shows which formula it answers.
     *
     * @throws IOException if the output holds no answer, or its model does not satisfy the formula
     */
    public Result<V, E> read(Reader solverOutput) throws IOException {
        long start = System.nanoTime();
        SolverOutput output = new SolverOutput(solverOutput);
        IntLayout layout = output.answer() == Satisfiability.YES ? formula.decode(output::holds) : null;
        String reason = layout != null
                ? "The model gives a layout that passes the checker."
                : output.answer() == Satisfiability.NO
                        ? "The solver says \"unsatisfiable\", which Arcbook cannot check. If it was given this"
                                + " problem's formula, there is no layout: a proof checker can confirm that."
                        : "The solver gave up without an answer.";
        return translation.checkedResult(
                new IntResult(layout, 0, false, "sat", reason, new int[0]),
                null,
                Duration.ofNanos(System.nanoTime() - start));
    }
}
