package org.arcbook.gephi.solving;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Goal;
import org.gephi.project.api.Workspace;

/** One sentence on all the answers of a comparison, so that the last does not pass for the whole. */
final class ComparisonSummary {
    private ComparisonSummary() {}

    /** Empty unless there are several answers, none was drawn, and all are about the workspace as it is now. */
    static Optional<String> of(List<RunResult> outcomes, Workspace workspace) {
        if (outcomes.size() < 2
                || !outcomes.stream()
                        .allMatch(each ->
                                !each.request().draws() && each.hasRulesOf(workspace) && each.hasGraphOf(workspace))) {
            return Optional.empty();
        }
        RunResult first = outcomes.get(0);
        String found = outcomes.stream().map(ComparisonSummary::found).collect(Collectors.joining("; "));
        return Optional.of(first.withRules(
                first.goal() == Goal.FEWEST_CONFLICTS
                        ? Wording.text("roundup.conflicts", first.words(first.givenPages()), found)
                        : Wording.text("roundup.pages", found)));
    }

    private static String found(RunResult outcome) {
        boolean conflicts = outcome.goal() == Goal.FEWEST_CONFLICTS;
        String algorithm = outcome.request().algorithm();
        return outcome.result()
                .layout()
                .map(layout -> conflicts
                        ? Wording.text("roundup.count", algorithm, layout.conflicts())
                        : outcome.words(layout.pages()))
                .orElseGet(() -> Wording.text("roundup.none." + outcome.goal(), algorithm));
    }
}
