package org.arcbook.gephi.solving;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Monitor;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.gephi.graph.api.GraphModel;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/** Solves on the calling thread with a progress bar, until done, stopped, or the workspace is closed. */
public final class SolverTask implements LongTask {
    private static final int STEPS = 100;

    private volatile boolean stopped;
    private volatile boolean abandoned;
    private volatile @Nullable ProgressTicket ticket;

    /** Forgets the Stop of an earlier run. */
    public void reset() {
        stopped = false;
        abandoned = false;
    }

    /** Ends the run as the closing of its workspace does, for a caller who knows of that sooner. */
    public void abandon() {
        abandoned = true;
    }

    public boolean hasProgressBar() {
        return ticket != null;
    }

    public void finishProgress() {
        Progress.finish(ticket);
    }

    public boolean wasStopped() {
        return stopped;
    }

    @Override
    public boolean cancel() {
        stopped = true;
        return true;
    }

    @Override
    public void setProgressTicket(ProgressTicket progressTicket) {
        ticket = progressTicket;
    }

    /** Empty if the model's workspace was closed meanwhile, when nothing should be written or said. */
    public <V, E> Optional<Result<V, E>> solve(GraphModel model, Problem<V, E> problem) {
        return solve(model, problem, soFar -> Wording.progress(soFar, RunRequest.of(problem.goal())), soFar -> {});
    }

    <V, E> Optional<Result<V, E>> solve(
            GraphModel model,
            Problem<V, E> problem,
            Function<Result<V, E>, String> words,
            Consumer<Result<V, E>> progress) {
        Progress.switchToDeterminate(ticket, STEPS);
        Result<V, E> result = Solver.solve(problem, new Reporter<>(model, problem, soFar -> {
            progress.accept(soFar);
            if (soFar.upperBound().isPresent()) {
                Progress.setDisplayName(ticket, words.apply(soFar));
            }
        }));
        return isOpen(model) ? Optional.of(result) : Optional.empty();
    }

    private boolean isOpen(GraphModel model) {
        return !abandoned && Workspaces.holding(model).isPresent();
    }

    /** The bar shows the share of the time limit that is used, and its text the bounds. */
    private final class Reporter<V, E> implements Monitor<V, E> {
        private final GraphModel model;
        private final double limitMillis;
        private final long start = System.nanoTime();
        private final Consumer<Result<V, E>> progress;

        private int step;

        Reporter(GraphModel model, Problem<V, E> problem, Consumer<Result<V, E>> progress) {

            this.progress = progress;
            this.model = model;
            limitMillis = Math.max(1, problem.timeLimit().toMillis());
        }

        @Override
        public boolean isCancelled() {
            int now = (int) Math.min(STEPS - 1, STEPS * ((System.nanoTime() - start) / 1e6) / limitMillis);
            if (now > step) {
                step = now;
                Progress.progress(ticket, step);
            }
            return stopped || !isOpen(model);
        }

        @Override
        public void onProgress(Result<V, E> soFar) {
            progress.accept(soFar);
        }
    }
}
