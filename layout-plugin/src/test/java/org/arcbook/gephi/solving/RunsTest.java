package org.arcbook.gephi.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arcbook.gephi.Bench;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RunsTest implements RunListener {
    private static final RunRequest STACKS = RunRequest.of(Goal.FEWEST_STACKS).timeLimit(Duration.ofHours(1));

    private final Bench bench = new Bench();
    private final Heard heard = new Heard();
    private final AtomicBoolean acted = new AtomicBoolean();
    private Runnable action = () -> {};

    @Override
    public void progressed(Workspace workspace, Result<?, ?> soFar) {
        if (soFar.layout().isPresent() && !acted.getAndSet(true)) {
            action.run();
        }
    }

    private void atFirstLayout(Runnable then) {
        action = then;
        bench.hard();
        Runs.addListener(this);
    }

    @AfterEach
    void nothingIsLeftBehind() throws InterruptedException {
        Runs.removeListener(this);
        assertThat(Runs.isRunning(bench.workspace)).isFalse();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("Arcbook run")) {
                thread.join();
            }
        }
        // Would block, and time the test out, if a run still held a lock.
        bench.graph.writeLock();
        bench.graph.writeUnlock();
    }

    private boolean isDrawn() {
        return bench.model.getEdgeTable().hasColumn("arcbook_page");
    }

    @Test
    void stopKeepsTheBestAndSkipsTheRest() {
        atFirstLayout(() -> Runs.stop(bench.workspace));
        assertThat(heard.run(bench.workspace, STACKS, STACKS)).hasSize(1);
        assertThat(isDrawn()).isTrue();
        assertThat(heard.news).singleElement().asString().contains("not proved");
    }

    @Test
    void aSecondRunIsRefused() {
        atFirstLayout(() -> {
            heard.run(bench.workspace, STACKS);
            Runs.stop(bench.workspace);
        });
        assertThat(heard.run(bench.workspace, STACKS)).hasSize(1);
        assertThat(heard.refusals).singleElement().asString().contains("already at work");
    }

    @Test
    void closingTheWorkspaceEndsTheRunInSilence() {
        atFirstLayout(bench.projects::closeCurrentProject);
        assertThat(heard.run(bench.workspace, STACKS)).isEmpty();
        assertThat(isDrawn()).isFalse();
        assertThat(heard.news).isEmpty();
        assertThat(heard.refusals).isEmpty();
    }

    @Test
    void noVerdictIsGivenOnAGraphThatChangedMeanwhile() {
        atFirstLayout(() -> {
            bench.edge(1, 999, false);
            Runs.stop(bench.workspace);
        });
        heard.run(bench.workspace, STACKS);
        assertThat(heard.news).singleElement().asString().contains("changed during the run");
    }

    @Test
    void aNoIsLeftToTheWindowsUnlessItsWorkspaceIsOutOfSight() {
        bench.complete(5);
        List<FinishedRun> runs =
                heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(2, 0));
        assertThat(runs.get(0).result().status()).isEqualTo(Status.INFEASIBLE);
        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(2, 0).withoutDrawing());
        assertThat(heard.news).isEmpty();
        assertThat(heard.refusals).isEmpty();

        bench.projects.openNewWorkspace();
        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(2, 0));
        assertThat(heard.refusals)
                .singleElement()
                .asString()
                .contains("does not fit on 2 stacks", runs.get(0).result().reason());
        assertThat(isDrawn()).isFalse();
    }

    @Test
    void aRequestMayLeaveTheGraphUndrawn() {
        bench.complete(5);
        assertThat(heard.run(bench.workspace, STACKS.withoutDrawing())
                        .get(0)
                        .result()
                        .upperBound())
                .hasValue(3);
        assertThat(isDrawn()).isFalse();
    }
}
