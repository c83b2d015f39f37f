package org.arcbook.gephi.statistics;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.openide.util.Lookup;

/**
 * Makes a statistic end while Gephi's Statistics panel shows its workspace. The panel gives the value and the Run button
 * to whichever workspace is current by then, and throws if there is none.
 */
final class PanelRun implements WorkspaceListener {
    private static final long MOST_CLOSING_MILLIS = 2000;

    /** Gephi reads the report just after the last call that a plugin gets. */
    private static final long REPORT_MILLIS = 50;

    /** To be counted down once the panel has taken the value. */
    final CountDownLatch shown = new CountDownLatch(1);

    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final Workspace own;
    private final SolverTask task;

    private boolean isCurrent;
    private boolean closed;

    PanelRun(Workspace own, SolverTask task) {
        this.own = own;
        this.task = task;
    }

    /**
     * Does the work, and returns once the workspace is current or is being closed.
     *
     * @return whether the panel will show the value in the right workspace
     */
    boolean around(Runnable work) {
        projects.addWorkspaceListener(this);
        try {
            synchronized (this) {
                isCurrent = Workspaces.current().filter(own::equals).isPresent();
            }
            work.run();
            task.finishProgress();
            return awaitTurn();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            projects.removeWorkspaceListener(this);
        }
    }

    private synchronized boolean awaitTurn() throws InterruptedException {
        while (!closed && !isCurrent) {
            wait();
        }
        return isCurrent;
    }

    /** The panel began to listen earlier, and so has switched already. */
    @Override
    public synchronized void select(Workspace workspace) {
        isCurrent = workspace.equals(own);
        notifyAll();
    }

    /** Comes while the panel still has the workspace. */
    @Override
    public void close(Workspace workspace) {
        if (workspace.equals(own)) {
            task.abandon();
            synchronized (this) {
                closed = true;
                notifyAll();
            }
            try {
                if (shown.await(MOST_CLOSING_MILLIS, TimeUnit.MILLISECONDS)) {
                    Thread.sleep(REPORT_MILLIS);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void unselect(Workspace workspace) {}

    @Override
    public void initialize(Workspace workspace) {}

    @Override
    public void disable() {}
}
