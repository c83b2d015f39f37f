package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.statistics.report.FixedOrderReport;
import org.arcbook.gephi.statistics.report.GivenOrder;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.jspecify.annotations.Nullable;

/** The fewest stacks in a given order. Gephi saves reports and values under the names of this class and its entry. */
public final class FixedOrderBookThickness extends SolverStatistic {
    private volatile @Nullable String column;

    public FixedOrderBookThickness() {
        super("fixedOrder", PageNumber.DEFAULT_SECONDS);
    }

    /** Takes a node column's id, or null for the order from left to right. */
    void setColumn(@Nullable String id) {
        column = id;
    }

    @Override
    String smallPrint() {
        return STATISTICS.text("order.rules") + " " + STATISTICS.text("range");
    }

    @Override
    void measure(GraphModel model, SolverTask solver) {
        GivenOrder order = new GivenOrder(model, column);
        Problem<SnapshotNode, SnapshotEdge> problem = RunRequest.of(Goal.FEWEST_STACKS)
                .inSnapshotOrder()
                .timeLimit(Duration.ofSeconds(seconds()))
                .problem(order.snapshot);
        solver.solve(model, problem).ifPresent(result -> {
            result.layout()
                    .ifPresent(layout -> new WriteBack(order.snapshot, layout)
                            .into(Columns.FIXED_ORDER_BOOK_THICKNESS)
                            .apply());
            conclude(
                    model,
                    order.snapshot,
                    Wording.value(result),
                    FixedOrderReport.of(key, order, result, solver.wasStopped()));
        });
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        private volatile @Nullable String chosen;

        public Entry() {
            super(FixedOrderBookThickness::new, 2025);
        }

        /** The panel is as wide as its longest row, and the full name would push every Run button out of sight. */
        @Override
        public String getDisplayName() {
            return STATISTICS.text("fixedOrder.row");
        }

        @Override
        Map<String, JComponent> fields(JSpinner timeLimit) {
            Map<String, String> titles = Workspaces.current()
                    .map(workspace -> NodeOrders.sortableColumns(Workspaces.graphOf(workspace)))
                    .orElse(Map.of());
            List<String> ids = new ArrayList<>(titles.keySet());
            JComboBox<String> choice = new JComboBox<>();
            choice.addItem(STATISTICS.text("order.leftToRight"));
            titles.values().forEach(choice::addItem);
            choice.addActionListener(
                    event -> chosen = choice.getSelectedIndex() == 0 ? null : ids.get(choice.getSelectedIndex() - 1));
            // A column that this workspace lacks falls back to the first entry.
            choice.setSelectedIndex(ids.indexOf(chosen) + 1);
            Map<String, JComponent> fields = new LinkedHashMap<>();
            fields.put("order.field", choice);
            fields.putAll(super.fields(timeLimit));
            return fields;
        }

        @Override
        public void setup(Statistics statistics) {
            super.setup(statistics);
            ((FixedOrderBookThickness) statistics).setColumn(chosen);
        }
    }
}
