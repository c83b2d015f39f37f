package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.handling.WayIn.Controls;
import org.arcbook.gephi.menu.ArcbookMenu;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.ConflictColumn;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.types.IntervalIntegerMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way in, the Pages window and Preview, on every kind of graph that might trip them. */
@Timeout(120)
class OddGraphsTest {
    private final Desk desk = new Desk();
    private final Bench bench = desk.bench;

    OddGraphsTest() throws Exception {}

    enum Oddity {
        EMPTY,
        ONE_NODE,
        NO_EDGES,
        ONLY_LOOPS,
        PARALLEL_AND_MUTUAL,
        DIRECTED_BESIDE_UNDIRECTED,
        MANY_COMPONENTS,
        FILTERED,
        FILTERED_TO_NOTHING,
        DYNAMIC,
        OUR_COLUMNS_AS_TEXT,
        OUR_COLUMNS_AS_OTHER_TYPES,
        OUR_COLUMNS_WITH_DEFAULTS
    }

    private void build(Oddity oddity) {
        switch (oddity) {
            case EMPTY:
                break;
            case ONE_NODE:
            case NO_EDGES:
                IntStream.range(0, oddity == Oddity.ONE_NODE ? 1 : 4).forEach(bench::node);
                break;
            case ONLY_LOOPS:
                IntStream.of(0, 0, 1).forEach(node -> bench.edge(node, node, node == 0));
                break;
            case PARALLEL_AND_MUTUAL:
                IntStream.range(0, 32).forEach(i -> bench.edge(i % 4, i / 4 % 4, true));
                break;
            case DIRECTED_BESIDE_UNDIRECTED:
                // Gephi allows the pair only if the two are of different kinds.
                int kind = bench.model.addEdgeType("other");
                for (int u = 0; u < 5; u++) {
                    for (int v = u + 1; v < 5; v++) {
                        bench.edge(u, v, false);
                        bench.graph.addEdge(bench.model.factory().newEdge(bench.node(u), bench.node(v), kind, true));
                        bench.graph.addEdge(bench.model.factory().newEdge(bench.node(v), bench.node(u), kind, true));
                    }
                }
                bench.hide(4);
                break;
            case MANY_COMPONENTS:
                IntStream.range(0, 60).forEach(v -> bench.edge(v, v - v % 3 + (v + 1) % 3, false));
                bench.node(60);
                break;
            case FILTERED:
                bench.model
                        .getGraph(bench.complete(5).hide(0))
                        .removeEdge(bench.graph.getEdge(bench.node(1), bench.node(2)));
                break;
            case FILTERED_TO_NOTHING:
                bench.model.getGraph(bench.complete(3).hide(0)).clear();
                break;
            case DYNAMIC:
                Timeline.over(bench.complete(6)).showFrom(1);
                break;
            default:
                takeOurColumns(oddity);
        }
    }

    private void takeOurColumns(Oddity oddity) {
        bench.complete(5).hide(4);
        boolean text = oddity == Oddity.OUR_COLUMNS_AS_TEXT;
        for (Columns columns : Columns.values()) {
            if (oddity == Oddity.OUR_COLUMNS_WITH_DEFAULTS) {
                bench.model.getNodeTable().addColumn(columns.position(), "mine", Integer.class, 7);
                bench.model.getEdgeTable().addColumn(columns.page(), "mine", Integer.class, 0);
                bench.node(4).setAttribute(columns.position(), null);
            } else {
                mine(bench.graph.getNodes().toArray(), columns.position(), text ? "1" : new int[] {1});
                mine(
                        bench.graph.getEdges().toArray(),
                        columns.page(),
                        text ? "1" : new IntervalIntegerMap(new double[] {0, 1}, new int[] {1}));
                mine(bench.graph.getEdges().toArray(), columns.pageKind(), text ? 1.5 : true);
            }
        }
        if (oddity == Oddity.OUR_COLUMNS_AS_OTHER_TYPES) {
            mine(bench.graph.getEdges().toArray(), ConflictColumn.ID, "many");
            mine(bench.graph.getNodes().toArray(), RuleStore.COLUMN, 3);
        }
    }

    private static void mine(Element[] rows, String id, Object value) {
        Column column = rows[0].getTable().addColumn(id, "mine", value.getClass(), null);
        Arrays.stream(rows).forEach(row -> row.setAttribute(column, value));
    }

    /** The cells of the user's columns, whatever their ids are by now. */
    private List<String> usersValues() {
        return Written.everything(bench).stream()
                .filter(line -> line.contains(" mine ") && line.contains(") null ["))
                .map(line -> line.replace("_old", "").replace(" (old)", ""))
                .sorted()
                .collect(Collectors.toList());
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        desk.close();
        assertThat(desk.logged).isEmpty();
    }

    static Stream<Arguments> everyWayOnEveryGraph() {
        return Arrays.stream(WayIn.values())
                .flatMap(way -> Arrays.stream(Oddity.values()).map(oddity -> Arguments.of(way, oddity)));
    }

    @ParameterizedTest
    @MethodSource
    void everyWayOnEveryGraph(WayIn way, Oddity oddity) throws Exception {
        build(oddity);
        List<String> before = Written.everything(bench);
        List<String> users = usersValues();
        Written written = new Written(bench);
        Controls controls = new Controls();
        way.run(desk, controls);

        assertThat(desk.dialogs).isEmpty();
        assertThat(usersValues()).isEqualTo(users);
        if (written.isEmpty() && (way.isRun() || oddity == Oddity.EMPTY && way == WayIn.MENU_STATISTIC)) {
            assertThat(Written.everything(bench)).isEqualTo(before);
        } else {
            written.assertWhole(way);
        }
        if (way.isInStatisticsPanel()) {
            assertThat(controls.value)
                    .matches(way == WayIn.CONFLICTS ? "(0.*)?" : written.edgeCount() == 0 ? "0" : "[123]");
            assertThat(controls.report).doesNotContain("fault", "closed", "changed");
        } else if (way == WayIn.MENU_COMPARISON) {
            assertThat(Results.of(bench.workspace).all()).hasSize(written.isEmpty() ? 0 : 3);
            assertThat(Written.everything(bench)).isEqualTo(before);
        } else if (way == WayIn.LAYOUT_PANEL) {
            desk.assertPictures(written.edgeCount());
        }
    }

    @Test
    void theBannerExtendsByWhatIsNewAndLeavesWithItsWorkspace() throws Exception {
        bench.complete(4);
        WayIn.MENU_LAYOUT.run(desk, new Controls());
        bench.edge(0, 4, false);
        desk.window.press("Extend layout");
        await(() -> Results.of(bench.workspace).all().size() == 2);
        desk.assertAtRest();
        new Written(bench).assertWhole(WayIn.EXTENSION);

        bench.edge(0, 5, false);
        await(() -> desk.window.offers("Extend layout"));
        bench.projects.openNewWorkspace();
        await(() -> !desk.window.offers("Extend layout"));
    }

    @ParameterizedTest
    @EnumSource
    void picturesEditsAndRulesWorkBeforeAnyRun(Oddity oddity) throws Exception {
        build(oddity);
        List<String> users = usersValues();
        desk.assertPictures(0);
        Set<String> edges = Arrays.stream(
                        bench.model.getGraphVisible().getEdges().toArray())
                .map(WorkspaceNetwork::idOf)
                .collect(Collectors.toSet());
        Edits.release(bench.model, Set.of("0"), edges);
        Edits.moveEdges(bench.model, edges, 1, PageKind.QUEUE);
        desk.assertPictures(edges.size());
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("1"))));
        assertThat(RuleStore.read(bench.workspace).rules()).containsExactly(Rule.first("1"));
        assertThat(usersValues()).isEqualTo(users);
    }

    @ParameterizedTest
    @EnumSource
    void aDrawingIsCountedSavedRestoredAndCopied(Oddity oddity, @TempDir Path folder) throws Exception {
        build(oddity);
        Written written = new Written(bench);
        WayIn.MENU_LAYOUT.run(desk, new Controls());
        Controls conflicts = new Controls();
        WayIn.CONFLICTS.run(desk, conflicts);
        assertThat(conflicts.value).isEqualTo(written.isEmpty() ? "" : "0");
        Diagram drawn = StoredDiagram.read(bench.model);

        for (Action action : List.of(ArcbookMenu.restore(), ArcbookMenu.graphProperties(), ArcbookMenu.stellate())) {
            action.actionPerformed(null);
            await(ArcbookMenu.generate()::isEnabled);
        }
        assertThat(bench.graph.getNodes().toArray())
                .allMatch(node -> node.x() == 7 * Integer.parseInt((String) node.getId()));
        if (Bench.currentModel().equals(bench.model)) {
            assertThat(desk.dialogs)
                    .hasSize(oddity == Oddity.EMPTY ? 0 : 1)
                    .allMatch(why -> why.matches(".*(planar|faces).*"));
        } else {
            assertThat(Bench.currentModel().getEdgeTable().toArray())
                    .noneMatch(column -> column.getId().matches("arcbook_(page|conflicts)"));
            bench.projects.openWorkspace(bench.workspace);
        }
        bench.reopen(folder);
        GraphModel reopened = Bench.currentModel();
        assertThat(StoredDiagram.read(reopened).placed()).isEqualTo(drawn.placed());
        assertThat(StoredDiagram.read(reopened).kinds()).isEqualTo(drawn.kinds());
        assertThat(Results.of(Workspaces.current().orElseThrow()).all()).hasSize(written.isEmpty() ? 0 : 1);
    }
}
