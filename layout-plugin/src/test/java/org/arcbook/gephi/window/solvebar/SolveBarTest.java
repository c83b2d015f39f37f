package org.arcbook.gephi.window.solvebar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.layout.LinearLayoutBuilder;
import org.arcbook.gephi.menu.ArcbookMenu;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.window.view.Screen;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

@Timeout(60)
class SolveBarTest {
    private final Bench bench = new Bench();
    private final SolveBar bar = new SolveBar();

    @BeforeEach
    void show() throws Exception {
        SwingUtilities.invokeAndWait(bar::addNotify);
    }

    @AfterEach
    void hide() throws Exception {
        SwingUtilities.invokeAndWait(bar::removeNotify);
    }

    private void awaitStatus(String words) throws Exception {
        await(bar.status, words);
    }

    private static void await(JLabel label, String words) throws Exception {
        AtomicReference<String> status = new AtomicReference<>("");
        while (!String.valueOf(status.get()).contains(words)) {
            Thread.sleep(10);
            SwingUtilities.invokeAndWait(() -> status.set(label.getText()));
        }
    }

    @Test
    void aFixedOrderAlgorithmAppliesOnceTheOrderIsKept() throws Exception {
        // The edges nest in the workspace's order, and not from left to right.
        IntStream.of(0, 2, 3, 1).forEach(bench::node);
        bench.edge(0, 1, false);
        bench.edge(2, 3, false);
        SwingUtilities.invokeAndWait(() -> {
            bar.goal.setSelectedItem("Fewest queues");
            bar.method.algorithm.setSelectedItem("fixed-queues");
        });
        await(bar.method.note, "fixed-queues does not apply: ");
        SwingUtilities.invokeAndWait(() -> {
            bar.method.keepOrder.setSelected(true);
            bar.run.doClick();
        });
        awaitStatus("by fixed-queues: 2 queues");
        assertThat(bar.method.note.getText()).doesNotContain("does not apply");
    }

    @Test
    void aVerdictOnRiquesDoesNotStandOverStacks() throws Exception {
        bench.complete(5);
        SwingUtilities.invokeAndWait(() -> {
            assertThat(bar.more.isVisible()).isFalse();
            bar.goal.setSelectedItem("Fewest riques");
            bar.run.doClick();
        });
        awaitStatus("2 riques, proved");
        Diagram riques = StoredDiagram.read(bench.model);
        SwingUtilities.invokeAndWait(() -> bar.setDrawn(riques));
        awaitStatus("Fewest riques: 2 riques, proved");
        Diagram fewer = riques.part(node -> true, arc -> arc.left() == 0);
        int[] pages =
                IntStream.range(0, fewer.edges().size()).map(e -> e % 2 + 1).toArray();
        SwingUtilities.invokeAndWait(() ->
                bar.setDrawn(Diagram.of(fewer.network(), fewer.order(), List.of(Page.stack(), Page.stack()), pages)));
        awaitStatus("not the layout that the last run found");
    }

    @Test
    void aShapeThatIsInUseStaysInSight() throws Exception {
        bench.complete(4);
        RunSettings.of(bench.workspace).set(Setting.ADDED_SHAPE, "matching");
        SwingUtilities.invokeAndWait(bar.run::doClick);
        awaitStatus("With each page a matching: 4 stacks, proved");
        SwingUtilities.invokeAndWait(() -> assertThat(bar.more.isVisible()).isTrue());
    }

    @Test
    void aProofIsWithdrawnWhenTheGraphChanges() throws Exception {
        bench.complete(5);
        SwingUtilities.invokeAndWait(bar.run::doClick);
        awaitStatus("3 stacks, proved");
        SwingUtilities.invokeAndWait(
                () -> assertThat(bar.exportProof.isVisible()).isTrue());

        bench.hide(0);
        awaitStatus("has changed");
        SwingUtilities.invokeAndWait(
                () -> assertThat(bar.exportProof.isVisible()).isFalse());
        bench.model.setVisibleView(null);
        awaitStatus("3 stacks, proved");
        bench.projects.closeCurrentProject();
        awaitStatus("Open a graph");
        assertThat(bar.run.isEnabled()).isFalse();
    }

    private static LayoutController chooseInPanel() {
        LayoutController panel = Lookup.getDefault().lookup(LayoutController.class);
        panel.setLayout(panel.getModel().getLayout(new LinearLayoutBuilder()));
        return panel;
    }

    private static Object inPanel(String key) throws Exception {
        for (LayoutProperty row : Lookup.getDefault()
                .lookup(LayoutController.class)
                .getModel()
                .getSelectedLayout()
                .getProperties()) {
            if (row.getCanonicalName().equals("arcbook." + key)) {
                return row.getProperty().getValue();
            }
        }
        throw new AssertionError(key);
    }

    @Test
    void theMenuTheBarAndTheLayoutPanelShowOneSetOfSettings() throws Exception {
        bench.complete(5);
        chooseInPanel();
        SwingUtilities.invokeAndWait(() -> {
            bar.goal.setSelectedItem("Fewest conflicts");
            bar.seconds.setValue(40.0);
        });
        assertThat(inPanel("goal")).isEqualTo("fewest-conflicts");
        assertThat(inPanel("stacks")).isEqualTo(2);
        SwingUtilities.invokeAndWait(() -> ArcbookMenu.stackLayout().actionPerformed(null));
        awaitStatus("3 stacks, proved");
        SwingUtilities.invokeAndWait(bar::refresh);
        assertThat(bar.goal.getSelectedItem()).isEqualTo("Fewest stacks");
        assertThat(List.of(inPanel("goal"), inPanel("stacks"), inPanel("timeLimit")))
                .isEqualTo(List.of("fewest-stacks", 0, 40.0));
    }

    @Test
    void choosingTheLayoutAgainKeepsWhatTheBarSetMeanwhile(@TempDir Path folder) throws Exception {
        chooseInPanel().setLayout(null);
        SwingUtilities.invokeAndWait(() -> bar.goal.setSelectedItem("Fewest queues"));
        bench.reopen(folder);
        chooseInPanel();
        assertThat(inPanel("goal")).isEqualTo("fewest-queues");
    }

    @Test
    void stopKeepsTheBest() throws Exception {
        bench.hard();
        SwingUtilities.invokeAndWait(() -> {
            bar.seconds.setValue(3600.0);
            bar.run.doClick();
        });
        awaitStatus("at most");
        assertThat(bar.run.getText()).isEqualTo("Stop");
        SwingUtilities.invokeAndWait(bar.run::doClick);
        awaitStatus("not proved");
        assertThat(Results.of(bench.workspace).all()).hasSize(1);
    }

    @Test
    void aProofIsWithdrawnWhileAHandEditLeavesConflicts() throws Exception {
        bench.complete(5);
        SwingUtilities.invokeAndWait(bar.run::doClick);
        awaitStatus("3 stacks, proved");
        Diagram solved = StoredDiagram.read(bench.model);
        Diagram edited = IntStream.range(1, 5)
                .mapToObj(to -> solved.withNodeMoved(0, to))
                .filter(moved -> moved.figures().conflicts() > 0)
                .findFirst()
                .orElseThrow();
        SwingUtilities.invokeAndWait(() -> bar.setDrawn(edited));
        awaitStatus("not the layout");
        SwingUtilities.invokeAndWait(() -> bar.setDrawn(solved));
        awaitStatus("3 stacks, proved");
    }

    @Test
    void aCountOfConflictsStandsOverItsOwnDrawingOnly() throws Exception {
        bench.complete(6);
        SwingUtilities.invokeAndWait(() -> {
            bar.goal.setSelectedItem("Fewest conflicts");
            bar.seconds.setValue(50.0);
            bar.run.doClick();
        });
        String verdict = "3 conflicts on 2 stacks, so not a valid layout. Proved";
        awaitStatus(verdict);
        Diagram solved = StoredDiagram.read(bench.model);
        SwingUtilities.invokeAndWait(() -> bar.setDrawn(solved.withNodeMoved(0, 2)));
        awaitStatus("has changed");
        SwingUtilities.invokeAndWait(() -> bar.setDrawn(solved));
        awaitStatus(verdict);
    }

    @Test
    void aHeuristicThatWasOnlyComparedIsNotChosenForTheNextRun() throws Exception {
        bench.complete(5);
        RunRequest heuristic = RunRequest.of(Goal.FEWEST_CONFLICTS).pages(1, 0).algorithm("elen");
        new Heard().run(bench.workspace, heuristic.withoutDrawing());
        awaitStatus("by elen");
        assertThat(bar.method.algorithm.getSelectedItem()).isEqualTo(RunRequest.AUTO);
        new Heard().run(bench.workspace, heuristic);
        SwingUtilities.invokeAndWait(bar::refresh);
        assertThat(bar.method.algorithm.getSelectedItem()).isEqualTo("elen");
    }

    @Test
    void aFailedFitThatDrawsNothingOffersTheFewestConflicts() throws Exception {
        bench.complete(5);
        new Heard().run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(1, 0).withoutDrawing());
        awaitStatus("does not fit");
        assertThat(bar.allowConflicts.isVisible()).isTrue();
        SwingUtilities.invokeAndWait(bar.allowConflicts::doClick);
        awaitStatus("5 conflicts on 1 stack");
        assertThat(bar.allowConflicts.isVisible()).isFalse();
        assertThat(bar.goal.getSelectedItem()).isEqualTo("Fewest conflicts");
        assertThat(bar.stacks.getValue()).isEqualTo(1);
    }

    private void apply(FinishedRun run) throws Exception {
        RunRequest.drawOnLine(
                new WriteBack(run.snapshot(), run.result().layout().orElseThrow()));
        showDrawing();
    }

    private void showDrawing() throws Exception {
        show(StoredDiagram.read(bench.model));
    }

    private void show(Diagram drawn) throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            bar.setDrawn(drawn);
            bar.refresh();
        });
    }

    private List<FinishedRun> compare(RunRequest... rivals) {
        return new Heard()
                .run(
                        bench.workspace,
                        Stream.of(rivals).map(RunRequest::withoutDrawing).toArray(RunRequest[]::new));
    }

    @Test
    void afterAComparisonItSpeaksOfTheAppliedLayout() throws Exception {
        bench.complete(6);
        List<FinishedRun> found = compare(
                RunRequest.of(Goal.FEWEST_STACKS), RunRequest.of(Goal.FEWEST_QUEUES), RunRequest.of(Goal.FEWEST_PAGES));
        awaitStatus("Fewest pages found: 3 stacks; 3 queues; 1 stack and 1 queue.");
        assertThat(bar.gauge.isVisible()).isFalse();
        showDrawing();
        assertThat(bar.status.getText()).contains("not drawn here");
        assertThat(bar.gauge.isVisible()).isFalse();

        apply(found.get(0));
        assertThat(bar.status.getText()).contains("3 stacks, proved");
        assertThat(bar.gauge.best()).isEqualTo(3);
        apply(found.get(2));
        assertThat(bar.status.getText()).contains("1 stack and 1 queue, proved");
        assertThat(bar.gauge.best()).isEqualTo(2);
    }

    @Test
    void comparedHeuristicsLeaveTheDrawingItsVerdict() throws Exception {
        bench.complete(6);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        RunRequest search = RunRequest.of(Goal.FEWEST_CONFLICTS).pages(2, 0).timeLimit(Duration.ofSeconds(30));
        List<FinishedRun> found = compare(search, search.algorithm("elen"));
        showDrawing();
        assertThat(bar.status.getText()).contains("3 stacks, proved");
        apply(found.get(0));
        assertThat(bar.status.getText()).startsWith("Fewest conflicts: 3 conflicts on 2 stacks");
        assertThat(bar.gauge.isVisible()).isFalse();
    }

    @Test
    void aVerdictOnQueuesDoesNotStandOverAsManyStacks() throws Exception {
        bench.complete(6);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        Diagram stacks = StoredDiagram.read(bench.model);
        // Verdicts under other rules are forgotten.
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("1"))));
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_QUEUES));
        show(stacks);
        assertThat(bar.status.getText()).contains("not the layout");
        assertThat(bar.gauge.isVisible()).isFalse();
    }

    @Test
    void aVerdictOnOneOrderDoesNotStandOverAnother() throws Exception {
        bench.complete(3);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS).inSnapshotOrder());
        showDrawing();
        assertThat(bar.status.getText()).contains("in this order");
        show(StoredDiagram.read(bench.model).withNodeMoved(0, 1));
        assertThat(bar.status.getText()).contains("has changed");
    }

    @Test
    void aDrawingThatTheWindowHasYetToReplaceIsNotTakenForAnEdit() throws Exception {
        bench.complete(6);
        OpenWindow window = new OpenWindow();
        try {
            SolveBar own = window.parts(SolveBar.class).findFirst().orElseThrow();
            Screen.await(() -> window.drawn().nodes().size() == 6);
            // While the event thread is held, the screen cannot follow the run.
            String atTheEnd = Screen.ask(() -> {
                new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_CONFLICTS));
                own.refresh();
                return own.status.getText();
            });
            assertThat(atTheEnd).startsWith("Drawing");
            await(own.status, "3 conflicts on 2 stacks");
            bench.node(0).setAttribute("arcbook_position", 99);
            bench.node(1).setAttribute("arcbook_position", 98);
            await(own.status, "The drawing has changed");
        } finally {
            window.close();
        }
    }

    @Test
    void aNoIsLeftToTheBannerAndTheDrawingKeepsItsVerdict() throws Exception {
        bench.complete(5);
        RunRequest tooFew = RunRequest.of(Goal.DECIDE).pages(1, 0);
        new Heard().run(bench.workspace, tooFew);
        showDrawing();
        assertThat(bar.status.getText()).startsWith("Choose a goal");
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS), tooFew);
        showDrawing();
        assertThat(bar.status.getText()).contains("3 stacks, proved");
    }
}
