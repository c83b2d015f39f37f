package org.arcbook.solver.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.engine.methods.Catalogue;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.evidence.IntProblem;
import org.arcbook.solver.evidence.ProofFile;
import org.arcbook.solver.evidence.Prover;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Worker;
import org.arcbook.solver.sat.SatSolverException;

/** The second pass over a result. It works on a thread of its own, while the caller's watches the time and the monitor. */
final class Proving<V, E> {
    private static final long POLL_MILLIS = 20;
    /** How long a step that cannot be interrupted may hold up the answer. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Result<V, E> result;
    private final Problem<V, E> problem;
    private final IntProblem stated;
    private final List<RuleSpec> rules;
    private final Deadline deadline;

    Proving(Result<V, E> result, Duration limit) {
        this.result = result;
        problem = result.problem();
        deadline = new Deadline(limit);
        rules = new ArrayList<>(problem.shapes());
        rules.addAll(problem.assignments());
        rules.addAll(problem.ruleSpecs());
        // In the statement, naming a parallel edge sets it free.
        rules.removeIf(rule -> Translation.alwaysHolds(problem, rule));

        stated = new IntProblem(
                problem.index().edgeList(),
                Page.book(problem.pages()),
                problem.goal().internal(),
                Translation.totalOrder(problem, problem.ruleSpecs())
                        .map(RuleSpec::nodes)
                        .orElse(problem.order()),
                rules);
    }

    Evidence<V> evidence(Monitor<V, E> monitor) {

        FutureTask<Evidence<V>> task = new FutureTask<>(this::prove);
        Worker worker = new Worker(task);
        worker.start();
        boolean cancelled = false;
        try {
            while (worker.isAlive() && !deadline.hasPassed() && !cancelled) {
                cancelled = monitor.isCancelled();
                worker.join(POLL_MILLIS);
            }
            deadline.expire();
            worker.join(GRACE.toMillis());
            Evidence<V> found = task.isDone() ? task.get() : failed("the time ran out");
            return cancelled && !found.isComplete() ? failed("the search was stopped") : found;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return failed("the search was stopped");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                return failed("Java ran out of memory");
            }
            if (e.getCause() instanceof SatSolverException) {
                throw (SatSolverException) e.getCause();
            }
            throw new IllegalStateException("The search for a proof failed: " + e.getCause(), e);
        } finally {
            deadline.expire();
            worker.abandon();
        }
    }

    private Evidence<V> prove() {
        ProofFile file = withLayout();
        Prover prover = new Prover(
                stated,
                result.obstruction().stream()
                        .mapToInt(problem.index()::edgeNumber)
                        .toArray(),
                neededRules(),
                deadline,
                this::solve,
                problem.satSolver());
        long bound = result.lowerBound().orElse(0);
        String gap = "";
        if (result.status() == Status.INFEASIBLE) {
            gap = prover.proveNo(file) ? "" : gap(prover.hindrance());
        } else if (problem.goal() == Goal.FEWEST_CONFLICTS && bound > 1) {
            gap = gap("a proof file can show that there is a conflict, but not how many");
        } else if (problem.goal() == Goal.FEWEST_CONFLICTS && bound == 1) {
            gap = prover.proveConflict(file) ? "" : gap(prover.hindrance());
        } else if (problem.goal() != Goal.FEWEST_CONFLICTS
                && bound > problem.pages().size()) {
            gap = prover.provePages((int) bound, file) ? "" : gap(prover.hindrance());
        }
        return new Evidence<>(
                problem.index().nodes(),
                file,
                gap.isEmpty() && file.isEmpty() ? "The result has neither a layout nor a bound to prove." : gap);
    }

    private Evidence<V> failed(String why) {
        ProofFile file = withLayout();
        boolean claimsMore = file.isEmpty()
                || result.lowerBound().orElse(0)
                        > (problem.goal() == Goal.FEWEST_CONFLICTS
                                ? 0
                                : problem.pages().size());
        return new Evidence<>(problem.index().nodes(), file, claimsMore ? gap(why) : "");
    }

    private ProofFile withLayout() {
        ProofFile file = new ProofFile(stated);
        result.layout().ifPresent(layout -> file.claimLayout(layout.ints(), layout.conflicts()));
        return file;
    }

    private String gap(String why) {
        String unit = problem.goal() == Goal.FEWEST_CONFLICTS ? "conflict" : "page";
        String claim = result.status() == Status.INFEASIBLE
                ? "The \"no\""
                : result.lowerBound().isEmpty()
                        ? "The result"
                        : "The lower bound of "
                                + Words.count(result.lowerBound().getAsLong(), unit);
        return claim + " has no evidence: " + why + "." + (result.layout().isPresent() ? " The layout has." : "");
    }

    /** The shapes, the assigned pages and, after a "no", only the rules that clash. */
    private int[] neededRules() {
        Set<Rule<V, E>> needed =
                Set.copyOf(result.status() == Status.INFEASIBLE ? result.clashingRules() : problem.rules());
        Set<RuleSpec> spare = IntStream.range(0, problem.rules().size())
                .filter(r -> !needed.contains(problem.rules().get(r)))
                .mapToObj(problem.ruleSpecs()::get)
                .collect(Collectors.toSet());
        return IntStream.range(0, rules.size())
                .filter(r -> !spare.contains(rules.get(r)))
                .toArray();
    }

    private IntResult solve(Instance instance) {
        return Solver.run(problem, instance, deadline)
                .anyLayoutWillDo()
                .execute(Catalogue.named(Method.AUTO), () -> false, soFar -> {});
    }
}
