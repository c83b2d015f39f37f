package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;

/** How a workspace's rules and pages stand: all that the list shows. Immutable once made. */
final class RuleStatuses {
    /** The first that applies is the one shown. */
    enum State {
        OFF,
        INACTIVE,
        CLASHING,
        BROKEN,
        MET,
        UNDRAWN
    }

    final List<Row> rows = new ArrayList<>();
    final List<Page> pages;
    final Set<Integer> brokenPages = new HashSet<>();
    final String summary;

    /** Shows only a message. */
    RuleStatuses(String message) {
        pages = List.of();
        summary = message;
    }

    /** Waits for the graph's lock. */
    RuleStatuses(Workspace workspace, RuleSheet sheet) {
        GraphModel model = Workspaces.graphOf(workspace);
        AppliedRules rules = new AppliedRules(sheet, Snapshot.of(model), model);
        Diagram drawn = StoredDiagram.read(model);
        DrawingCheck drawing = new DrawingCheck(rules.snapshot(), drawn);
        Optional<FinishedRun> refusal = ClashingRules.refusal(workspace)
                .filter(no -> ClashingRules.stands(no, rules) && ClashingRules.isAbout(workspace, drawn));
        Set<Rule<String, String>> clash =
                new HashSet<>(refusal.map(FinishedRun::clashingRules).orElse(List.of()));
        sheet.rules().forEach(rule -> rows.add(new Row(rule, rules, stateOf(rule, rules, clash, drawing))));
        pages = sheet.pages();
        IntStream.rangeClosed(1, pages.size())
                .filter(number -> drawing.breaks(number, pages.get(number - 1)))
                .forEach(brokenPages::add);
        summary = refusal.filter(no -> !rules.active().isEmpty())
                .map(no -> clash.isEmpty()
                        ? RULE_EDITOR.text("summary.graph")
                        : RULE_EDITOR.text(
                                no.result().isClashMinimal() ? "summary.clash" : "summary.clashOpen", clash.size()))
                .orElseGet(() -> rows.isEmpty()
                        ? RULE_EDITOR.text("summary.none")
                        : RULE_EDITOR.text("summary", rules.active().size(), rows.size(), count(State.BROKEN)));
    }

    private long count(State state) {
        return rows.stream().filter(row -> row.state == state).count();
    }

    private static State stateOf(
            Rule<String, String> rule, AppliedRules rules, Set<Rule<String, String>> clash, DrawingCheck drawing) {
        Rule<SnapshotNode, SnapshotEdge> active = rules.active().get(rule);
        if (active == null) {
            return rules.sheet().isOn(rule) ? State.INACTIVE : State.OFF;
        }
        return clash.contains(rule)
                ? State.CLASHING
                : drawing.holds(active)
                        .map(met -> met ? State.MET : State.BROKEN)
                        .orElse(State.UNDRAWN);
    }

    /** One rule. */
    static final class Row {
        final Rule<String, String> rule;
        final State state;
        final String words;
        final String note;
        final List<String> nodes = new ArrayList<>();
        final List<String> edges = new ArrayList<>();

        Row(Rule<String, String> rule, AppliedRules rules, State state) {
            this.rule = rule;
            this.state = state;
            words = rules.words().of(rule);
            note = RULE_EDITOR.text("state." + state, rules.causeOf(rule).orElse(""));
            nodes.addAll(rule.nodes());
            nodes.addAll(rule.laterNodes());
            rule.edges().forEach(edge -> rules.edgeId(edge).ifPresent(edges::add));
            if (rule.type().startsWith("incident")) {
                Set<String> named = new HashSet<>(nodes);
                rules.snapshot().graph().edgeSet().stream()
                        .filter(edge -> named.contains(edge.source().id())
                                || named.contains(edge.target().id()))
                        .forEach(edge -> edges.add(edge.id()));
            }
        }
    }
}
