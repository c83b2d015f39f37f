package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Goal;
import org.gephi.project.api.Workspace;

/** One sentence on all the answers of a comparison, so that the last does not pass for the whole. */
final class ComparisonSummary {
    private ComparisonSummary() {}

    /** Empty unless there are several answers, none was drawn, and all are about the workspace as it is now. */
    static Optional<String> of(List<FinishedRun> runs, Workspace workspace) {
        if (runs.size() < 2
                || !runs.stream()
                        .allMatch(each ->
                                !each.request().draws() && each.hasRulesOf(workspace) && each.hasGraphOf(workspace))) {
            return Optional.empty();
        }
        FinishedRun first = runs.get(0);
        String found = runs.stream().map(ComparisonSummary::found).collect(Collectors.joining("; "));
        return Optional.of(first.withRules(
                first.goal() == Goal.FEWEST_CONFLICTS
                        ? SOLVING.text("summary.conflicts", first.words(first.givenPages()), found)
                        : SOLVING.text("summary.pages", found)));
    }

    private static String found(FinishedRun run) {
        boolean conflicts = run.goal() == Goal.FEWEST_CONFLICTS;
        String algorithm = run.request().algorithm();
        return run.result()
                .layout()
                .map(layout -> conflicts
                        ? SOLVING.text("summary.count", algorithm, layout.conflicts())
                        : run.words(layout.pages()))
                .orElseGet(() -> SOLVING.text("summary.none." + run.goal(), algorithm));
    }
}
