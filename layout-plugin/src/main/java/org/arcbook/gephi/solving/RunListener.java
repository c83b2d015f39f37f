package org.arcbook.gephi.solving;

import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Result;
import org.gephi.project.api.Workspace;

/**
 * Hears of the runs in every workspace, whoever started them. Add one with {@link Runs#addListener}, or register it as
 * a service to hear from the start. Calls come on the run's thread with no lock held, and should be quick.
 */
public interface RunListener {
    /** Comes for each request of a run. */
    default void started(Workspace workspace, RunRequest request) {}

    /** A bound has moved. */
    default void progressed(Workspace workspace, Result<?, ?> soFar) {}

    /** A run that will draw the fewest conflicts has a better drawing. Nothing is written to the workspace yet. */
    default void improved(Workspace workspace, Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> best) {}

    /** A request is answered, and its layout, if it has one and asked for that, is written to the workspace. */
    default void finished(Workspace workspace, FinishedRun run) {}

    /** Follows {@link #finished} once several requests that draw nothing are answered, with a sentence on them all. */
    default void compared(Workspace workspace, String summary) {}

    /** The run is over, also after a failure or when the workspace was closed. Another may start. */
    default void ended(Workspace workspace) {}
}
