package org.arcbook.gephi.window;

import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.History;
import org.arcbook.solver.api.Layout;
import org.gephi.project.api.Workspace;

/** Opens the Pages window when a run in the current workspace has a drawing to show, or something in its way. */
public final class PagesOpener implements RunListener {
    @Override
    public void improved(Workspace workspace, Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> best) {
        if (new LiveDiagram(snapshot, best).post(workspace)) {
            open(workspace);
        }
    }

    @Override
    public void ended(Workspace workspace) {
        LiveDiagram.drop(workspace);
    }

    @Override
    public void finished(Workspace workspace, FinishedRun run) {
        LiveDiagram.drop(workspace);
        boolean laidOut = run.result().layout().isPresent();
        if (run.request().draws() && laidOut) {
            History.of(workspace).forgetDrawing();
        }
        if (run.request().draws() && (laidOut || run.needsBanner())) {
            open(workspace);
        }
    }

    private static void open(Workspace workspace) {
        Workspaces.current().filter(workspace::equals).ifPresent(current -> PagesTopComponent.showPages());
    }
}
