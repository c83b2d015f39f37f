package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;

/** The table of results and their figures. Its first column chooses what is shown, and its second renames. */
final class ResultRows extends AbstractTableModel {
    static final int SHOWN = 0;
    static final int NAME = 1;
    static final List<String> COLUMNS =
            List.of("shown", "name", "pages", "conflicts", "width", "length", "algorithm", "time", "proof", "graph");
    private static final int[] WIDTHS = {50, 190, 180, 135, 90, 140, 100, 65, 260, 140};
    private static final long serialVersionUID = 1;

    private final transient BiConsumer<String, Boolean> choose;
    private final transient BiConsumer<String, String> rename;
    private transient List<List<String>> rows = List.of();
    private transient List<String> shown = List.of();

    ResultRows(BiConsumer<String, Boolean> choose, BiConsumer<String, String> rename) {
        this.choose = choose;
        this.rename = rename;
    }

    /** The cells of a result, measured against the graph as it is now. Slow. */
    static List<String> cells(KeptResult result, GraphStructure graph) {
        KeptLayout drawing = result.drawing();
        NumberFormat whole = NumberFormat.getIntegerInstance();
        return List.of(
                "",
                result.name(),
                result.isArcDiagram()
                        ? COMPARISON.text("sides", drawing.pages().size())
                        : Wording.pages(drawing.pages()),
                whole.format(drawing.conflicts()),
                whole.format(drawing.width()),
                whole.format(drawing.totalLength()),
                result.algorithm().orElse(""),
                result.time()
                        .map(time -> COMPARISON.text("seconds", time.toNanos() / 1e9))
                        .orElse(""),
                result.proofFor(graph),
                changes(drawing.structure(), graph));
    }

    private static String changes(GraphStructure then, GraphStructure now) {
        long[] counts = {
            now.nodesMissingFrom(then),
            then.nodesMissingFrom(now),
            now.edgesMissingFrom(then),
            then.edgesMissingFrom(now)
        };
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                parts.add(COMPARISON.text(i < 2 ? "nodes" : "edges", i % 2 == 0 ? "+" : "\u2212", counts[i]));
            }
        }
        return parts.isEmpty() ? COMPARISON.text("unchanged") : String.join(", ", parts);
    }

    JTable table() {
        JTable table = new JTable(this);
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 6);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.putClientProperty("terminateEditOnFocusLost", true);
        for (int column = NAME; column < COLUMNS.size(); column++) {
            DefaultTableCellRenderer cell = new DefaultTableCellRenderer();
            cell.putClientProperty("html.disable", true);
            cell.setHorizontalAlignment(column <= NAME + 1 ? SwingConstants.LEADING : SwingConstants.CENTER);
            cell.setToolTipText(COMPARISON.text("column." + COLUMNS.get(column) + ".hint"));
            table.getColumnModel().getColumn(column).setCellRenderer(cell);
            table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS[column]);
        }
        table.getColumnModel().getColumn(SHOWN).setMaxWidth(WIDTHS[SHOWN]);
        return table;
    }

    void set(List<List<String>> cells, List<String> shownNames) {
        boolean sameRows = cells.size() == rows.size();
        rows = cells;
        shown = shownNames;
        // An update keeps the selection.
        if (sameRows && !rows.isEmpty()) {
            fireTableRowsUpdated(0, rows.size() - 1);
        } else {
            fireTableDataChanged();
        }
    }

    String nameAt(int row) {
        return rows.get(row).get(NAME);
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
        return COMPARISON.text("column." + COLUMNS.get(column));
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == SHOWN ? Boolean.class : String.class;
    }

    @Override
    public Object getValueAt(int row, int column) {
        return column == SHOWN ? shown.contains(nameAt(row)) : rows.get(row).get(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column <= NAME;
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        if (column == SHOWN) {
            choose.accept(nameAt(row), (Boolean) value);
        } else if (!value.equals(nameAt(row))) {
            rename.accept(nameAt(row), (String) value);
        }
    }
}
