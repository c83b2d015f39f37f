package org.arcbook.gephi.window.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.window.view.Viewport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the panel without a window, so it needs no display. */
@Timeout(60)
class ComparisonTest {
    private final Bench bench = new Bench().complete(6);
    private final Heard heard = new Heard();
    private final ComparisonPanel panel = new ComparisonPanel(heard);

    @BeforeEach
    void show() throws Exception {
        SwingUtilities.invokeAndWait(panel::addNotify);
        await(panel.keep::isEnabled);
    }

    @AfterEach
    void hide() throws Exception {
        SwingUtilities.invokeAndWait(panel::removeNotify);
    }

    private static void await(BooleanSupplier condition) throws Exception {
        AtomicBoolean met = new AtomicBoolean();
        while (!met.get()) {
            Thread.sleep(10);
            SwingUtilities.invokeAndWait(() -> met.set(condition.getAsBoolean()));
        }
    }

    private Object cell(int row, String column) {
        return row < panel.rows.getRowCount() ? panel.rows.getValueAt(row, ResultRows.COLUMNS.indexOf(column)) : "";
    }

    private PagesView view(int pane) {
        return panel.panes.all.get(pane).view;
    }

    @Test
    void threeKindsAreShownLinkedAndOneIsApplied() throws Exception {
        RunSettings.of(bench.workspace).set(Setting.TIME_LIMIT, 30.0);
        List<String> names = Comparison.solveKinds(bench.workspace, heard).join();
        assertThat(names).containsExactly("Stack layout", "Queue layout", "Mixed layout");
        assertThat(bench.model.getEdgeTable().hasColumn("arcbook_page")).isFalse();
        SwingUtilities.invokeAndWait(() -> panel.choose(bench.workspace, names));
        await(() -> panel.panes.getComponentCount() == 3);
        assertThat(List.of(cell(0, "pages"), cell(1, "pages"), cell(2, "pages")))
                .containsExactly("3 stacks", "3 queues", "1 stack and 1 queue");

        SwingUtilities.invokeAndWait(() -> {
            view(2).setViewport(new Viewport(0.2, 0.5, 3));
            view(1).setHovered(Elements.node("4"));
            panel.panes.all.get(1).apply.doClick();
        });
        assertThat(view(0).viewport().zoom()).isEqualTo(3);
        assertThat(view(2).hovered()).isEqualTo(Elements.node("4"));
        await(() ->
                heard.news.contains("Arcbook: Applied \"Queue layout\". The drawing has no conflicts on 3 queues."));
        assertThat(KeptLayout.drawnIn(bench.model).pages()).containsOnly(Page.queue());
        assertThat(KeptLayout.drawnIn(bench.model).ids())
                .isEqualTo(Results.of(bench.workspace).all().get(1).drawing().ids());
    }

    @Test
    void anEditedDrawingIsKeptAndItsChangeIsMarked() throws Exception {
        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        bench.graph.getEdge(bench.node(0), bench.node(1)).setAttribute("arcbook_page", 9);
        SwingUtilities.invokeAndWait(() -> {
            panel.markEdges.doClick();
            panel.keep.doClick();
        });
        await(() -> panel.panes.getComponentCount() == 2);
        assertThat(cell(1, "pages")).isEqualTo("4 stacks");
        assertThat(view(0).highlighted().edges())
                .hasSize(1)
                .isEqualTo(view(1).highlighted().edges());

        SwingUtilities.invokeAndWait(() -> panel.rows.setValueAt("<html><b>x", 0, ResultRows.NAME));
        await(() -> panel.panes.all.get(0).title.getText().equals("<html><b>x"));
        assertThat(panel.panes.all.get(0).title.getClientProperty("html")).isNull();
    }

    @Test
    void theTableWithdrawsAProofWhenTheGraphChanges() throws Exception {
        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        await(() -> cell(0, "proof").equals("Proved: fewest stacks"));
        bench.edge(0, 9, false);
        await(() -> cell(0, "graph").equals("+1 node, +1 edge"));
        assertThat(cell(0, "proof")).isEqualTo("Unknown: the graph has changed");

        SwingUtilities.invokeAndWait(panel.keep::doClick);
        await(() -> !heard.refusals.isEmpty());
        assertThat(heard.refusals).singleElement().asString().contains("node 9 has no position");
    }

    @Test
    void theHeuristicsStandBesideTheSearchAndKeepTheirNames(@TempDir Path folder) throws Exception {
        RunRequest request = RunRequest.of(Goal.FEWEST_CONFLICTS).pages(2, 0).timeLimit(Duration.ofSeconds(30));
        List<String> names =
                Comparison.solveHeuristics(bench.workspace, request, heard).join();
        assertThat(heard.refusals).isEmpty();
        assertThat(heard.news)
                .last()
                .asString()
                .matches("Arcbook: Conflicts on 2 stacks: auto 3; stack-queue \\d+; elen \\d+; ceil-floor \\d+\\.");
        assertThat(names).hasSize(4).contains("elen on 2 stacks");
        assertThat(bench.model.getEdgeTable().hasColumn("arcbook_page")).isFalse();
        SwingUtilities.invokeAndWait(() -> panel.choose(bench.workspace, names));
        await(() -> panel.panes.getComponentCount() == 4);
        assertThat(List.of(cell(0, "conflicts"), cell(0, "proof"), cell(1, "algorithm")))
                .containsExactly("3", "Not valid. Proved: fewest conflicts", "stack-queue");

        bench.reopen(folder);
        List<KeptResult> kept = Results.of(bench.projects.getCurrentWorkspace()).all();
        assertThat(kept)
                .extracting(result -> result.algorithm().orElseThrow())
                .isEqualTo(Comparison.CONFLICT_ALGORITHMS);
        assertThat(kept)
                .allSatisfy(
                        result -> assertThat(result.proofFor(result.drawing().structure()))
                                .containsIgnoringCase("not valid")
                                .matches(proof -> !proof.contains("Proved")
                                        || result.drawing().conflicts() == 3));
    }

    private long keys() {
        return panel.panes.all.stream()
                .limit(2)
                .filter(pane -> ((JLabel) pane.caption.getComponent(0)).getIcon() instanceof NodeKey)
                .count();
    }

    @Test
    void movedNodesAreYellowOnlyOnRequestAndThenHaveAKey() throws Exception {
        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        Results.of(bench.workspace)
                .keep(KeptLayout.of(KeptLayout.drawnIn(bench.model).diagram().withNodeMoved(0, 2)));
        await(() -> panel.panes.getComponentCount() == 2);
        assertThat(keys()).isZero();
        assertThat(view(1).diagram().nodes()).noneMatch(node -> node.colour() == PaneContent.MOVED.getRGB());
        SwingUtilities.invokeAndWait(panel.markNodes::doClick);
        await(() -> keys() == 2);
        assertThat(view(1).diagram().nodes())
                .filteredOn(node -> node.colour() == PaneContent.MOVED.getRGB())
                .hasSize(1);
    }
}
