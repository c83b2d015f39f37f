package org.arcbook.gephi.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Rule;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

@Timeout(60)
class PageNumberTest {
    private final Bench bench = new Bench();

    @ParameterizedTest
    @CsvSource({"Book Thickness,6,3,stacks", "Queue Number,5,2,queues", "Mixed Page Number,6,2,mixed"})
    void provesTheValueOfACompleteGraphAndMovesNothing(String name, int size, int value, String columns) {
        StatisticEntry entry = (StatisticEntry) Lookup.getDefault().lookupAll(StatisticsUI.class).stream()
                .filter(ui -> ui.getDisplayName().equals(name))
                .findFirst()
                .orElseThrow();
        Statistics statistic = entry.getStatistics();
        entry.setup(statistic);
        statistic.execute(bench.complete(size).model);
        assertThat(entry.getValue()).isEqualTo(Integer.toString(value));
        assertThat(statistic.getReport())
                .contains(name + ": " + value, "is proved", "Why at least " + value, "Width", "<IMG SRC=\"file:");
        assertThat(Arrays.stream(bench.graph.getEdges().toArray())
                        .map(edge -> edge.getAttribute("arcbook_" + columns + "_page"))
                        .distinct())
                .hasSize(value)
                .doesNotContainNull();
        assertThat(bench.model.getEdgeTable().hasColumn(Columns.DRAWING.page())).isFalse();
        assertThat(bench.node(2).y()).isEqualTo(52);
    }

    @Test
    void anEmptyGraphNeedsNoPages() {
        PageNumber statistic = new BookThickness();
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("0");
    }

    @Test
    void aCancelledRunReportsARange() {
        PageNumber statistic = new QueueNumber();
        statistic.setSeconds(3600);
        statistic.setProgressTicket(Bench.whenSolving(statistic::cancel));
        statistic.execute(bench.hard().model);
        assertThat(statistic.value()).matches("\\d+ to \\d+");
        assertThat(statistic.getReport()).contains("was stopped", "more time").doesNotContain("is proved");
    }

    @Test
    void aSavedProjectKeepsTheReportAndItsPicture(@TempDir Path folder) throws IOException {
        bench.complete(4);
        StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
        controller.execute(new BookThickness());
        bench.reopen(folder);
        String report = controller.getModel().getReport(BookThickness.class);
        assertThat(report).contains("Width");
        assertThat(ImageIO.read(new File(report.split("file:")[1].split("\"")[0]))
                        .getHeight())
                .isGreaterThan(100);
    }

    @Test
    void theReportDrawsTheObstructionAndNamesItsNodes() {
        bench.complete(5).edge(4, 5, false);
        bench.node(0).setLabel("<in>");
        bench.node(5).setLabel("bystander");
        PageNumber statistic = new BookThickness();
        statistic.execute(bench.model);
        assertThat(statistic.getReport())
                .contains("5 nodes and 10 edges", "&lt;in&gt;")
                .doesNotContain("bystander");
        assertThat(statistic.getReport().split("<IMG", -1)).hasSize(3);
    }

    @Test
    void everyReportSaysThatItIgnoresTheRulesInForce() {
        bench.complete(4);
        List<Rule<String, String>> rules = List.of(Rule.first("0"), Rule.first("1"));
        for (SolverStatistic statistic : List.of(
                new BookThickness(),
                new QueueNumber(),
                new MixedPageNumber(),
                new FixedOrderBookThickness(),
                new Conflicts())) {
            RuleStore.change(bench.workspace, sheet -> sheet.with(rules));
            statistic.execute(bench.model);
            assertThat(statistic.getReport()).contains("ignores the 2 rules");
            RuleStore.change(bench.workspace, sheet -> sheet.toggled(rules));
            statistic.execute(bench.model);
            assertThat(statistic.getReport()).doesNotContain("ignores");
        }
    }
}
