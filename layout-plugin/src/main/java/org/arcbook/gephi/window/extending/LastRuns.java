package org.arcbook.gephi.window.extending;

import java.util.Optional;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.gephi.project.api.Workspace;

/** Remembers each workspace's last run that needs a banner. A service, so that a window that opens later shows it. */
public final class LastRuns implements RunListener {
    /** A run, and the drawing that it left. */
    static final class Last {
        final FinishedRun run;
        final Diagram left;

        Last(FinishedRun run, Diagram left) {
            this.run = run;
            this.left = left;
        }
    }

    static Optional<Last> of(Workspace workspace) {
        return Optional.ofNullable(workspace.getLookup().lookup(Last.class));
    }

    @Override
    public void started(Workspace workspace, RunRequest request) {
        of(workspace).ifPresent(workspace::remove);
    }

    @Override
    public void finished(Workspace workspace, FinishedRun run) {
        if (run.needsBanner() && run.request().draws() && run.hasGraphOf(workspace)) {
            workspace.add(new Last(run, StoredDiagram.read(Workspaces.graphOf(workspace))));
        }
    }
}
