package org.arcbook.gephi.solvebar;

import java.util.Optional;
import org.arcbook.gephi.project.Workspaces;
import org.arcbook.gephi.rules.RuleSheet;
import org.arcbook.gephi.rules.RuleStore;
import org.arcbook.gephi.scene.Diagram;
import org.arcbook.gephi.solving.GraphStamp;
import org.arcbook.gephi.solving.Outcome;
import org.arcbook.gephi.solving.Request;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.Structure;
import org.arcbook.gephi.stored.StoredDiagram;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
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
    public void started(Workspace workspace, Request request) {
        of(workspace).start(request, RuleStore.peek(workspace));
    }

    @Override
    public void progressed(Workspace workspace, Result<?, ?> soFar) {
        of(workspace).bound(soFar);
    }

    @Override
    public void finished(Workspace workspace, Outcome outcome) {
        boolean ofOneDrawing = outcome.request().isExtension()
                || (outcome.goal() == Goal.FEWEST_CONFLICTS && outcome.request().draws());
        of(workspace).finish(outcome, ofOneDrawing ? StoredDiagram.read(Workspaces.graphOf(workspace)) : null);
    }

    /** What the bar shows of one workspace. */
    static final class State {
        private long startNanos = System.nanoTime();
        private long limitSeconds;
        private long lower;
        private long upper;
        private long firstUpper;
        private String goal = "";
        private String verdict = "";
        private String reason = "";
        private @Nullable Structure solved;
        private @Nullable Object checkedStamp;
        private RuleSheet rules = RuleSheet.EMPTY;
        private boolean checking;
        private boolean holds;
        private long pagesUsed;
        private long conflicts;
        private boolean countsConflicts;
        private @Nullable Request asked;
        private @Nullable Request offer;
        /** The drawing that an extension or a search for the fewest conflicts left. Its verdict is about no other. */
        private @Nullable Diagram drawnByRun;

        private @Nullable Diagram compared;
        private boolean comparedEqual;

        synchronized void start(Request request, RuleSheet sheet) {
            startNanos = System.nanoTime();
            goal = SolveBar.nameOf(request);
            countsConflicts = request.goal() == Goal.FEWEST_CONFLICTS;
            asked = request;
            offer = null;
            rules = sheet;
            limitSeconds = request.timeLimit().toSeconds();
            lower = 0;
            upper = 0;
            firstUpper = 0;
            reason = "";
            solved = null;
        }

        synchronized void bound(Result<?, ?> result) {
            lower = result.lowerBound().orElse(0);
            upper = result.upperBound().orElse(0);
            firstUpper = Math.max(firstUpper, upper);
            reason = result.reason();
        }

        void finish(Outcome outcome, @Nullable Diagram left) {
            Structure graph = Structure.of(outcome.snapshot().visible());
            long used = outcome.result()
                    .layout()
                    .map(layout -> outcome.snapshot().graph().edgeSet().stream()
                            .map(layout::pageOf)
                            .distinct()
                            .count())
                    .orElse(0L);
            synchronized (this) {
                pagesUsed = used;
                conflicts = outcome.result().layout().map(Layout::conflicts).orElse(0L);
                // A run that draws has the banner for this.
                offer = outcome.request().draws()
                        ? null
                        : outcome.allowingConflicts().orElse(null);
                drawnByRun = left;
                compared = null;
                bound(outcome.result());
                // The words on rules need the room.
                boolean plain = left == null
                        && outcome.rules().inForce().isEmpty()
                        && outcome.rules().leftOut().isEmpty();
                verdict = plain ? SolveBar.text("verdict", goal, outcome.headline()) : outcome.headline();
                solved = graph;
                rules = outcome.rules().sheet();
                checkedStamp = outcome.stamp();
                holds = true;
            }
        }

        /** Sets the gauge and returns the sentence beside it. */
        synchronized String showRunning(BoundsGauge gauge) {
            showBounds(gauge, upper);
            long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
            return SolveBar.text(
                    upper == 0 ? "searching" : countsConflicts ? "closing.conflicts" : "closing",
                    seconds,
                    limitSeconds,
                    lower,
                    upper,
                    rules.isEmpty() ? goal : SolveBar.text("withRules", goal));
        }

        /** The verdict is shown only while graph and rules are those that were solved, and the drawing bears it out. */
        synchronized String showIdle(BoundsGauge gauge, Workspace workspace, Diagram drawn) {
            if (solved != null && !RuleStore.peek(workspace).text().equals(rules.text())) {
                gauge.showBounds(0, 0, 0);
                return SolveBar.text("rulesChanged");
            }
            boolean current = solved != null && isChecked(Workspaces.graphOf(workspace), solved) && holds;
            if (current && drawnByRun != null) {
                boolean stands = drawn.nodes().isEmpty() || isDrawn(drawnByRun, drawn);
                showBounds(gauge, stands ? upper : 0);
                return stands ? verdict : SolveBar.text("redrawn");
            }
            showBounds(gauge, current ? upper : 0);
            if (current) {
                boolean edited = pagesUsed > 0
                        && !drawn.kinds().isEmpty()
                        && (drawn.kinds().size() != pagesUsed || drawn.figures().conflicts() != conflicts);
                return edited ? SolveBar.text("edited") : verdict;
            }
            reason = holds && solved != null ? reason : "";
            return SolveBar.text(solved == null ? "ready" : "changed");
        }

        /** The gauge counts pages. */
        private void showBounds(BoundsGauge gauge, long best) {
            gauge.showBounds(countsConflicts ? 0 : lower, countsConflicts ? 0 : best, countsConflicts ? 0 : firstUpper);
        }

        private boolean isDrawn(Diagram left, Diagram drawn) {
            if (!drawn.equals(compared)) {
                compared = drawn;
                comparedEqual = left.hasLayoutOf(drawn);
            }
            return comparedEqual;
        }

        synchronized Optional<Request> request() {
            return Optional.ofNullable(asked);
        }

        synchronized Optional<Request> offer() {
            return Optional.ofNullable(offer);
        }

        synchronized String reason() {
            return reason;
        }

        private boolean isChecked(GraphModel model, Structure graph) {
            Object stamp = GraphStamp.of(model);
            if (!stamp.equals(checkedStamp) && !checking) {
                checking = true;
                RequestProcessor.getDefault().execute(() -> {
                    boolean same = false;
                    try {
                        same = graph.isSameAs(Structure.of(Snapshot.of(model)));
                    } finally {
                        checked(graph, stamp, same);
                    }
                });
            }
            return stamp.equals(checkedStamp);
        }

        private synchronized void checked(Structure graph, Object stamp, boolean same) {
            checking = false;
            if (graph.equals(solved)) {
                checkedStamp = stamp;
                holds = same;
            }
        }
    }
}
