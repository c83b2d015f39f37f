package org.arcbook.gephi.layout;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.SharedWithPanel;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/**
 * Solves once and writes the result back. Gephi saves settings under this class's name, so it must not be renamed or
 * moved.
 */
public final class LinearLayout implements org.gephi.layout.spi.Layout, LongTask, SharedWithPanel.Holder {
    private static final long MOST_START_MILLIS = 250;

    private final LayoutBuilder builder;
    private final Notices notices;
    private final SolverTask task = new SolverTask();
    private volatile @Nullable GraphModel model;
    private volatile RunSettings settings = new RunSettings(null);
    private final PanelRows rows = new PanelRows(() -> settings, () -> Optional.ofNullable(model));
    private volatile boolean finished;
    private volatile CountDownLatch begun = new CountDownLatch(0);

    LinearLayout(LayoutBuilder builder, Notices notices) {
        this.builder = builder;
        this.notices = notices;
    }

    @Override
    public void setGraphModel(GraphModel graphModel) {
        model = graphModel;
        watchPanel();
    }

    /** Asking for the workspace's settings joins them with its panel. A project that is still opening is not found yet. */
    private void watchPanel() {
        Optional.ofNullable(model).flatMap(Workspaces::holding).ifPresent(RunSettings::of);
    }

    @Override
    public RunSettings swap(RunSettings shared) {
        RunSettings before = settings;
        settings = shared;
        return before;
    }

    @Override
    public void initAlgo() {
        // Gephi itself remembers a Stop from before this call, and then skips goAlgo.
        task.reset();
        finished = false;
        begun.countDown();
    }

    /** Returns once a run that Gephi has handed to its thread has begun there, or after a moment. */
    void awaitStart() {
        try {
            if (!begun.await(MOST_START_MILLIS, TimeUnit.MILLISECONDS)) {
                begun.countDown();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean canAlgo() {
        return !finished && model != null;
    }

    @Override
    public void goAlgo() {
        finished = true;
        // After anything thrown, Gephi would leave its button on Stop.
        notices.attempt(() -> Runs.runHere(
                Objects.requireNonNull(model), settings.request().drawing(settings.drawing()), task, notices));
    }

    @Override
    public void endAlgo() {}

    @Override
    public LayoutProperty[] getProperties() {
        watchPanel();
        return rows.all();
    }

    @Override
    public void resetPropertiesValues() {
        settings.reset();
    }

    @Override
    public LayoutBuilder getBuilder() {
        return builder;
    }

    @Override
    public boolean cancel() {
        return task.cancel();
    }

    @Override
    public void setProgressTicket(ProgressTicket ticket) {
        // Gephi calls this just before it hands the run over.
        begun = new CountDownLatch(1);
        task.setProgressTicket(ticket);
    }
}
