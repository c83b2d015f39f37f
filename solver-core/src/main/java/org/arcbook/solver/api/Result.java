package org.arcbook.solver.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.arcbook.solver.model.problem.IntResult;
import org.jspecify.annotations.Nullable;

/** What is known of a problem: a checked layout, a bound with its reason, both, or neither. Immutable. */
public final class Result<V, E> {
    private final IntResult known;
    private final Problem<V, E> problem;
    private final Goal goal;
    private final String outlook;
    private final boolean promising;
    private final @Nullable Layout<V, E> layout;
    private final List<Rule<V, E>> clashingRules;
    private final boolean clashMinimal;
    private final String reason;
    private final List<E> obstruction;
    private final Map<String, Long> parameters;
    private final Duration elapsed;
    private final @Nullable Evidence<V> evidence;

    Result(
            IntResult known,
            Problem<V, E> problem,
            Outlook history,
            @Nullable Layout<V, E> layout,
            @Nullable Explanation<V, E> explanation,
            List<E> obstruction,
            Map<String, Long> parameters,
            Duration elapsed) {
        evidence = null;
        this.obstruction = obstruction;
        this.parameters = parameters;
        clashingRules = explanation == null ? List.of() : explanation.clashingRules();
        clashMinimal = explanation == null || explanation.isMinimal();
        reason = explanation == null ? known.reason() : explanation.reason();
        this.known = known;
        this.problem = problem;
        goal = problem.goal();
        this.layout = layout;
        this.elapsed = elapsed;
        outlook = upperBound().isPresent()
                ? history.at(elapsed, known.lowerBound(), upperBound().getAsLong())
                : "";
        promising =
                !outlook.isEmpty() && history.isPromising(elapsed, upperBound().getAsLong());
    }

    Result(Result<V, E> result, Evidence<V> evidence) {
        this.evidence = evidence;
        known = result.known;
        problem = result.problem;
        goal = result.goal;
        outlook = result.outlook;
        promising = result.promising;
        layout = result.layout;
        clashingRules = result.clashingRules;
        clashMinimal = result.clashMinimal;
        reason = result.reason;
        obstruction = result.obstruction;
        parameters = result.parameters;
        elapsed = result.elapsed;
    }

    Problem<V, E> problem() {
        return problem;
    }

    public Status status() {
        if (layout == null) {
            return known.isImpossible() ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return goal != Goal.DECIDE && lowerBound().equals(upperBound()) ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Present when the status is feasible or optimal. */
    public Optional<Layout<V, E>> layout() {
        return Optional.ofNullable(layout);
    }

    /** When minimising, and unless the problem is infeasible: no layout has fewer pages in all, or fewer conflicts. */
    public OptionalLong lowerBound() {
        return goal == Goal.DECIDE || known.isImpossible() ? OptionalLong.empty() : OptionalLong.of(known.lowerBound());
    }

    /** When minimising, and if there is a layout: its number of pages, or of conflicts. */
    public OptionalLong upperBound() {
        return goal == Goal.DECIDE || layout == null
                ? OptionalLong.empty()
                : OptionalLong.of(
                        goal == Goal.FEWEST_CONFLICTS
                                ? layout.conflicts()
                                : layout.pages().size());
    }

    /** The algorithm that the problem named or, under {@code auto}, the method that took the last step. */
    public String algorithm() {
        return known.algorithm();
    }

    /** In English, why the lower bound or the "no" holds, or else on where the run stands. */
    public String reason() {
        return reason;
    }

    /**
     * After a "no": rules that cannot all hold, given the pages, their shapes and the partial layout. Empty if the graph does not fit even without rules.
     */
    public List<Rule<V, E>> clashingRules() {
        return clashingRules;
    }

    /** Whether it is proved that the clash ends when any one of its rules is dropped. */
    public boolean isClashMinimal() {
        return clashMinimal;
    }

    /**
     * Edges that alone already force the "no" or the lower bound; empty if no such set is known. With a partial layout: new edges that cannot go in beside the old ones, or two old edges that conflict.
     */
    public List<E> obstruction() {
        return obstruction;
    }

    /**
     * Figures of the problem that decide how hard it is, in a sensible order. A partial layout has {@code newNodes}, {@code newEdges}, {@code pageWidth} and {@code pages}. A fixed order on stacks has {@code vertexCover} (unless that is too costly), {@code pathwidth}, {@code blocks}, and {@code largestTwist} or {@code twistAtLeast}. More may be added.
     */
    public Map<String, Long> parameters() {
        return parameters;
    }

    /** In English, what an open range means and whether more time is likely to narrow it; empty if there is none. */
    public String outlook() {
        return outlook;
    }

    /** The advice of the {@link #outlook()}, for a caller with words of its own. False if no range is open. */
    public boolean isMoreTimeLikelyToHelp() {
        return promising;
    }

    /** The lower bound as opaque text, for {@link Problem.Builder#continueFrom(Layout, String)} in another process. */
    public String boundToken() {
        return BoundToken.of(problem, lowerBound().orElse(0), known.reason());
    }

    /** Present if {@link Problem.Builder#proveFor} or {@link Solver#prove} asked for it. It says itself what it lacks. */
    public Optional<Evidence<V>> evidence() {
        return Optional.ofNullable(evidence);
    }

    /** The time spent solving, without that for the evidence. */
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public String toString() {
        return status() + ": " + reason();
    }
}
