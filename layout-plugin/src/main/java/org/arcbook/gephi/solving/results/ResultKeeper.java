package org.arcbook.gephi.solving.results;

import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.gephi.project.api.Workspace;

/** Keeps the layout of every run. A service, so that it works while no window is open. */
public final class ResultKeeper implements RunListener {
    @Override
    public void finished(Workspace workspace, FinishedRun run) {
        Results.of(workspace).keep(run);
    }
}
