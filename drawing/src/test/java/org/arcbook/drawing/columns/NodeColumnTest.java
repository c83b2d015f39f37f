package org.arcbook.drawing.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.junit.jupiter.api.Test;

class NodeColumnTest {
    private static NodeColumn column(String title, Object... cells) {
        Network network = new Network(
                SampleDiagrams.nodes(cells.length),
                List.of(),
                List.of(new Attribute("c0", title, Object.class, Arrays.asList(cells))),
                List.of());
        return NodeColumn.find(network, title.toUpperCase(Locale.ROOT)).orElseThrow();
    }

    @Test
    void emptyCellsFormNoGroupAndNumbersSortAsNumbers() {
        NodeColumn column = column("x", 10, null, "9", " ", 10.0, Double.NaN);
        assertThat(column.groups()).containsExactly(Map.entry("9", List.of("2")), Map.entry("10", List.of("0", "4")));
        assertThat(Stream.of("1", "0", "2").sorted(column.order())).containsExactly("2", "0", "1");
    }

    @Test
    void datesAreReadFromTextAndOneWordMakesAColumnText() {
        NodeColumn dates = column("x", "1970-01-03", "1970-02", "1970-01-01T13:00+01:00", LocalDate.of(1969, 12, 31));
        assertThat(Stream.of("0", "1", "2", "3").map(dates::valueOf)).containsExactly(2.0, 31.0, 0.5, -1.0);
        assertThat(column("x", "1970-01-03", "1970-13-40").content()).isEqualTo(NodeColumn.Content.TEXT);
        assertThat(column("x", "1", "2d").valueOf("0")).isNaN();
    }

    @Test
    void classNumbersAreToldFromAmounts() {
        assertThat(column("side", 0, 1, 1).hasClassNumbers()).isTrue();
        assertThat(column("Modularity Class", 4, 90, 17).hasClassNumbers()).isTrue();
        assertThat(column("year", 1990, 1991).hasClassNumbers()).isFalse();
        assertThat(column("Clustering Coefficient", 0.5, 1).hasClassNumbers()).isFalse();
    }
}
