package org.arcbook.gephi.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.PropertyEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Solver;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.layout.api.LayoutController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

@Timeout(60)
class LinearLayoutTest {
    private static final String POSITION = "arcbook_position";
    private static final String PAGE = "arcbook_page";

    private final Bench bench = new Bench();
    private final Heard heard = new Heard();
    private final LinearLayout layout = new LinearLayout(new LinearLayoutBuilder(), heard);

    @SuppressWarnings("unchecked")
    private static SettingRow<Object> setting(org.gephi.layout.spi.Layout of, String key) {
        return (SettingRow<Object>) Arrays.stream(of.getProperties())
                .filter(property -> property.getCanonicalName().equals("arcbook." + key))
                .findFirst()
                .orElseThrow()
                .getProperty();
    }

    private void set(String key, Object value) {
        setting(layout, key).setValue(value);
    }

    private void run() {
        layout.setGraphModel(bench.model);
        layout.initAlgo();
        while (layout.canAlgo()) {
            layout.goAlgo();
        }
        layout.endAlgo();
        assertThat(bench.graph.getLock().getReadHoldCount()
                        + bench.graph.getLock().getWriteHoldCount())
                .isZero();
    }

    private String leftToRight() {
        return Arrays.stream(bench.graph.getNodes().toArray())
                .sorted(NodeOrders.LEFT_TO_RIGHT)
                .map(node -> node.getId().toString())
                .collect(Collectors.joining(" "));
    }

    /** Checks the columns themselves, and that the coordinates agree with them. */
    private void assertValidStacks() {
        assertThat(heard.refusals).isEmpty();
        Node[] nodes = bench.graph.getNodes().toArray();
        Arrays.sort(nodes, NodeOrders.LEFT_TO_RIGHT);
        for (int i = 0; i < nodes.length; i++) {
            assertThat(nodes[i].getAttribute(POSITION)).isEqualTo(i + 1);
            assertThat(nodes[i].y()).isZero();
        }
        Snapshot snapshot = Snapshot.of(bench.model, NodeOrders.LEFT_TO_RIGHT);
        Layout<SnapshotNode, SnapshotEdge> stored =
                Layout.of(snapshot.graph(), Collections.nCopies(200, Page.stack()), snapshot.nodes(), edge ->
                        (Integer) bench.graph.getEdge(edge.id()).getAttribute(PAGE));
        assertThat(stored.conflicts()).isZero();
    }

    private void assertUntouched() {
        assertThat(bench.model.getNodeTable().hasColumn(POSITION)).isFalse();
        assertThat(bench.model.getEdgeTable().hasColumn(PAGE)).isFalse();
        assertThat(bench.node(2).y()).isEqualTo(52);
    }

    @Test
    void listsEveryAlgorithmAndSaysWhyOneDoesNotApply() throws InterruptedException {
        layout.setGraphModel(bench.complete(4).model);
        SettingRow<Object> algorithm = setting(layout, "algorithm");
        assertThat(algorithm.getPropertyEditor().getTags()).hasSameSizeAs(Solver.algorithms());
        algorithm.setValue("fixed-queues");
        String marked = "fixed-queues (does not apply)";
        while (!Arrays.asList(algorithm.getPropertyEditor().getTags()).contains(marked)) {
            Thread.sleep(10);
        }
        assertThat(algorithm.getShortDescription()).startsWith("fixed-queues does not apply: ");
        run();
        assertThat(bench.model.getEdgeTable().hasColumn(PAGE)).isFalse();
        set("goal", "fewest-queues");
        set("order", "left-to-right");
        PropertyEditor editor = algorithm.getPropertyEditor();
        editor.setAsText(marked);
        assertThat(editor.getValue()).isEqualTo("fixed-queues");
        run();
        assertThat(bench.graph.getEdges().toArray())
                .extracting(edge -> edge.getAttribute(PAGE))
                .containsOnly(1, 2);
    }

    @Test
    void extendsFromNothingAndThenKeepsTheOrder() {
        bench.complete(5);
        set("goal", "extend");
        run();
        String before = leftToRight();
        bench.edge(2, 7, false);
        run();
        assertValidStacks();
        assertThat(leftToRight().split(" ")).hasSize(6).containsSubsequence(before.split(" "));
        assertThat(heard.news).last().asString().contains("Extended by 1 new node and 1 new edge, on 3 stacks");
    }

    @Test
    void defaultsWriteColumnsPlacesAndColours() {
        bench.complete(6);
        run();
        assertValidStacks();
        assertThat(bench.graph.getEdges().toArray()).allSatisfy(edge -> {
            assertThat(edge.getAttribute("arcbook_page_kind")).isEqualTo("stack");
            assertThat(edge.getColor()).isEqualTo(Palette.ofPage((Integer) edge.getAttribute(PAGE)));
        });
        assertThat(heard.news).containsExactly("Arcbook: 3 stacks, proved to be the fewest.");
    }

    @Test
    void anEmptyGraphThenOneNodeThenNoEdges() {
        run();
        assertThat(heard.news).singleElement().asString().contains("no nodes");
        for (int node = 0; node < 2; node++) {
            bench.node(node);
            run();
            assertValidStacks();
        }
        assertThat(heard.news.get(2)).contains("no pages");
    }

    @Test
    void loopsParallelAndMutualEdgesInManyComponents() {
        for (int v = 0; v < 40; v += 2) {
            bench.edge(v, v, true);
            bench.edge(v, v + 1, true);
            bench.edge(v, v + 1, true);
            bench.edge(v + 1, v, true);
        }
        run();
        assertValidStacks();
        assertThat(bench.graph.getEdges().toArray())
                .hasSize(80)
                .allMatch(edge -> edge.getAttribute(PAGE).equals(1));
    }

    @Test
    void aFilteredNodeStaysPutAndLosesItsOldValues() {
        bench.complete(5);
        run();
        bench.node(4).setY(99);
        bench.hide(4);
        run();
        assertThat(bench.node(4).y()).isEqualTo(99);
        assertThat(bench.node(4).getAttribute(POSITION)).isNull();
        assertThat(bench.graph.getEdges().toArray())
                .filteredOn(edge -> edge.getAttribute(PAGE) != null)
                .hasSize(6);
    }

    @Test
    void aColumnOfOursWithAnotherTypeIsKeptUnderANewId() {
        bench.complete(3).model.getNodeTable().addColumn(POSITION, String.class);
        bench.node(1).setAttribute(POSITION, "mine");
        run();
        assertValidStacks();
        assertThat(bench.node(1).getAttribute(POSITION + "_old")).isEqualTo("mine");
    }

    @Test
    void aColumnOrderPutsNumbersByValueThenTextThenBlanks() {
        bench.complete(5).model.getNodeTable().addColumn("rank", String.class);
        Map.of(0, "b", 2, "10", 3, "9", 4, "A")
                .forEach((node, rank) -> bench.node(node).setAttribute("rank", rank));
        set("order", "column");
        set("orderColumn", "rank");
        run();
        assertThat(leftToRight()).isEqualTo("3 2 4 0 1");
        assertThat(heard.news).singleElement().asString().contains("in this order");
    }

    @Test
    void aDynamicGraphIsOrderedByADynamicColumn() {
        Column score = bench.complete(3).model.getNodeTable().addColumn("score", IntervalDoubleMap.class);
        for (int v = 0; v < 3; v++) {
            bench.node(v).addInterval(new Interval(v, v + 1));
            bench.node(v).setAttribute(score, 5.0 - v, new Interval(v, v + 1));
        }
        set("order", "column");
        set("orderColumn", "score");
        run();
        assertValidStacks();
        assertThat(leftToRight()).isEqualTo("2 1 0");
    }

    @Test
    void theCurrentOrderIsKept() {
        bench.complete(4).node(0).setX(15);
        set("order", "left-to-right");
        run();
        assertThat(leftToRight()).isEqualTo("1 2 0 3");
    }

    @Test
    void whenNothingFitsTheGraphIsUntouchedAndTheBannerAloneTells() {
        bench.complete(5);
        set("goal", "fit");
        set("stacks", 2);
        run();
        assertUntouched();
        assertThat(heard.news).isEmpty();
        assertThat(heard.refusals).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "goal,fit,at least one page",
        "goal,later,does not know the Goal",
        "stacks,-1,0 or more",
        "timeLimit,0,Time limit",
        "spacing,NaN,Spacing",
        "order,column,no node column"
    })
    void aBadSettingIsNamed(String key, String text, String expected) {
        bench.complete(3);
        set("orderColumn", "gone");
        Class<?> type = setting(layout, key).getValueType();
        set(
                key,
                type == String.class
                        ? text
                        : type == Double.class ? (Object) Double.valueOf(text) : (Object) Integer.valueOf(text));
        run();
        assertUntouched();
        assertThat(heard.refusals).singleElement().asString().contains(expected);
    }

    @Test
    void thePanelWaitsForARunToBeginBeforeItLabelsItsButtonButNotForEver() {
        layout.setProgressTicket(null);
        long start = System.nanoTime();
        assertThat(layout.getBuilder().getUI().getSimplePanel(layout)).isNull();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(100));
    }

    private void runLong(Runnable meanwhile) {
        bench.hard();
        set("timeLimit", 3600.0);
        layout.setProgressTicket(Bench.whenSolving(meanwhile));
        run();
    }

    @Test
    void stopAtOnceKeepsALayoutAndTheNextRunWorks() {
        runLong(layout::cancel);
        assertValidStacks();
        assertThat(heard.news).singleElement().asString().contains("not proved");
        bench.graph.clear();
        bench.complete(4);
        layout.setProgressTicket(null);
        run();
        assertThat(heard.news.get(1)).contains("2 stacks, proved");
    }

    @Test
    void nodesDeletedWhileSolvingAreSkipped() {
        runLong(() -> {
            CompletableFuture.runAsync(() -> bench.graph.removeNode(bench.node(3)))
                    .join();
            layout.cancel();
        });
        assertValidStacks();
    }

    @Test
    void theFilterAndTheWorkspaceMayChangeWhileSolving() {
        GraphView view = bench.complete(4).hide(3);
        layout.setProgressTicket(Bench.whenSolving(() -> {
            bench.model.setVisibleView(null);
            bench.model.destroyView(view);
            bench.projects.openNewWorkspace();
        }));
        run();
        assertThat(bench.graph.getNodes().toArray())
                .filteredOn(node -> node.getAttribute(POSITION) != null)
                .hasSize(3);
        assertThat(Bench.currentModel().getNodeTable().hasColumn(POSITION)).isFalse();
    }

    @Test
    void closingTheWorkspaceEndsTheRunQuietly() {
        runLong(bench.projects::closeCurrentProject);
        assertUntouched();
        assertThat(heard.news).isEmpty();
        assertThat(heard.refusals).isEmpty();
    }

    @Test
    void aSavedProjectKeepsSettingsAndColumns(@TempDir Path folder) throws IOException {
        bench.complete(4);
        LayoutController controller = Lookup.getDefault().lookup(LayoutController.class);
        controller.setLayout(layout);
        Map<String, Object> changed = Map.of(
                "goal",
                "fewest-queues",
                "placement",
                "circle",
                "seed",
                7L,
                "timeLimit",
                2.5,
                "colorByPage",
                false,
                "queues",
                1);
        changed.forEach(this::set);
        run();
        bench.reopen(folder);
        org.gephi.layout.spi.Layout reopened = controller.getModel().getSelectedLayout();
        changed.forEach(
                (key, value) -> assertThat(setting(reopened, key).getValue()).isEqualTo(value));
        assertThat(Bench.currentModel().getGraph().getEdges().toArray())
                .hasSize(6)
                .allMatch(edge -> "queue".equals(edge.getAttribute("arcbook_page_kind")));
    }

    @Test
    void fewestConflictsTakesTwoStacksUnlessTold() {
        bench.complete(5);
        set("goal", "fewest-conflicts");
        run();
        assertThat(heard.news)
                .singleElement()
                .asString()
                .contains("1 conflict on 2 stacks, so not a valid layout. Proved");
        set("stacks", 3);
        run();
        assertValidStacks();
    }
}
