package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.fingerprint.GraphStamp;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.api.Status;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;

/** What came of one request, with or without a layout. */
public final class FinishedRun {
    private final RunRequest request;
    private final AppliedRules rules;
    private final ColumnQuestion columnQuestion;
    private final Object stamp;
    private final List<Page> asked;
    private final Goal goal;
    private final Result<SnapshotNode, SnapshotEdge> result;
    private final boolean stopped;
    private final List<SnapshotEdge> blockedOldEdges;

    FinishedRun(
            RunRequest request,
            AppliedRules rules,
            ColumnQuestion columnQuestion,
            Object stamp,
            Problem<SnapshotNode, SnapshotEdge> problem,
            Result<SnapshotNode, SnapshotEdge> result,
            boolean stopped) {
        this.request = request;
        this.rules = rules;
        this.columnQuestion = columnQuestion;
        this.stamp = stamp;
        asked = problem.pages();
        goal = problem.goal();
        this.result = result;
        this.stopped = stopped;
        blockedOldEdges = result.status() == Status.INFEASIBLE && PageKinds.haveLanes(asked)
                ? ExtensionProblem.blockedOldEdges(rules.snapshot(), asked)
                : List.of();
    }

    public RunRequest request() {
        return request;
    }

    /** The graph that the result holds for. The workspace may have changed since. */
    public Snapshot snapshot() {
        return rules.snapshot();
    }

    /** The rules as they were when the run began. */
    public AppliedRules rules() {
        return rules;
    }

    /** What node columns asked of the run. */
    public ColumnQuestion columnQuestion() {
        return columnQuestion;
    }

    /** After a "no", the rules that clash, as the sheet has them. */
    public List<Rule<String, String>> clashingRules() {
        Set<Rule<SnapshotNode, SnapshotEdge>> clash = new HashSet<>(result.clashingRules());
        return rules.active().entrySet().stream()
                .filter(rule -> clash.contains(rule.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
    }

    /** Whether the workspace's rules and pages are still those that were solved. Takes no lock. */
    public boolean hasRulesOf(Workspace workspace) {
        return RuleStore.peek(workspace).text().equals(rules.sheet().text());
    }

    /** The {@link GraphStamp} from just before the snapshot. */
    public Object stamp() {
        return stamp;
    }

    public Result<SnapshotNode, SnapshotEdge> result() {
        return result;
    }

    /** Whether its verdict is a "no" or a proved least number that a proof file can hold, which many conflicts are not. */
    public boolean hasProof() {
        return result.status() == Status.INFEASIBLE
                || (result.status() == Status.OPTIMAL
                        && !request.isArcDiagram()
                        && (goal != Goal.FEWEST_CONFLICTS || result.lowerBound().orElse(0) == 1));
    }

    /** The goal that was solved for. */
    public Goal goal() {
        return goal;
    }

    /** Of an extension: the nodes that had no position. */
    public List<SnapshotNode> newNodes() {
        return snapshot().nodes().stream().filter(this::isNew).collect(Collectors.toList());
    }

    /** Of an extension: the edges that had no place on a page. */
    public List<SnapshotEdge> newEdges() {
        return snapshot().graph().edgeSet().stream().filter(this::isNew).collect(Collectors.toList());
    }

    /** The new nodes at the edges of the result's obstruction. */
    public List<SnapshotNode> obstructedNodes() {
        return result.obstruction().stream()
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .filter(this::isNew)
                .distinct()
                .collect(Collectors.toList());
    }

    private boolean isNew(SnapshotNode node) {
        return snapshot().partial().filter(old -> !old.isOld(node)).isPresent();
    }

    private boolean isNew(SnapshotEdge edge) {
        return snapshot().partial().filter(old -> !old.isOld(edge)).isPresent();
    }

    /** Whether an extension failed because old edges conflict. */
    public boolean hasOldConflict() {
        return !blockedOldEdges.isEmpty()
                || (request.isExtension()
                        && result.obstruction().size() == 2
                        && result.obstruction().stream().noneMatch(this::isNew));
    }

    /** After an extension's "no": what cannot go in, by name. */
    public String obstacle() {
        List<SnapshotEdge> edges = result.obstruction();
        if (!blockedOldEdges.isEmpty()) {
            return SOLVING.text("extend.oldConflicts", ExtensionProblem.names(blockedOldEdges));
        }
        if (hasOldConflict()) {
            return SOLVING.text("extend.oldConflict", edges.get(0), edges.get(1));
        }
        if (edges.isEmpty() || !result.clashingRules().isEmpty()) {
            return result.reason();
        }
        String words = SOLVING.text("extend.edges", ExtensionProblem.names(edges), edges.size());
        List<SnapshotNode> nodes = obstructedNodes();
        return nodes.isEmpty()
                ? words
                : SOLVING.text("extend.nodes", words, ExtensionProblem.names(nodes), nodes.size());
    }

    /** Whether the visible graph is still the one that was solved. May wait for the graph's lock. */
    public boolean hasGraphOf(Workspace workspace) {
        GraphModel model = Workspaces.graphOf(workspace);
        return stamp.equals(GraphStamp.of(model)) || GraphStructure.isUnchanged(snapshot(), model);
    }

    /** The pages that the request and the workspace gave. */
    public List<Page> givenPages() {
        return asked;
    }

    /** After a run that left no layout on the given pages: the request for the fewest conflicts on them. */
    public Optional<RunRequest> allowingConflicts() {
        boolean mayHelp = result.layout().isEmpty()
                && goal != Goal.FEWEST_CONFLICTS
                && !asked.isEmpty()
                && (goal == Goal.DECIDE || request.isExtension() || result.status() == Status.UNKNOWN);
        return mayHelp
                ? Optional.of(request.aimingAt(Goal.FEWEST_CONFLICTS).algorithm(RunRequest.AUTO))
                : Optional.empty();
    }

    /** What is known, under which rules, and whether any were left out. */
    public String headline() {
        return request.isArcDiagram()
                ? ofArcDiagram()
                : withRules(Wording.shaped(request.addedShape(), !asked.isEmpty(), verdict()));
    }

    private String ofArcDiagram() {
        String found = result.layout()
                .map(layout -> SOLVING.text(
                        layout.conflicts() > 0 && result.status() == Status.OPTIMAL ? "arcs.fewest" : "arcs",
                        Wording.crossings(layout.conflicts(), columnQuestion.words())))
                .orElseGet(() -> SOLVING.text(stopped ? "stopped" : "arcs.none"));
        return rules.inForce().isEmpty() ? found : SOLVING.text("arcs.withoutRules", found, rules.inForce());
    }

    String withRules(String finding) {
        String verdict = finding;
        if (!columnQuestion.isEmpty()) {
            verdict = SOLVING.text(
                    rules.inForce().isEmpty() ? "grouped" : "underAndGrouped",
                    rules.inForce(),
                    columnQuestion.words(),
                    finding);
        } else if (!rules.inForce().isEmpty()) {
            verdict = SOLVING.text("under", rules.inForce(), finding);
        }
        // These come first, so that a narrow window cannot cut them off.
        return (rules.leftOut() + " " + verdict).strip();
    }

    private String conflictVerdict(String prefix, Layout<SnapshotNode, SnapshotEdge> layout) {
        String state = layout.conflicts() == 0 ? "none" : result.status() == Status.OPTIMAL ? "optimal" : "open";
        return SOLVING.text(
                prefix + state,
                words(layout.pages()),
                SOLVING.text("conflicts", layout.conflicts()),
                result.lowerBound().orElse(0));
    }

    /** What holds for an extension says nothing of the graph's other layouts. */
    private String extensionVerdict() {
        if (result.status() == Status.INFEASIBLE) {
            return goal == Goal.DECIDE ? SOLVING.text("extend.infeasible", words(asked)) : SOLVING.text("extend.never");
        }
        if (result.layout().isEmpty()) {
            return SOLVING.text(stopped ? "stopped" : "extend.unknown");
        }
        Layout<SnapshotNode, SnapshotEdge> layout = result.layout().get();
        if (goal == Goal.FEWEST_CONFLICTS) {
            return conflictVerdict("extend.conflicts.", layout);
        }
        if (goal == Goal.DECIDE) {
            boolean nothing = newNodes().isEmpty() && newEdges().isEmpty();
            return SOLVING.text(
                    nothing ? "extend.nothing" : "extend.fits", words(layout.pages()), ExtensionProblem.newPart(this));
        }
        return SOLVING.text(
                result.status() == Status.OPTIMAL ? "extend.optimal" : "extend.open",
                words(layout.pages()),
                result.lowerBound().orElse(0));
    }

    private String verdict() {
        if (request.isExtension()) {
            return snapshot().hasHiddenPart() ? SOLVING.text("extend.hidden", extensionVerdict()) : extensionVerdict();
        }
        if (goal == Goal.FEWEST_CONFLICTS && result.layout().isPresent()) {
            return conflictVerdict("conflicts.", result.layout().get());
        }
        if (result.layout().isEmpty()
                && request.goal() != Goal.DECIDE
                && (!stopped || result.status() == Status.INFEASIBLE)) {
            return SOLVING.text(result.status() == Status.INFEASIBLE ? "never." + request.goal() : "unknownAny")
                    + (request.hasFixedOrder() ? " " + SOLVING.text("orderFixed") : "");
        }
        if (result.layout().isEmpty()) {
            return result.status() == Status.INFEASIBLE
                    ? SOLVING.text("infeasible", words(asked))
                    : stopped ? SOLVING.text("stopped") : SOLVING.text("unknown", words(asked));
        }
        String pages = words(result.layout().get().pages());
        if (request.goal() == Goal.DECIDE) {
            return SOLVING.text("fits", pages);
        }
        // With pages given, the fewest added need not be the fewest that the graph needs.
        boolean given = !asked.isEmpty();
        if (result.status() == Status.OPTIMAL) {
            return SOLVING.text(given ? "optimalAdded" : "optimal", pages);
        }
        return SOLVING.text(
                given ? "openAdded" : "open", pages, result.lowerBound().orElse(0));
    }

    /** Whether the Pages window has something to say of this run besides its drawing. */
    public boolean needsBanner() {
        return request.isExtension()
                || (!result.obstruction().isEmpty() && !request.isArcDiagram())
                || result.layout().isEmpty();
    }

    /** Whether the user ended the run before its time. */
    public boolean wasStopped() {
        return stopped;
    }

    void tell(Notices notices, Workspace workspace) {
        String news = placed(headline(), workspace);
        if (!hasGraphOf(workspace)) {
            // Neither a proof nor a "no" holds for the graph that the user now sees.
            notices.done(SOLVING.text("changed"), "");
        } else if (!hasRulesOf(workspace)) {
            notices.done(SOLVING.text("rulesChanged"), "");
        } else if (result.layout().isPresent()) {
            notices.done(SOLVING.text("signed", news), request.draws() ? "" : SOLVING.text("notDrawn"));
        } else if (isInSight(workspace)) {
            // The banner says it beside the ways out, or for a run that draws nothing the solve bar.
            notices.withdraw();
        } else if (result.status() == Status.INFEASIBLE) {
            notices.refused(SOLVING.text("no", news, request.isExtension() ? obstacle() : result.reason()));
        } else {
            notices.done(SOLVING.text("signed", news), SOLVING.text("untouched"));
        }
    }

    private static boolean isInSight(Workspace workspace) {
        return Workspaces.current().filter(workspace::equals).isPresent();
    }

    /** News of a workspace that is out of sight names it. */
    static String placed(String news, Workspace workspace) {
        return isInSight(workspace) ? news : SOLVING.text("elsewhere", workspace.getName(), news);
    }

    String words(List<Page> pages) {
        return request.hasFixedOrder() ? SOLVING.text("inThisOrder", Wording.pages(pages)) : Wording.pages(pages);
    }
}
