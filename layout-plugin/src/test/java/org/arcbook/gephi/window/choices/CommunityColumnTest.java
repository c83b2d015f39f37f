package org.arcbook.gephi.window.choices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.gephi.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommunityColumnTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTwoTrianglesWithOrWithoutGephisStatistic(boolean installed) {
        Bench bench = new Bench().complete(3);
        IntStream.range(3, 6).forEach(v -> bench.edge(v, 3 + (v + 1) % 3, true));
        bench.edge(4, 3, true).setWeight(-1);
        bench.edge(0, 0, false);
        bench.edge(2, 3, false);
        bench.node(6);
        CommunityColumn finder = installed ? CommunityColumn.withWhatIsInstalled() : new CommunityColumn(null);
        assertThat(finder.add(bench.model, 1)).contains("community");
        assertThat(IntStream.range(0, 7)
                        .mapToObj(v -> String.valueOf(bench.node(v).getAttribute("community")))
                        .collect(Collectors.joining()))
                .isIn("111222null", "222111null");
    }

    @Test
    void writesNothingOnceCancelled() {
        Bench bench = new Bench().complete(3);
        CommunityColumn finder = CommunityColumn.withWhatIsInstalled();
        finder.cancel();
        assertThat(finder.add(bench.model, 1)).isEmpty();
        assertThat(bench.model.getNodeTable().hasColumn("community")).isFalse();
    }
}
