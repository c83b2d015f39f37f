package org.arcbook.gephi.window.extending;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.Obstruction;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.RunResult;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.window.Release;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Status;
import org.gephi.project.api.Workspace;
import org.openide.util.NbBundle;

/** What the banner says of a drawing, what it highlights, and what it offers. */
final class Advice {
    final String words;
    final Elements marked;
    /** Whether the highlight starts switched on. */
    final boolean lit;
    /** The key of the name of the highlight's switch. */
    String switchKey = "highlight";
    /** By the key of the button's name. */
    final Map<String, Consumer<Workspace>> offers = new LinkedHashMap<>();

    private Advice(String words, Elements marked, boolean lit) {
        this.words = words;
        this.marked = marked;
        this.lit = lit;
    }

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(Advice.class, key, arguments);
    }

    /** A run is spoken of only while the drawing and the rules are those that it left. */
    static Optional<Advice> on(Workspace workspace, Diagram drawn) {
        return LastRuns.of(workspace)
                .filter(last -> last.left.hasLayoutOf(drawn) && last.outcome.hasRulesOf(workspace))
                .flatMap(last -> after(last.outcome, drawn))
                .or(() -> before(drawn));
    }

    private static Optional<Advice> before(Diagram drawn) {
        Elements fresh = new Elements(
                drawn.nodes().stream().skip(drawn.placed()).map(NetworkNode::id).collect(Collectors.toList()),
                drawn.edges().stream()
                        .filter(edge -> edge.page() == Diagram.NO_PAGE)
                        .map(Arc::id)
                        .collect(Collectors.toList()));
        if (drawn.placed() == 0 || fresh.isEmpty()) {
            return Optional.empty();
        }
        Advice advice = new Advice(text("waiting", size(fresh)), fresh, true);
        advice.offer("extend", RunRequest.extension());
        return Optional.of(advice);
    }

    private static Optional<Advice> after(RunResult outcome, Diagram drawn) {
        boolean laidOut = outcome.result().layout().isPresent();
        if (!outcome.request().isExtension()) {
            Advice advice =
                    outcome.result().obstruction().isEmpty() ? onNoLayout(outcome) : onObstruction(outcome, laidOut);
            outcome.allowingConflicts().ifPresent(request -> advice.offer("fewestConflicts", request));
            return Optional.of(advice);
        }
        Elements obstruction =
                elements(outcome.obstructedNodes(), outcome.result().obstruction());
        Elements fresh = elements(outcome.newNodes(), outcome.newEdges());
        if (laidOut) {
            return fresh.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Advice(text("added", size(fresh)), fresh, true));
        }
        boolean no = outcome.result().status() == Status.INFEASIBLE;
        Advice advice = new Advice(
                text("untouched", outcome.headline() + (no ? " " + outcome.obstacle() : "")),
                obstruction.isEmpty() ? fresh : obstruction,
                true);
        advice.offerWaysOut(outcome, obstruction, drawn);
        return Optional.of(advice);
    }

    private static Advice onNoLayout(RunResult outcome) {
        String why = outcome.result().status() == Status.INFEASIBLE
                ? " " + outcome.result().reason()
                : "";
        return new Advice(text("untouched", outcome.headline() + why), Elements.NONE, false);
    }

    /** A layout is the picture that was asked for, so its obstruction shows only on request. */
    private static Advice onObstruction(RunResult outcome, boolean laidOut) {
        Obstruction part = new Obstruction(outcome.result().obstruction());
        String why = outcome.result().reason();
        Advice advice = new Advice(
                laidOut
                        ? text(
                                "bound",
                                part.size(),
                                why,
                                outcome.result().lowerBound().orElse(0))
                        : text("no", outcome.headline(), part.size(), why),
                elements(part.nodes(), part.edges()),
                !laidOut);
        advice.switchKey = "showObstruction";
        return advice;
    }

    private void offerWaysOut(RunResult outcome, Elements obstruction, Diagram drawn) {
        if (outcome.hasOldConflict()) {
            // The two that are named may be hidden, and need not be the only ones.
            List<String> edges = new ArrayList<>(obstruction.edges());
            drawn.edges().stream()
                    .filter(edge -> drawn.figures().conflictsOf(edge) > 0)
                    .forEach(edge -> edges.add(edge.id()));

            offers.put("releaseThese", workspace -> Release.start(workspace, new Elements(List.of(), edges)));
        } else if (outcome.goal() == Goal.DECIDE) {
            offer(
                    "morePages",
                    outcome.request()
                            .aimingAt(moreOfTheSame(outcome.givenPages()))
                            .algorithm(RunRequest.AUTO));
        }
        outcome.allowingConflicts().ifPresent(request -> offer("fewestConflicts", request));
    }

    private static Goal moreOfTheSame(List<Page> pages) {
        long stacks =
                pages.stream().filter(page -> page.kind() == PageKind.STACK).count();
        return stacks == pages.size() ? Goal.FEWEST_STACKS : stacks == 0 ? Goal.FEWEST_QUEUES : Goal.FEWEST_PAGES;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user itself how it went.
    private void offer(String key, RunRequest request) {
        offers.put(key, workspace -> {
            Runs.start(workspace, request);
        });
    }

    private static String size(Elements fresh) {
        return Wording.newPart(fresh.nodes().size(), fresh.edges().size());
    }

    private static Elements elements(List<SnapshotNode> nodes, List<SnapshotEdge> edges) {
        return new Elements(
                nodes.stream().map(SnapshotNode::id).collect(Collectors.toList()),
                edges.stream().map(SnapshotEdge::id).collect(Collectors.toList()));
    }
}
