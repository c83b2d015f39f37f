package org.arcbook.gephi.window.solvebar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.Continuation;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ContinueRowTest {
    private final Bench bench = new Bench();
    private final SolveBar bar = new SolveBar();
    private final Heard heard = new Heard();

    @BeforeEach
    void open() throws Exception {
        SwingUtilities.invokeAndWait(bar::addNotify);
    }

    @AfterEach
    void close() throws Exception {
        SwingUtilities.invokeAndWait(bar::removeNotify);
    }

    /** A busy machine may need longer for a first layout. */
    private FinishedRun run(RunRequest request) {
        for (long millis = 300; ; millis *= 2) {
            List<FinishedRun> runs = heard.run(bench.workspace, request.timeLimit(Duration.ofMillis(millis)));
            assertThat(heard.refusals).isEmpty();
            if (runs.get(0).result().layout().isPresent()) {
                return runs.get(0);
            }
        }
    }

    private Diagram drawn() {
        return StoredDiagram.read(bench.model);
    }

    private boolean isOfferedOver(Diagram drawn) throws Exception {
        do {
            Thread.sleep(10);
            SwingUtilities.invokeAndWait(() -> {
                bar.setDrawn(drawn);
                bar.refresh();
            });
        } while (Runs.isRunning(bench.workspace));
        return bar.goOn.isVisible();
    }

    @Test
    void goingOnIsNeverWorse() {
        bench.hard();
        for (RunRequest request : List.of(
                RunRequest.of(Goal.FEWEST_PAGES),
                RunRequest.of(Goal.FEWEST_CONFLICTS).inSnapshotOrder(),
                RunRequest.of(Goal.FEWEST_CONFLICTS))) {
            FinishedRun first = run(request);
            assertThat(Continuation.of(first)).as(first.headline()).isPresent();
            RunRequest next = request.continuing(Continuation.of(first).orElseThrow());
            FinishedRun second = heard.run(bench.workspace, next.timeLimit(Duration.ofMillis(1)))
                    .get(0);
            assertThat(second.result().upperBound().getAsLong())
                    .isLessThanOrEqualTo(first.result().upperBound().getAsLong());
            assertThat(second.result().lowerBound().getAsLong())
                    .isGreaterThanOrEqualTo(first.result().lowerBound().getAsLong());
        }
    }

    @Test
    void theButtonGoesOnFromAnEditWithoutConflicts() throws Exception {
        bench.hard();
        long before =
                run(RunRequest.of(Goal.FEWEST_STACKS)).result().upperBound().getAsLong();
        assertThat(isOfferedOver(drawn())).isTrue();
        assertThat(bar.goOn.outlook.getText()).contains("and " + before, "More time");
        // Stacks stay valid when the order is turned round its circle.
        assertThat(isOfferedOver(drawn().withNodeMoved(0, drawn().placed() - 1)))
                .isTrue();
        RunSettings.of(bench.workspace).set(Setting.TIME_LIMIT, 0.01);
        SwingUtilities.invokeAndWait(bar.goOn.button::doClick);
        isOfferedOver(drawn());
        assertThat(isOfferedOver(drawn())).isTrue();
        assertThat(bar.gauge.best()).isLessThanOrEqualTo(before);
    }

    @Test
    void theOfferEndsWithTheQuestionTheDrawingOrTheGraph() throws Exception {
        bench.hard();
        FinishedRun first = run(RunRequest.of(Goal.FEWEST_STACKS));
        Diagram found = drawn();
        Diagram spoilt = Diagram.of(
                found.network(),
                found.order(),
                first.result().layout().orElseThrow().pages(),
                edge -> 1);
        assertThat(isOfferedOver(spoilt)).isFalse();
        RunSettings.of(bench.workspace).set(Setting.QUEUES, 1);
        assertThat(isOfferedOver(found)).isFalse();
        RunSettings.of(bench.workspace).set(Setting.QUEUES, 0);
        assertThat(isOfferedOver(found)).isTrue();
        bench.hide(0);
        assertThat(isOfferedOver(found)).isFalse();
        heard.run(
                bench.workspace,
                first.request().continuing(Continuation.of(first).orElseThrow()));
        assertThat(heard.refusals).singleElement().asString().contains("cannot be continued");
    }

    @Test
    void anArcDiagramIsImprovedAndAProofIsNot() throws Exception {
        bench.complete(5);
        run(RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(isOfferedOver(drawn())).isFalse();
        bench.hard();
        run(RunRequest.arcDiagram(Look.DEFAULT));
        assertThat(isOfferedOver(drawn())).isTrue();
        assertThat(bar.goOn.button.getText()).startsWith("Improve");
        assertThat(bar.goOn.outlook.getText()).contains("crossings");
    }
}
