package org.arcbook.cli.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.text.Phrases;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;

/** An arc diagram's problem. The file's rules on the order, such as an RNA's sequence, hold unless columns decide it. */
final class ArcQuestion {
    final ArcPlan plan;
    final Problem.Builder<String, FileEdge> problem;
    final List<String> warnings = new ArrayList<>();

    ArcQuestion(Network network, Look chosen, List<Rule<String, String>> fileRules, StatedProblem stated) {
        if (Stream.of("pages", "minimize", "order", "assigned", "extend").anyMatch(stated::has)) {
            throw new IllegalArgumentException(
                    "'arcbook draw' takes a graph file and chooses the pages itself. Give a problem to 'arcbook solve'.");
        }
        boolean arranged = Stream.of(Role.GROUP, Role.ORDER, Role.SPACE)
                .anyMatch(role -> !chosen.column(role).orElse(Look.NONE).equals(Look.NONE));
        List<Rule<String, String>> kept =
                fileRules.stream().filter(rule -> !arranged && isOnOrder(rule)).collect(Collectors.toList());
        if (kept.size() < fileRules.size()) {
            warnings.add("Left out " + Phrases.count(fileRules.size() - kept.size(), "rule") + " of the file, since "
                    + (arranged ? "the flags decide the order." : "an arc diagram chooses its own pages."));
        }
        plan = new ArcPlan(network, kept.isEmpty() ? chosen : chosen.with(Role.GROUP, Look.NONE));
        Problem.Builder<String, FileEdge> builder = plan.problem(FileEdge.graphOf(network.graph()), id -> id);
        kept.forEach(rule -> builder.rule(rule.map(node -> node, id -> new FileEdge(network.graph(), id))));
        stated.applySettings(builder);
        problem = builder.shrinkFor(Duration.ZERO);
    }

    private static boolean isOnOrder(Rule<String, String> rule) {
        return rule.edges().isEmpty() && !rule.type().contains("page");
    }
}
