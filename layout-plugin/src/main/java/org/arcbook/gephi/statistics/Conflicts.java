package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.report.ConflictReport;
import org.arcbook.gephi.statistics.report.Tradeoff;
import org.arcbook.gephi.workspace.ConflictColumn;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.Transaction;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;

/**
 * The conflicts of the drawing, and how few each number of pages allows. Gephi saves reports and values under the names
 * of this class and its entry.
 */
public final class Conflicts extends SolverStatistic {
    private static final int DEFAULT_SECONDS = 1;
    private static final int DEFAULT_PAGES = 8;
    private static final int MOST_PAGES = 32;

    private volatile int mostPages = DEFAULT_PAGES;
    private volatile Tradeoff.Kinds kinds = Tradeoff.Kinds.STACKS;

    public Conflicts() {
        super("conflicts", DEFAULT_SECONDS);
    }

    /** With 0 pages there is no chart. */
    void setChart(int pages, Tradeoff.Kinds ofKinds) {
        mostPages = pages;
        kinds = ofKinds;
    }

    @Override
    String smallPrint() {
        return STATISTICS.text("conflicts.dialog");
    }

    @Override
    void measure(GraphModel model, SolverTask solver) {
        Snapshot snapshot = Snapshot.of(model);
        Tradeoff.search(model, snapshot, kinds, mostPages, Duration.ofSeconds(seconds()), solver)
                .ifPresent(tradeoff -> {
                    // Counted last and in one step, so that no run can redraw the graph in between.
                    Diagram drawn = Transaction.call(model, transaction -> {
                        Diagram read = StoredDiagram.read(model);
                        ConflictColumn.write(transaction, read);
                        return read;
                    });
                    if (!tradeoff.points.isEmpty()) {
                        admitKnown(tradeoff, GraphStructure.of(snapshot), drawn, model);
                    }
                    ConflictReport report = new ConflictReport(key, drawn, StoredStyle.forReport(model), tradeoff);
                    conclude(model, snapshot, report.value(), report.html());
                });
    }

    /** An earlier and longer search may have done better than the chart's own. */
    static void admitKnown(Tradeoff tradeoff, GraphStructure searched, Diagram drawn, GraphModel model) {
        List<KeptLayout> known = new ArrayList<>();
        if (ConflictReport.isWhole(drawn)) {
            known.add(KeptLayout.of(drawn));
        }
        Workspaces.holding(model)
                .ifPresent(workspace -> Results.of(workspace).all().forEach(result -> known.add(result.drawing())));
        for (KeptLayout drawing : known) {
            if (drawing.structure().isSameAs(searched)) {
                tradeoff.admit(
                        drawing.arcs().stream()
                                .map(Arc::page)
                                .filter(page -> page != Diagram.NO_PAGE)
                                .distinct()
                                .map(page -> drawing.pages().get(page - 1).kind())
                                .collect(Collectors.toList()),
                        drawing.conflicts());
            }
        }
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        private final SpinnerNumberModel pages = new SpinnerNumberModel(DEFAULT_PAGES, 0, MOST_PAGES, 1);
        private volatile int chosenKinds;

        public Entry() {
            super(Conflicts::new, 2030);
        }

        @Override
        Map<String, JComponent> fields(JSpinner timeLimit) {
            JComboBox<String> choice = new JComboBox<>(Arrays.stream(Tradeoff.Kinds.values())
                    .map(each -> STATISTICS.text("kinds." + each))
                    .toArray(String[]::new));
            choice.setSelectedIndex(chosenKinds);
            choice.addActionListener(event -> chosenKinds = choice.getSelectedIndex());
            Map<String, JComponent> fields = new LinkedHashMap<>();
            fields.put("chart.pages", new JSpinner(pages));
            fields.put("chart.kinds", choice);
            fields.put("chart.seconds", timeLimit);
            return fields;
        }

        @Override
        public void setup(Statistics statistics) {
            super.setup(statistics);
            ((Conflicts) statistics).setChart(pages.getNumber().intValue(), Tradeoff.Kinds.values()[chosenKinds]);
        }
    }
}
