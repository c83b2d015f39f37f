package org.arcbook.gephi.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.Action;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.workspace.Columns;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.StatisticsUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openide.util.Lookup;

@Timeout(60)
class ArcbookMenuTest {
    private static void awaitEnd() throws InterruptedException {
        while (!ArcbookMenu.stackLayout().isEnabled()) {
            Thread.sleep(10);
        }
    }

    @Test
    void withoutAProjectOnlyGeneratingAndOpeningApply() throws Exception {
        new Bench().projects.closeCurrentProject();
        String layer =
                new String(ArcbookMenu.class.getResourceAsStream("layer.xml").readAllBytes(), StandardCharsets.UTF_8);
        List<String> ids = Pattern.compile("ArcbookMenu\\.(\\w+)")
                .matcher(layer)
                .results()
                .map(id -> id.group(1))
                .collect(Collectors.toList());
        assertThat(ids).contains("stackLayout", "generate");
        for (String id : ids) {
            Action action = (Action) ArcbookMenu.class.getMethod(id).invoke(null);
            assertThat(action.isEnabled()).as(id).isEqualTo(id.equals("generate") || id.equals("openRules"));
        }
    }

    @Test
    void laysOutStopsAndRestores() throws InterruptedException {
        Bench bench = new Bench();
        assertThat(ArcbookMenu.stackLayout().isEnabled()).isFalse();
        bench.hard();
        assertThat(ArcbookMenu.restore().isEnabled()).isFalse();
        ArcbookMenu.stackLayout().actionPerformed(null);
        assertThat(ArcbookMenu.queueLayout().isEnabled()).isFalse();
        Thread.sleep(500);
        assertThat(ArcbookMenu.stop().isEnabled()).isTrue();
        ArcbookMenu.stop().actionPerformed(null);
        awaitEnd();
        assertThat(bench.node(1).y()).isZero();
        ArcbookMenu.restore().actionPerformed(null);
        awaitEnd();
        assertThat(bench.node(1).y()).isEqualTo(13);
    }

    @Test
    void measuresWithoutMoving() throws InterruptedException {
        Bench bench = new Bench().complete(5);
        ArcbookMenu.bookThickness().actionPerformed(null);
        awaitEnd();
        assertThat(bench.graph.getEdges().toArray())
                .extracting(edge -> edge.getAttribute(Columns.BOOK_THICKNESS.page()))
                .containsOnly(1, 2, 3);
        assertThat(ArcbookMenu.restore().isEnabled()).isFalse();
    }

    /** Takes values as the model of Gephi's panel does, whose module the tests cannot have. */
    public static final class PanelModel {
        final Map<String, String> values = new ConcurrentHashMap<>();

        public void addResult(StatisticsUI row) {
            values.put(row.getDisplayName(), row.getValue());
        }
    }

    @Test
    void aValueAndItsReportReachTheStatisticsPanel() throws InterruptedException {
        Bench bench = new Bench().complete(5);
        PanelModel panel = new PanelModel();
        bench.workspace.add(panel);
        ArcbookMenu.bookThickness().actionPerformed(null);
        awaitEnd();
        assertThat(panel.values).isEqualTo(Map.of("Book Thickness", "3"));
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel()
                        .getReport(BookThickness.class))
                .contains("Book Thickness: 3");
    }
}
