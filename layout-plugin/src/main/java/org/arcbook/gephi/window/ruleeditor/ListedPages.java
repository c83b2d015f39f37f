package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;

/** The table in which each listed page gets its kind and its shape. */
final class ListedPages extends AbstractTableModel {
    private static final long serialVersionUID = 1;
    private static final int KIND = 1;
    private static final int SHAPE = 2;
    private static final List<String> COLUMNS = List.of("number", "kind", "shape", "drawing");

    private final transient Consumer<Consumer<List<Page>>> editor;
    private transient RuleStatuses statuses = new RuleStatuses("");

    /** The editor runs a change on the workspace's list of pages. */
    ListedPages(Consumer<Consumer<List<Page>>> editor) {
        this.editor = editor;
    }

    JTable table() {
        JTable table = new JTable(this);
        table.getTableHeader().setReorderingAllowed(false);
        table.setRowSelectionAllowed(false);
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 6);
        table.getColumnModel().getColumn(0).setPreferredWidth(50);
        table.getColumnModel().getColumn(KIND).setCellEditor(chooser(PageKind.values()));
        table.getColumnModel().getColumn(SHAPE).setCellEditor(chooser(PageShape.values()));
        table.getColumnModel().getColumn(SHAPE).setPreferredWidth(95);
        table.setPreferredScrollableViewportSize(new Dimension(0, 4 * table.getRowHeight()));
        addTableModelListener(event -> table.removeEditor());
        return table;
    }

    private static DefaultCellEditor chooser(Enum<?>[] values) {
        return new DefaultCellEditor(
                new JComboBox<>(Arrays.stream(values).map(ListedPages::word).toArray(String[]::new)));
    }

    private static String word(Enum<?> value) {
        return RULE_EDITOR.text("page." + value.name());
    }

    private static <T extends Enum<T>> T meaning(T[] values, Object word) {
        return Arrays.stream(values)
                .filter(value -> word(value).equals(word))
                .findFirst()
                .orElseThrow();
    }

    void show(RuleStatuses next) {
        boolean same = next.pages.equals(statuses.pages) && next.brokenPages.equals(statuses.brokenPages);
        statuses = next;
        if (!same) {
            fireTableDataChanged();
        }
    }

    @Override
    public int getRowCount() {
        return statuses.pages.size();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
        return RULE_EDITOR.text("column." + COLUMNS.get(column));
    }

    @Override
    public Object getValueAt(int row, int column) {
        Page page = statuses.pages.get(row);
        String drawn = statuses.brokenPages.contains(row + 1) ? RULE_EDITOR.text("page.broken") : "";
        return List.of(Integer.toString(row + 1), word(page.kind()), word(page.shape()), drawn)
                .get(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column == KIND || column == SHAPE;
    }

    @Override
    public void setValueAt(Object word, int row, int column) {
        editor.accept(pages -> {
            if (row < pages.size()) {
                Page old = pages.get(row);
                pages.set(
                        row,
                        column == KIND
                                ? Page.of(meaning(PageKind.values(), word)).withShape(old.shape())
                                : old.withShape(meaning(PageShape.values(), word)));
            }
        });
    }
}
