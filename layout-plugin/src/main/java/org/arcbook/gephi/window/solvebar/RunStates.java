package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.util.Optional;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.fingerprint.GraphStamp;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Result;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Follows each workspace's latest run. A service, so that a bar that opens later still has the news. */
public final class RunStates implements RunListener {
    static State of(Workspace workspace) {
        return Workspaces.attached(workspace, State.class, State::new);
    }

    @Override
    public void started(Workspace workspace, RunRequest request) {
        of(workspace).start(request, RuleStore.peek(workspace));
    }

    @Override
    public void progressed(Workspace workspace, Result<?, ?> soFar) {
        of(workspace).bound(soFar);
    }

    @Override
    public void finished(Workspace workspace, FinishedRun run) {
        of(workspace).finish(run, Workspaces.graphOf(workspace));
    }

    @Override
    public void compared(Workspace workspace, String summary) {
        of(workspace).sumUp(summary);
    }

    /** The sentence beside the gauge, and the reason behind its lower bound, which may be empty. */
    static final class BarText {
        final String sentence;
        final String reason;
        final @Nullable OpenRange range;
        final @Nullable FinishedRun proved;

        BarText(String sentence, String reason) {
            this(sentence, reason, null, null);
        }

        BarText(String sentence, String reason, @Nullable OpenRange range, @Nullable FinishedRun proved) {
            this.proved = proved;
            this.range = range;
            this.sentence = sentence;
            this.reason = reason;
        }
    }

    /** What the bar shows of one workspace. */
    static final class State {
        private long startNanos = System.nanoTime();
        private long limitSeconds;
        private long lower;
        private long upper;
        private long firstUpper;
        private String goal = "";
        private String reason = "";
        private RuleSheet rules = RuleSheet.EMPTY;
        private boolean countsConflicts;
        private boolean arcDiagram;
        private boolean answered;
        private @Nullable String summary;

        private @Nullable RunRequest offer;

        /** The graph and the rules that the verdicts are about. */
        private @Nullable GraphStructure solved;

        private String solvedRules = "";
        private ResultCaptions verdicts = new ResultCaptions();
        private @Nullable Object checkedStamp;
        private boolean checking;
        private boolean holds;

        synchronized void start(RunRequest request, RuleSheet sheet) {
            startNanos = System.nanoTime();
            goal = request.groupColumn().isEmpty()
                    ? SolveBar.nameOf(request)
                    : SOLVE_BAR.text("withGroups", SolveBar.nameOf(request));
            goal = Wording.shaped(request.addedShape(), true, goal);
            arcDiagram = request.isArcDiagram();
            countsConflicts = request.goal() == Goal.FEWEST_CONFLICTS;

            offer = null;
            rules = sheet;
            limitSeconds = request.timeLimit().toSeconds();
            lower = 0;
            upper = 0;
            firstUpper = 0;
            reason = "";
            answered = false;
            summary = null;
        }

        synchronized void bound(Result<?, ?> result) {
            lower = result.lowerBound().orElse(0);
            upper = result.upperBound().orElse(0);
            firstUpper = Math.max(firstUpper, upper);
            reason = result.reason();
        }

        /** The slow steps take no lock of this state, for which the event thread would wait. */
        void finish(FinishedRun run, GraphModel model) {
            GraphStructure before;
            long first;
            synchronized (this) {
                before = solved;
                first = firstUpper;
            }
            GraphStructure graph = GraphStructure.of(run.snapshot().visible());
            boolean sameGraph = before != null && before.isSameAs(graph);
            String sheet = run.rules().sheet().text();
            ResultCaption verdict = new ResultCaption(run, first, model);
            synchronized (this) {
                // A run that draws has the banner for this.
                offer = run.request().draws() ? null : run.allowingConflicts().orElse(null);
                bound(run.result());
                if (!sameGraph || !sheet.equals(solvedRules)) {
                    verdicts = new ResultCaptions();
                }
                verdicts.add(verdict);
                answered = true;
                solved = graph;
                solvedRules = sheet;
                checkedStamp = run.stamp();
                holds = true;
            }
        }

        synchronized void sumUp(String sentence) {
            summary = sentence;
        }

        /** Sets the gauge, which counts pages, and returns what stands beside it. */
        synchronized BarText showRunning(BoundsGauge gauge) {
            gauge.showBounds(lower, countsConflicts ? 0 : upper, firstUpper);
            if (arcDiagram) {
                return new BarText(
                        upper == 0
                                ? SOLVE_BAR.text("arcs.searching")
                                : SOLVE_BAR.text("arcs.closing", ArcPlan.crossings(upper)),
                        "");
            }
            long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
            return new BarText(
                    SOLVE_BAR.text(
                            upper == 0 ? "searching" : countsConflicts ? "closing.conflicts" : "closing",
                            seconds,
                            limitSeconds,
                            lower,
                            upper,
                            rules.isEmpty() ? goal : SOLVE_BAR.text("withRules", goal)),
                    reason);
        }

        /**
         * A verdict is shown only while graph and rules are those that were solved, and the drawing bears it out. A bar
         * that stands over no single drawing tells of the last run as a whole, without the gauge.
         */
        synchronized BarText showIdle(BoundsGauge gauge, Workspace workspace, Diagram drawn, boolean behind) {
            String doubt = doubt(workspace);
            Optional<ResultCaption> standing =
                    doubt != null || drawn.nodes().isEmpty() ? Optional.empty() : verdicts.about(drawn);
            if (standing.isPresent()) {
                standing.get().showOn(gauge);
                return new BarText(
                        standing.get().sentence, standing.get().reason, verdicts.range(), standing.get().proved);
            }
            gauge.showBounds(0, 0, 0);
            if (doubt != null) {
                return new BarText(SOLVE_BAR.text(doubt), "");
            }
            ResultCaption latest = verdicts.latest();
            if (latest.isLeftToBanner()) {
                return new BarText(SOLVE_BAR.text("ready"), "");
            }
            if (drawn.nodes().isEmpty()) {
                return summary == null
                        ? new BarText(SOLVE_BAR.text("lastRun", latest.sentence), latest.reason, null, latest.proved)
                        : new BarText(summary, latest.hasLayout ? "" : latest.reason);
            }
            if (behind && latest.wasDrawn) {
                return new BarText(SOLVE_BAR.text("drawing"), "");
            }
            if (verdicts.isOutdatedByColumns()) {
                return new BarText(SOLVE_BAR.text("columnsChanged"), "");
            }
            return new BarText(
                    SOLVE_BAR.text(!latest.wasDrawn ? "notApplied" : latest.ofOneDrawing ? "redrawn" : "edited"), "");
        }

        /** The key of the reason why no verdict may be shown, if there is one. */
        private @Nullable String doubt(Workspace workspace) {
            if (!answered || solved == null) {
                return "ready";
            }
            if (!RuleStore.peek(workspace).text().equals(solvedRules)) {
                return "rulesChanged";
            }
            return isChecked(Workspaces.graphOf(workspace), solved) && holds ? null : "changed";
        }

        synchronized Optional<RunRequest> offer() {
            return Optional.ofNullable(offer);
        }

        private boolean isChecked(GraphModel model, GraphStructure graph) {
            Object stamp = GraphStamp.of(model);
            if (!stamp.equals(checkedStamp) && !checking) {
                checking = true;
                RequestProcessor.getDefault().execute(() -> {
                    boolean same = false;
                    try {
                        same = graph.isSameAs(GraphStructure.of(Snapshot.of(model)));
                    } finally {
                        checked(graph, stamp, same);
                    }
                });
            }
            return stamp.equals(checkedStamp);
        }

        private synchronized void checked(GraphStructure graph, Object stamp, boolean same) {
            checking = false;
            if (graph.equals(solved)) {
                checkedStamp = stamp;
                holds = same;
            }
        }
    }
}
