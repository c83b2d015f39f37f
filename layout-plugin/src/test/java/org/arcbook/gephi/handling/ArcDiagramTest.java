package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.handling.WayIn.Controls;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Mirroring;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openide.awt.StatusDisplayer;

/** Arc diagrams and groups, from the menu and the Pages window. */
@Timeout(90)
class ArcDiagramTest {
    private final Desk desk = new Desk();
    private final Bench bench = desk.bench;
    private final OpenWindow window = desk.window;

    ArcDiagramTest() throws Exception {}

    @AfterEach
    void nothingElseWentWrong() throws Exception {
        desk.close();
        assertThat(desk.logged).isEmpty();
        assertThat(desk.dialogs).isEmpty();
    }

    private void column(String id, String title, Object... cells) {
        bench.model.getNodeTable().addColumn(id, title, cells[0].getClass(), null);
        for (int v = 0; v < cells.length; v++) {
            bench.node(v).setAttribute(id, cells[v]);
        }
    }

    /** With opposite nodes together, it needs a crossing on one side. */
    private void square() {
        IntStream.range(0, 4).forEach(v -> bench.edge(v, (v + 1) % 4, false));
        column("modularity_class", "Modularity Class", 0, 1, 0, 1);
    }

    private void awaitWords(String words) throws Exception {
        await(() -> window.words().contains(words));
        desk.assertAtRest();
    }

    private String spine(String column) {
        return StoredDiagram.read(bench.model).order().stream()
                .map(id -> String.valueOf(bench.graph.getNode(id).getAttribute(column)))
                .collect(Collectors.joining());
    }

    private KeptResult lastResult() {
        List<KeptResult> all = Results.of(bench.workspace).all();
        return all.get(all.size() - 1);
    }

    private String lastProof() {
        return lastResult().proofFor(lastResult().drawing().structure());
    }

    @Test
    void speaksOfCrossingsAndNeverOfPages() throws Exception {
        bench.complete(5);
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        awaitWords("1 crossing. These choices allow no fewer.");
        awaitWords("5 nodes and 10 edges.");
        assertThat(window.words()).doesNotContainIgnoringCase("valid", "conflict", "stack", "page", "strips");
        assertThat(StatusDisplayer.getDefault().getStatusText()).startsWith("Arcbook: 1 crossing.");
        assertThat(lastResult().name()).isEqualTo("Arc diagram");
        assertThat(lastProof()).isEqualTo("1 crossing: proved the fewest with these choices");
    }

    @Test
    void groupsByThePartitionAndSolvesAgainForEachChoice() throws Exception {
        square();
        column("year", "Year", 3, 1, 4, 2);
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        awaitWords("No crossings, grouped by Modularity Class.");
        assertThat(spine("modularity_class")).isIn("0011", "1100");
        assertThat(Mirroring.isAllowed(lastResult(), RuleSheet.EMPTY)).isTrue();
        await(() -> String.valueOf(window.list("Group by").getSelectedItem()).equals("Auto: Modularity Class"));
        assertThat(window.offers("Find communities")).isFalse();

        window.choose("Sides", "One");
        awaitWords("1 crossing, grouped by Modularity Class.");
        window.choose("Group by", "None");
        awaitWords("No crossings.");
        window.choose("Order by", "Year");
        awaitWords("1 crossing, ordered by Year.");
        assertThat(spine("year")).isEqualTo("1234");
        assertThat(Mirroring.isAllowed(lastResult(), RuleSheet.EMPTY)).isFalse();
        window.choose("Space by", "Year");
        awaitWords("spaced by Year.");
        await(() -> !window.list("Group by").isEnabled());
    }

    @Test
    void aChoiceDuringARunEndsItAndStartsTheNext() throws Exception {
        square();
        Bars.whenSolving(
                () -> assertThatCode(() -> window.choose("Sides", "One")).doesNotThrowAnyException());
        WayIn.MENU_ARC_DIAGRAM.start(desk, new Controls());
        awaitWords("1 crossing, grouped by Modularity Class.");
        assertThat(StoredDiagram.read(bench.model).kinds()).hasSize(1);
    }

    @Test
    void looksRedrawWithoutSolvingAndOutlastOtherLayouts() throws Exception {
        square();
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        window.choose("Label by", "Modularity Class");
        window.choose("Size by", "Degree");
        assertThat(Results.of(bench.workspace).all()).hasSize(1);
        WayIn.MENU_LAYOUT.run(desk, new Controls());
        Look chosen = Look.DEFAULT.with(Role.LABEL, "modularity_class").with(Role.SIZE, "degree");
        assertThat(StoredStyle.lookOf(bench.workspace)).isEqualTo(chosen);
        await(() -> window.look().equals(chosen));
        awaitWords("1 page, no conflicts.");
    }

    @Test
    void givesBackTheEdgeColoursThatAPageLayoutReplaced() throws Exception {
        Edge old = bench.edge(0, 1, false);
        Edge repainted = bench.edge(1, 2, false);
        old.setColor(Color.PINK);
        WayIn.MENU_LAYOUT.run(desk, new Controls());
        assertThat(old.getColor()).isNotEqualTo(Color.PINK);
        repainted.setColor(Color.GREEN);
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        assertThat(List.of(old.getColor(), repainted.getColor())).containsExactly(Color.PINK, Color.GREEN);
    }

    @Test
    void aThirdPageInTheColumnsEndsTheArcDiagram() throws Exception {
        bench.complete(5);
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        awaitWords("10 edges.");
        bench.graph.getEdges().toArray()[0].setAttribute(Columns.DRAWING.page(), 3);
        awaitWords("10 edges on 3 pages");
        assertThat(StoredStyle.lookOf(bench.workspace)).isEqualTo(Look.DEFAULT);
    }

    @Test
    void aReportHasTheWorkspacesLook() throws Exception {
        IntStream.range(0, 30).forEach(v -> bench.edge(v, v + 1, false));
        StoredStyle.change(bench.workspace, look -> look.with(Look.Option.VERTICAL, true));
        Controls controls = new Controls();
        WayIn.QUEUE_NUMBER.run(desk, controls);
        String file = controls.report.replaceFirst("(?s).*SRC=\"file:([^\"]*)\".*", "$1");
        BufferedImage picture = ImageIO.read(new File(file));
        assertThat(picture.getHeight()).isGreaterThan(picture.getWidth());
    }

    @Test
    void saysThatItIgnoresRules() throws Exception {
        square();
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("0"), Rule.first("1"))));
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        awaitWords("Ignoring 2 rules: No crossings");
        assertThat(lastProof()).doesNotContain("rule");
    }

    @Test
    void findsCommunitiesBesideTheUsersColumns() throws Exception {
        bench.complete(3).edge(2, 3, false);
        IntStream.range(3, 6).forEach(v -> bench.edge(v, 3 + (v + 1) % 3, false));
        column("modularity_class", "Modularity Class", 7, 7, 7, 7, 7, 7);
        column("community", "Mine", "a", "b", "c", "d", "e", "f");
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        window.press("Find communities");
        awaitWords("grouped by Community 2.");
        assertThat(spine("community_2")).isIn("111222", "222111");
        assertThat(spine("modularity_class")).isEqualTo("777777");
        assertThat(bench.node(1).getAttribute("community")).isEqualTo("b");
        await(() -> !window.offers("Find communities"));
    }

    @Test
    void offersToDrawAgainWhenTheGraphHasGrown() throws Exception {
        bench.complete(3);
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        bench.edge(0, 3, false);
        window.press("Draw again");
        await(() -> window.drawn().placed() == 4);
        desk.assertAtRest();
    }

    @Test
    void aProofWithGroupsSaysSoAndEndsWithThem() throws Exception {
        square();
        window.choose("Keep together", "Modularity Class");
        window.press("Run");
        awaitWords("With the groups of \"Modularity Class\" together: 2 stacks, proved to be the fewest.");
        assertThat(lastResult().name()).isEqualTo("Stack layout in groups");
        assertThat(lastProof())
                .isEqualTo("Only with the groups of \"Modularity Class\" together. Proved: fewest stacks");

        bench.node(1).setAttribute("modularity_class", 0);
        awaitWords("The column that the last run went by has changed.");

        WayIn.MENU_LAYOUT.run(desk, new Controls());
        assertThat(lastResult().drawing().pages()).hasSize(1);
        assertThat(RunSettings.of(bench.workspace).get(Setting.GROUP_COLUMN)).isEmpty();
    }

    @Test
    void aNoWithGroupsSaysSoAndEndsWithThem() throws Exception {
        square();
        RunSettings settings = RunSettings.of(bench.workspace);
        settings.set(Setting.GOAL, "fit");
        settings.set(Setting.STACKS, 1);
        settings.set(Setting.GROUP_COLUMN, "modularity_class");
        window.press("Run");
        awaitWords("together: The graph does not fit on 1 stack.");
        bench.node(1).setAttribute("modularity_class", 0);
        await(() -> !window.words().contains("does not fit"));
    }

    @Test
    void aGroupColumnThatHasGoneIsNamed() throws Exception {
        RunSettings.of(bench.complete(3).workspace).set(Setting.GROUP_COLUMN, "party");
        window.press("Run");
        await(() -> !desk.dialogs.isEmpty());
        assertThat(desk.dialogs.remove(0)).contains("no node column \"party\"");
    }

    @Test
    void theWindowNoticesWeightsColoursAndTheChosenColumn() throws Exception {
        square();
        WayIn.MENU_ARC_DIAGRAM.run(desk, new Controls());
        awaitWords("grouped by");
        Edge edge = bench.graph.getEdges().toArray()[0];
        for (Runnable change : List.<Runnable>of(
                () -> edge.setWeight(5),
                () -> edge.setColor(Color.RED),
                () -> edge.setLabel("met"),
                () -> bench.node(0).setAttribute("modularity_class", 9))) {
            Diagram before = window.drawn();
            change.run();
            await(() -> window.drawn() != before);
        }
        assertThat(NodeColumn.find(window.drawn().network(), "modularity_class")
                        .orElseThrow()
                        .textOf("0"))
                .isEqualTo("9");
    }
}
