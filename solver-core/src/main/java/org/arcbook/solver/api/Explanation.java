package org.arcbook.solver.api;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Halving;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.work.Deadline;

/** The rules that a "no" comes down to. */
final class Explanation<V, E> {
    /** A reason names at most this many rules. */
    private static final int NAMED = 8;

    private final List<Rule<V, E>> clash;
    private final Halving halving;

    /**
     * {@code solveWith} runs the problem with only the rules of the given indices. If dropping a rule can make the problem
     * harder, a rule that was needed beside the dropped ones may be needed no longer, so the narrowing starts again.
     */
    Explanation(
            List<Rule<V, E>> rules,
            IntResult proof,
            Function<List<Integer>, IntResult> solveWith,
            boolean fewerCanBeHarder,
            Deadline deadline) {
        List<Integer> members = IntStream.range(0, rules.size()).boxed().collect(Collectors.toList());
        Halving last = new Halving(members, proof, solveWith, deadline);
        while (fewerCanBeHarder && last.members().size() < members.size()) {
            members = last.members();
            last = new Halving(members, last.proof(), solveWith, deadline);
        }
        halving = last;
        clash = halving.members().stream().map(rules::get).collect(Collectors.toUnmodifiableList());
    }

    List<Rule<V, E>> clashingRules() {
        return clash;
    }

    boolean isMinimal() {
        return halving.isMinimal();
    }

    IntResult proof() {
        return halving.proof();
    }

    String reason() {
        if (clash.isEmpty()) {
            return "The graph does not fit even without the rules. " + proof().reason();
        }
        String named = clash.stream().limit(NAMED).map(Rule::toString).collect(Collectors.joining("; "));
        return (clash.size() == 1 ? "This rule cannot be met: " : "These " + clash.size() + " rules clash: ")
                + named
                + (clash.size() > NAMED ? "; and more. " : ". ")
                + proof().reason()
                + (isMinimal() ? "" : " The run ended before it could show that each rule is needed for the clash.");
    }
}
