package org.arcbook.gephi.window.extending;

import static org.arcbook.gephi.Bundles.BANNER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Obstruction;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.window.selection.SelectionRelease;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Status;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** What the banner says of a drawing, what it highlights, and what it offers. */
final class BannerAdvice {
    final String words;
    final Elements marked;
    /** Whether the highlight starts switched on. */
    final boolean lit;
    /** The key of the name of the highlight's switch. */
    String switchKey = "highlight";
    /** The run, if the words are its "no". */
    @Nullable
    FinishedRun refusal;
    /** By the key of the button's name. */
    final Map<String, Consumer<Workspace>> offers = new LinkedHashMap<>();

    private BannerAdvice(String words, Elements marked, boolean lit) {
        this.words = words;
        this.marked = marked;
        this.lit = lit;
    }

    /** A run is spoken of only while the drawing and the rules are those that it left. */
    static Optional<BannerAdvice> on(Workspace workspace, Diagram drawn, boolean arcDiagram) {
        return LastRuns.of(workspace)
                .filter(last -> last.left.hasLayoutOf(drawn) && last.run.hasRulesOf(workspace))
                .filter(last -> last.run.columnQuestion().holdsFor(drawn.network()))
                .flatMap(last -> after(last.run, drawn).map(advice -> advice.about(last.run)))
                .or(() -> before(drawn, arcDiagram));
    }

    private BannerAdvice about(FinishedRun run) {
        refusal = run.result().status() == Status.INFEASIBLE ? run : null;
        return this;
    }

    private static Optional<BannerAdvice> before(Diagram drawn, boolean arcDiagram) {
        Elements fresh = new Elements(
                drawn.nodes().stream().skip(drawn.placed()).map(NetworkNode::id).collect(Collectors.toList()),
                drawn.edges().stream()
                        .filter(edge -> edge.page() == Diagram.NO_PAGE)
                        .map(Arc::id)
                        .collect(Collectors.toList()));
        if (drawn.placed() == 0 || fresh.isEmpty()) {
            return Optional.empty();
        }
        BannerAdvice advice = new BannerAdvice(BANNER.text("waiting", size(fresh)), fresh, true);
        if (arcDiagram) {
            advice.offers.put(
                    "drawAgain",
                    workspace -> Notices.desktop()
                            .attempt(() -> Runs.restart(
                                    workspace, RunSettings.of(workspace).arcDiagram())));
        } else {
            advice.offer("extend", RunRequest.extension());
        }
        return Optional.of(advice);
    }

    private static Optional<BannerAdvice> after(FinishedRun run, Diagram drawn) {
        boolean laidOut = run.result().layout().isPresent();
        if (!run.request().isExtension()) {
            BannerAdvice advice = run.result().obstruction().isEmpty() ? onNoLayout(run) : onObstruction(run, laidOut);
            run.allowingConflicts().ifPresent(request -> advice.offer("fewestConflicts", request));
            return Optional.of(advice);
        }
        Elements obstruction = elements(run.obstructedNodes(), run.result().obstruction());
        Elements fresh = elements(run.newNodes(), run.newEdges());
        if (laidOut) {
            return fresh.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new BannerAdvice(BANNER.text("added", size(fresh)), fresh, true));
        }
        boolean no = run.result().status() == Status.INFEASIBLE;
        BannerAdvice advice = new BannerAdvice(
                BANNER.text("untouched", run.headline() + (no ? " " + run.obstacle() : "")),
                obstruction.isEmpty() ? fresh : obstruction,
                true);
        advice.offerWaysOut(run, obstruction, drawn);
        return Optional.of(advice);
    }

    private static BannerAdvice onNoLayout(FinishedRun run) {
        String words = run.result().status() == Status.INFEASIBLE
                ? BANNER.text(
                        run.clashingRules().isEmpty() || !run.columnQuestion().isEmpty() ? "refuted" : "clash",
                        run.headline(),
                        run.result().reason())
                : BANNER.text(run.wasStopped() ? "untouched" : "outOfTime", run.headline());
        return new BannerAdvice(words, Elements.NONE, false);
    }

    /** A layout is the picture that was asked for, so its obstruction shows only on request. */
    private static BannerAdvice onObstruction(FinishedRun run, boolean laidOut) {
        Obstruction part = new Obstruction(run.result().obstruction());
        String why = run.result().reason();
        BannerAdvice advice = new BannerAdvice(
                laidOut
                        ? BANNER.text(
                                "bound",
                                part.size(),
                                why,
                                run.result().lowerBound().orElse(0))
                        : BANNER.text("no", run.headline(), part.size(), why),
                elements(part.nodes(), part.edges()),
                !laidOut);
        advice.switchKey = "showObstruction";
        return advice;
    }

    private void offerWaysOut(FinishedRun run, Elements obstruction, Diagram drawn) {
        if (run.hasOldConflict()) {
            // The two that are named may be hidden, and need not be the only ones.
            List<String> edges = new ArrayList<>(obstruction.edges());
            drawn.edges().stream()
                    .filter(edge -> drawn.figures().conflictsOf(edge) > 0)
                    .forEach(edge -> edges.add(edge.id()));

            offers.put("releaseThese", workspace -> SelectionRelease.start(workspace, new Elements(List.of(), edges)));
        } else if (run.goal() == Goal.DECIDE) {
            offer(
                    "morePages",
                    run.request().aimingAt(moreOfTheSame(run.givenPages())).algorithm(RunRequest.AUTO));
        }
        run.allowingConflicts().ifPresent(request -> offer("fewestConflicts", request));
    }

    private static Goal moreOfTheSame(List<Page> pages) {
        Set<PageKind> kinds = Set.copyOf(PageKinds.of(pages));
        // Of other mixes, the kind that holds the most.
        return kinds.equals(Set.of(PageKind.STACK, PageKind.QUEUE))
                ? Goal.FEWEST_PAGES
                : PageKinds.fewest(kinds.stream()
                        .max(Comparator.comparingInt(kind -> kind.lanes().size()))
                        .orElse(PageKind.STACK));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user itself how it went.
    private void offer(String key, RunRequest request) {
        offers.put(
                key,
                workspace -> Notices.desktop().attempt(() -> {
                    Runs.start(workspace, RunSettings.of(workspace).complete(request));
                }));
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
