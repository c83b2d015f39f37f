package org.arcbook.solver.api;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arcbook.solver.engine.methods.Catalogue;
import org.arcbook.solver.engine.methods.Enumeration;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.finishing.FullestPages;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.work.Deadline;

/**
 * Computes linear layouts. Runs are independent, and several may go on at once. Running out of time, a cancel or an
 * interrupt gives the best result so far and never a "no".
 */
public final class Solver {
    private Solver() {}

    /** Solves without a monitor; see {@link #solve(Problem, Monitor)}. */
    public static <V, E> Result<V, E> solve(Problem<V, E> problem) {
        return solve(problem, new Monitor<V, E>() {});
    }

    /**
     * Works until the problem is settled, its time is up or the monitor cancels.
     *
     * @throws IllegalArgumentException if the named algorithm does not apply or the named SAT solver fails; the message says why
     * @throws IllegalStateException on a fault in Arcbook, such as a layout that fails the checker
     */
    public static <V, E> Result<V, E> solve(Problem<V, E> problem, Monitor<V, E> monitor) {
        long start = System.nanoTime();
        Deadline deadline = new Deadline(problem.timeLimit());
        Translation<V, E> translation = new Translation<>(problem);
        Supplier<Duration> elapsed = () -> Duration.ofNanos(System.nanoTime() - start);
        Method method = Catalogue.named(problem.algorithm());
        IntResult known = run(problem, translation.instance(), deadline)
                .shrinkingFor(problem.shrinkTime())
                .continuing(translation.earlier())
                .execute(
                        method,
                        monitor::isCancelled,
                        soFar -> monitor.onProgress(translation.checkedResult(soFar, null, elapsed.get())));
        if (method.label().equals(Method.AUTO)) {
            known = FullestPages.of(translation.instance(), known, () -> deadline.hasPassed() || monitor.isCancelled());
        }
        Explanation<V, E> explanation = null;
        if (known.isImpossible() && !problem.rules().isEmpty()) {
            Function<List<Integer>, IntResult> solveWith = kept -> {
                Translation<V, E> fewerRules = new Translation<>(
                        problem, kept.stream().map(problem.ruleSpecs()::get).collect(Collectors.toList()));
                return fewerRules.onCallersEdges(run(problem, fewerRules.instance(), deadline)
                        .anyLayoutWillDo()
                        .execute(Catalogue.named(Method.AUTO), monitor::isCancelled, soFar -> {}));
            };
            explanation = new Explanation<>(
                    problem.rules(),
                    translation.onCallersEdges(known),
                    solveWith,
                    translation.partsParallelEdges(),
                    deadline);
        }
        Result<V, E> result = translation.checkedResult(known, explanation, elapsed.get());
        return problem.proofTime().isZero() ? result : prove(result, problem.proofTime(), monitor);
    }

    /**
     * Returns the same result with its {@link Result#evidence()}, which is looked for until the time is up or the monitor cancels. A
     * "no" that a SAT solver found can take several times as long again. The monitor gets no progress.
     *
     * @throws IllegalArgumentException if the time is not positive, or the named SAT solver fails
     */
    public static <V, E> Result<V, E> prove(Result<V, E> result, Duration limit, Monitor<V, E> monitor) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("The time for a proof must be more than 0 seconds.");
        }
        return new Result<>(result, new Proving<>(result, limit).evidence(monitor));
    }

    /**
     * Lists the layouts of a small problem on its pages, until there are no more, there are {@code cap} of them, the time
     * is up or the monitor cancels. Layouts count as one if they differ only by mirroring, by turning a stack layout, by
     * exchanging pages of one kind and shape, or by an automorphism of the graph, as far as the rules allow each of these.
     * Lanes make no difference.
     * Automorphisms count only if no rule names a node or an edge. The monitor gets no progress.
     *
     * @throws IllegalArgumentException if the goal is not {@link Goal#DECIDE}, or the problem is too large
     */
    public static <V, E> Listing<V, E> list(Problem<V, E> problem, int cap, Monitor<V, E> monitor) {
        if (cap < 1) {
            throw new IllegalArgumentException("The most layouts to list must be 1 or more, not " + cap + ".");
        }
        Deadline deadline = new Deadline(problem.timeLimit());
        Translation<V, E> translation = new Translation<>(problem);
        Enumeration enumeration = new Enumeration(cap);
        IntResult known =
                run(problem, translation.instance(), deadline).execute(enumeration, monitor::isCancelled, soFar -> {});
        boolean complete = known.isImpossible() || enumeration.isComplete();
        return new Listing<>(
                enumeration.layouts().stream().map(translation::checkedLayout).collect(Collectors.toList()), complete);
    }

    static Run run(Problem<?, ?> problem, Instance instance, Deadline deadline) {
        return new Run(instance, deadline, problem.seed(), problem.threads()).satSolver(problem.satSolver());
    }

    /** Every algorithm that a problem can name, {@code auto} first. */
    public static List<Algorithm> algorithms() {
        return Catalogue.all().stream()
                .map(method -> new Algorithm(method.label(), method.description()))
                .collect(Collectors.toUnmodifiableList());
    }
}
