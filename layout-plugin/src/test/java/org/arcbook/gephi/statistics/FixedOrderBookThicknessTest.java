package org.arcbook.gephi.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import org.arcbook.gephi.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class FixedOrderBookThicknessTest {
    private final Bench bench = new Bench();
    private final FixedOrderBookThickness statistic = new FixedOrderBookThickness();

    @Test
    void aMatchingThatTwistsFromLeftToRightNeedsAPageForEachEdge() {
        for (int i = 0; i < 4; i++) {
            bench.edge(i, i + 4, false);
        }
        bench.node(0).setLabel("<first>");
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("4");
        assertThat(statistic.getReport())
                .contains("is proved", "tied with another: 0", "empty value: 0", "Algorithm chosen: ")
                .contains("Largest twist: 4", "A twist: these 4 edges", "&lt;first&gt;")
                .contains("Vertex cover: 4", "Pathwidth of the order: 4", "Blocks: 2")
                .doesNotContain("<first>", "Another order");
        assertThat(bench.node(4).getAttribute("arcbook_fixed_position")).isEqualTo(5);
        assertThat(bench.node(2).y()).isEqualTo(52);
    }

    @ParameterizedTest
    @CsvSource({
        "10|9|9.0||-1,4 2 3 5 1,2,1",
        "b| |a||b,2 4 1 5 3,2,2",
        "2024-03-01T01:00+02:00|2024-03-01|2024-02-29 23:30|2024-03-01T00:00:00Z|2024-13-01,1 3 2 4 5,2,0"
    })
    void sortsByTheChosenColumnAndCountsTiesAndEmptyValues(String cells, String positions, int tied, int empty) {
        bench.complete(5).model.getNodeTable().addColumn("when", "When", String.class, null);
        String[] values = cells.split("\\|", -1);
        for (int i = 0; i < values.length; i++) {
            bench.node(i).setAttribute("when", values[i].isEmpty() ? null : values[i]);
        }
        FixedOrderBookThickness.Entry entry = new FixedOrderBookThickness.Entry();
        ((JComboBox<?>) Objects.requireNonNull(entry.fields(new JSpinner()).get("order.field")))
                .setSelectedItem("When");
        entry.setup(statistic);
        statistic.execute(bench.model);
        assertThat(Arrays.stream(bench.graph.getNodes().toArray())
                        .map(node -> node.getAttribute("arcbook_fixed_position").toString()))
                .containsExactly(positions.split(" "));
        assertThat(statistic.getReport())
                .contains("tied with another: " + tied, "empty value: " + empty, "Another order");
    }

    @Test
    void itsRowDoesNotWidenTheStatisticsPanel() {
        assertThat(new FixedOrderBookThickness.Entry().getDisplayName())
                .hasSizeLessThan("Eigenvector Centrality".length());
    }

    @Test
    void anEmptyGraphNeedsNoPagesAndAMissingColumnIsNamed() {
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEqualTo("0");
        statistic.setColumn("gone");
        statistic.execute(bench.model);
        assertThat(statistic.value()).isEmpty();
        assertThat(statistic.getReport()).contains("no node column \"gone\"");
    }
}
