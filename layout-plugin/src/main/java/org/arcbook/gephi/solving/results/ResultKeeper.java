package org.arcbook.gephi.solving.results;

import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.RunResult;
import org.gephi.project.api.Workspace;

/** Keeps the layout of every run. A service, so that it works while no window is open. */
public final class ResultKeeper implements RunListener {
    @Override
    public void finished(Workspace workspace, RunResult outcome) {
        Results.of(workspace).keep(outcome);
    }
}
