package org.arcbook.gephi.window.ruleeditor;

import java.util.Optional;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Status;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Remembers each workspace's last answer. A service, so that a list that opens later can still mark a clash. */
public final class ClashingRules implements RunListener {
    private static final class Last {
        volatile @Nullable FinishedRun refusal;
        /** The drawing that could not be extended. */
        volatile @Nullable Diagram partial;
    }

    private static Last last(Workspace workspace) {
        return Workspaces.attached(workspace, Last.class, Last::new);
    }

    @Override
    public void finished(Workspace workspace, FinishedRun run) {
        last(workspace).partial =
                run.request().isExtension() ? StoredDiagram.read(Workspaces.graphOf(workspace)) : null;
        // With groups kept together, the rules alone may well be met.
        last(workspace).refusal = run.result().status() == Status.INFEASIBLE
                        && run.columnQuestion().isEmpty()
                        && !(run.request().isExtension() && run.clashingRules().isEmpty())
                ? run
                : null;
    }

    /** The last run's "no", if that is what it said. */
    static Optional<FinishedRun> refusal(Workspace workspace) {
        return Optional.ofNullable(last(workspace).refusal);
    }

    /** The "no" of an extension holds only beside the drawing that it kept. */
    static boolean isAbout(Workspace workspace, Diagram drawn) {
        Diagram partial = last(workspace).partial;
        return partial == null || partial.hasLayoutOf(drawn);
    }

    /** Whether a "no" still stands: same graph, same pages, and every rule of its clash in force. */
    static boolean stands(FinishedRun refusal, AppliedRules now) {
        return refusal.rules().sheet().pages().equals(now.sheet().pages())
                && now.active().keySet().containsAll(refusal.clashingRules())
                && GraphStructure.of(refusal.snapshot().visible()).isSameAs(GraphStructure.of(now.snapshot()));
    }
}
