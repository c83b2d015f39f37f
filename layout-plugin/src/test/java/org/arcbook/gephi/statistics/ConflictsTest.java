package org.arcbook.gephi.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.report.Tradeoff;
import org.arcbook.gephi.workspace.ConflictColumn;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConflictsTest {
    private final Bench bench = new Bench();
    private final Conflicts statistic = new Conflicts();

    /** The five diagonals of K5 cross two others each. */
    private void drawPentagram() {
        bench.complete(5);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_CONFLICTS).pages(1, 0));
    }

    private List<Object> column() {
        return Arrays.stream(bench.graph.getEdges().toArray())
                .map(edge -> edge.getAttribute(ConflictColumn.ID))
                .collect(Collectors.toList());
    }

    @Test
    void countsTheDrawingAndLeavesItAlone() {
        drawPentagram();
        bench.node(0).setLabel("<b>x");
        long drawing = StoredDiagram.stamp(bench.model);
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("5");
        assertThat(column()).containsExactlyInAnyOrder(0, 0, 0, 0, 0, 2, 2, 2, 2, 2);
        assertThat(statistic.getReport())
                .contains("not a valid layout", "by number of pages", "<IMG", "&lt;b&gt;x")
                .doesNotContain("<b>");
        assertThat(StoredDiagram.stamp(bench.model)).isEqualTo(drawing);

        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(column()).containsOnly(0);
    }

    @Test
    void aPartOfADrawingIsNeverValid() {
        bench.complete(3);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        bench.edge(0, 7, false);
        statistic.setChart(0, Tradeoff.Kinds.STACKS);
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("0 so far");
        assertThat(column()).containsExactly(0, 0, 0, null);
        assertThat(statistic.getReport()).contains("not complete").doesNotContain("valid", "by number of pages");
    }

    @Test
    void withoutADrawingItSaysWhatIsNeededAndStillCharts() {
        bench.complete(5);
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEmpty();
        assertThat(statistic.getReport()).contains("no drawing yet", "arcbook_position", "<IMG");
        assertThat(bench.model.getEdgeTable().hasColumn(ConflictColumn.ID)).isFalse();
    }

    @Test
    void theChartEndsWhereTheConflictsDo() {
        bench.complete(6);
        Tradeoff tradeoff = Tradeoff.search(
                        bench.model,
                        Snapshot.of(bench.model),
                        Tradeoff.Kinds.STACKS,
                        8,
                        Duration.ofSeconds(20),
                        new SolverTask())
                .orElseThrow();
        assertThat(tradeoff.points)
                .extracting(point -> point.conflicts, point -> point.proved)
                .containsExactly(tuple(15L, true), tuple(3L, true), tuple(0L, true));
    }

    @Test
    void aCancelEndsTheChartAndKeepsTheCount() {
        drawPentagram();
        bench.hard();
        statistic.setSeconds(3600);
        statistic.setProgressTicket(Bench.whenSolving(statistic::cancel));
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("5 so far");
        assertThat(statistic.getReport()).contains("was stopped").doesNotContain("by number of pages");
    }

    /** What a weak search might have found on one page after another, with a lower bound of 3 on two. */
    private Tradeoff weakChart(Tradeoff.Kinds kinds) {
        Tradeoff chart = Tradeoff.search(
                        bench.model, Snapshot.of(bench.model), kinds, 0, Duration.ZERO, new SolverTask())
                .orElseThrow();
        for (int pages = 1; pages <= 4; pages++) {
            chart.points.add(new Tradeoff.Point(Collections.nCopies(pages, Page.stack()), 99, pages == 2 ? 3 : 0));
        }
        return chart;
    }

    private Tradeoff withKnown(Tradeoff.Kinds kinds) {
        Tradeoff chart = weakChart(kinds);
        Conflicts.admitKnown(
                chart, GraphStructure.of(Snapshot.of(bench.model)), StoredDiagram.read(bench.model), bench.model);
        return chart;
    }

    @Test
    void aBetterDrawingOrKeptResultCountsWhereItsPagesAre() {
        bench.complete(6);
        new Heard()
                .run(
                        bench.workspace,
                        RunRequest.of(Goal.FEWEST_CONFLICTS).pages(2, 0).timeLimit(Duration.ofSeconds(30)));
        Results results = Results.of(bench.workspace);
        results.delete(results.all().get(0).name());
        assertThat(withKnown(Tradeoff.Kinds.STACKS).points)
                .extracting(point -> point.conflicts, point -> point.proved)
                .containsExactly(tuple(99L, false), tuple(3L, true), tuple(3L, false), tuple(3L, false));
        assertThat(withKnown(Tradeoff.Kinds.MIXED).points)
                .extracting(point -> point.conflicts)
                .containsExactly(99L, 99L, 3L, 3L);
        assertThat(withKnown(Tradeoff.Kinds.QUEUES).points).allMatch(point -> point.conflicts == 99);

        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS).withoutDrawing());
        assertThat(withKnown(Tradeoff.Kinds.STACKS).points)
                .extracting(point -> point.conflicts)
                .containsExactly(99L, 3L, 0L);

        bench.edge(0, 9, false);
        assertThat(withKnown(Tradeoff.Kinds.STACKS).points).allMatch(point -> point.conflicts == 99);
    }
}
