package org.arcbook.gephi.handling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Mirroring;
import org.arcbook.gephi.solving.results.Refit;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.DequeNumber;
import org.arcbook.gephi.statistics.MatchingBookThickness;
import org.arcbook.gephi.statistics.RiqueNumber;
import org.arcbook.gephi.statistics.report.Tradeoff;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.Change;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;
import org.gephi.graph.api.Edge;
import org.gephi.statistics.spi.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RiquesAndDequesTest {
    private final Bench bench = new Bench();
    private final Heard heard = new Heard();

    private FinishedRun run(RunRequest request) {
        List<FinishedRun> runs = heard.run(bench.workspace, request.threads(1).timeLimit(Duration.ofSeconds(60)));
        assertThat(heard.refusals).isEmpty();
        return runs.get(0);
    }

    private Diagram drawn() {
        return StoredDiagram.read(bench.model);
    }

    private List<Object> cells(String column) {
        return Arrays.stream(bench.graph.getEdges().toArray())
                .map(edge -> edge.getAttribute(column))
                .collect(Collectors.toList());
    }

    /** Nodes in the order of their numbers, and all edges on the first page. */
    private void drawOn(PageKind kind, int nodes, int... ends) {
        IntStream.range(0, nodes).forEach(bench::node);
        Set<String> edges = new HashSet<>();
        for (int i = 0; i < ends.length; i += 2) {
            edges.add(WorkspaceNetwork.idOf(bench.edge(ends[i], ends[i + 1], false)));
        }
        Edits.moveEdges(bench.model, edges, 1, kind);
    }

    @ParameterizedTest
    @CsvSource({"fewest-riques, rique, Rique layout", "fewest-deques, deque, Deque layout"})
    void aGoalIsSolvedDrawnAndKept(String goal, String kind, String name, @TempDir Path folder) throws IOException {
        bench.complete(6);
        RunSettings.of(bench.workspace).chooseGoal(goal, false);
        assertThat(run(RunSettings.of(bench.workspace).request()).headline())
                .isEqualTo("2 " + kind + "s, proved to be the fewest.");
        assertThat(cells("arcbook_page_kind")).containsOnly(kind);
        assertThat(cells("arcbook_enters")).isSubsetOf("head", "tail");
        Diagram before = drawn();
        assertThat(before.edges()).allMatch(arc -> arc.lane().isPresent());
        assertThat(before.figures().conflicts()).isZero();
        assertThat(bench.previewAsSvg()).contains("<path");

        bench.reopen(folder);

        KeptResult kept = Results.of(bench.projects.getCurrentWorkspace()).all().get(0);
        assertThat(kept.name()).isEqualTo(name);
        assertThat(kept.proofFor(kept.drawing().structure())).isEqualTo("Proved: fewest " + kind + "s");
        assertThat(Mirroring.isAllowed(kept, RuleSheet.EMPTY)).isEqualTo(kind.equals("deque"));
        Snapshot now = Snapshot.of(Bench.currentModel());
        assertThat(now.diagram(Refit.onto(now, kept.drawing())).hasLayoutOf(before))
                .isTrue();
        assertThat(StoredDiagram.read(Bench.currentModel()).hasLayoutOf(before)).isTrue();
    }

    @Test
    void onlyRiquesAndDequesHaveEndsAndKeepTheFirstReleaseFromRunning() {
        bench.complete(7);
        assertThat(run(RunRequest.of(Goal.DECIDE).pages(1, 1).pages(PageKind.DEQUE, 1))
                        .headline())
                .isEqualTo("The graph fits on 1 stack, 1 queue and 1 deque.");
        assertThat(bench.graph.getEdges().toArray())
                .allMatch(edge -> edge.getAttribute("arcbook_page_kind").equals("deque")
                        == (edge.getAttribute("arcbook_leaves") != null));
        assertThat(bench.node(0).getAttribute(RuleStore.COLUMN)).asString().startsWith("{\"version\":3,");
        assertThat(RuleStore.read(bench.workspace).isEmpty()).isTrue();

        run(RunRequest.of(Goal.FEWEST_QUEUES));

        RuleStore.read(bench.workspace);
        assertThat(bench.model.getEdgeTable().hasColumn("arcbook_enters")).isFalse();
        assertThat(bench.model.getNodeTable().hasColumn(RuleStore.COLUMN)).isFalse();
    }

    @Test
    void aVerdictOnMatchingsSaysSo() {
        bench.complete(4);
        assertThat(run(RunRequest.of(Goal.FEWEST_STACKS).adding(PageShape.MATCHING))
                        .headline())
                .isEqualTo("With each page a matching: 4 stacks, proved to be the fewest.");
        KeptResult kept = Results.of(bench.workspace).all().get(0);
        assertThat(kept.proofFor(kept.drawing().structure()))
                .isEqualTo("With each page a matching: Proved: fewest stacks");
        assertThat(run(RunRequest.of(Goal.DECIDE).pages(2, 0).adding(PageShape.MATCHING))
                        .headline())
                .isEqualTo("The graph fits on 2 stacks.");
    }

    @Test
    void aMovedNodeGetsLanesWithoutConflictsAndUndoBringsTheOldOnesBack() {
        drawOn(PageKind.RIQUE, 4, 0, 3, 1, 2);
        Diagram nested = drawn();

        Change crossing = Edits.moveNode(bench.model, "3", nested.withNodeMoved(3, 2));

        assertThat(drawn().order()).containsExactly("0", "1", "3", "2");
        assertThat(drawn().figures().conflicts()).isZero();
        assertThat(cells("arcbook_leaves").get(0)).isEqualTo("tail");
        assertThat(crossing.undo()).isTrue();
        assertThat(drawn().hasLayoutOf(nested)).isTrue();
    }

    @Test
    void anEdgeThatJoinsARiqueMayChangeTheLanesOfOthers() {
        drawOn(PageKind.RIQUE, 4, 0, 2, 1, 3);
        Edge first = bench.graph.getEdges().toArray()[0];
        Set<String> second = Set.of(WorkspaceNetwork.idOf(bench.graph.getEdges().toArray()[1]));
        Edits.moveEdges(bench.model, second, 2, PageKind.STACK);
        first.setAttribute("arcbook_leaves", "head");
        assertThat(cells("arcbook_leaves")).containsExactly("head", null);

        Change back = Edits.moveEdges(bench.model, second, 1, PageKind.RIQUE);

        assertThat(drawn().figures().conflicts()).isZero();
        assertThat(first.getAttribute("arcbook_leaves")).isEqualTo("tail");
        assertThat(back.undo()).isTrue();
        assertThat(cells("arcbook_leaves")).containsExactly("head", null);
    }

    @Test
    void anExtensionStaysOnItsRiqueUntilThatIsFull() {
        drawOn(PageKind.RIQUE, 5, 0, 2, 1, 3);
        bench.edge(2, 4, false);
        assertThat(run(RunRequest.extension()).headline()).isEqualTo("Extended by 1 new edge, on 1 rique.");
        assertThat(drawn().figures().conflicts()).isZero();

        for (int[] ends : new int[][] {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {3, 4}}) {
            bench.edge(ends[0], ends[1], false);
        }
        FinishedRun refused = run(RunRequest.extension());
        assertThat(refused.headline()).isEqualTo("The layout cannot be extended on 1 rique.");
        assertThat(refused.hasOldConflict()).isFalse();
    }

    @Test
    void oldEdgesThatNoLanesCanPartAreNotCalledNew() {
        // Any two of them fit.
        drawOn(PageKind.RIQUE, 6, 0, 5, 1, 3, 2, 4);
        bench.edge(0, 1, false);
        FinishedRun refused = run(RunRequest.extension());
        assertThat(refused.headline()).isEqualTo("The layout cannot be extended on 1 rique.");
        assertThat(refused.obstacle()).startsWith("Old edges already conflict");
    }

    @Test
    void theFewestConflictsOnARiqueAreThoseThatAreDrawnAndCharted() {
        bench.complete(5);
        FinishedRun run = run(RunRequest.of(Goal.FEWEST_CONFLICTS).pages(PageKind.RIQUE, 1));
        assertThat(run.headline()).startsWith("1 conflict on 1 rique,");
        assertThat(drawn().figures().conflicts()).isEqualTo(1);
        Tradeoff chart = Tradeoff.search(
                        bench.model,
                        Snapshot.of(bench.model),
                        Tradeoff.Kinds.RIQUES,
                        3,
                        Duration.ofSeconds(60),
                        new SolverTask())
                .orElseThrow();
        assertThat(chart.points).extracting(point -> point.conflicts).containsExactly(1L, 0L);
    }

    @Test
    void anUnknownKindIsNoStack() {
        drawOn(PageKind.STACK, 2, 0, 1);
        bench.graph.getEdges().toArray()[0].setAttribute("arcbook_page_kind", "biarc");
        assertThat(drawn().kinds()).isEmpty();
        assertThatThrownBy(() -> Snapshot.toExtend(bench.model)).hasMessageContaining("\"biarc\"");
    }

    @Test
    void eachNumberHasItsStatisticAndItsColumns() {
        bench.complete(5);
        Map.of(
                        new RiqueNumber(),
                        "Rique Number: 2<",
                        new DequeNumber(),
                        "Deque Number: 2<",
                        new MatchingBookThickness(),
                        "Matching Book Thickness: 5<")
                .forEach((Statistics statistic, String title) -> {
                    statistic.execute(bench.model);
                    assertThat(statistic.getReport()).contains(title);
                });
        assertThat(cells("arcbook_riques_enters")).containsOnly("head");
        assertThat(cells("arcbook_deques_page_kind")).containsOnly("deque");
        assertThat(cells("arcbook_matchings_page")).containsOnly(1, 2, 3, 4, 5);
        assertThat(drawn().kinds()).isEmpty();
    }
}
