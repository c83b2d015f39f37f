package org.arcbook.gephi.files;

import static org.arcbook.gephi.Bundles.FILES;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.reading.Format;
import org.arcbook.formats.tables.Doubt;
import org.jspecify.annotations.Nullable;

/** Shows what is unclear about a file, with its first rows, and takes the user's word on it. */
final class DoubtForm {
    private static final int COLUMNS_SHOWN = 30;
    private static final int WIDTH_IN_ROWS = 30;

    private final JComboBox<String> format = new JComboBox<>();
    private final JComboBox<String> header = new JComboBox<>();
    private final JComboBox<String> source = new JComboBox<>();
    private final JComboBox<String> target = new JComboBox<>();

    DoubtForm() {
        Stream.of(format, header, source, target).forEach(choice -> choice.addItem(FILES.text("open")));
        Format.words().forEach(format::addItem);
        header.addItem(FILES.text("header.yes"));
        header.addItem(FILES.text("header.no"));
        // One column alone says nothing.
        source.addActionListener(event -> follow(source, target));
        target.addActionListener(event -> follow(target, source));
    }

    private static void follow(JComboBox<String> chosen, JComboBox<String> other) {
        int column = chosen.getSelectedIndex();
        if ((column == 0) != (other.getSelectedIndex() == 0)) {
            other.setSelectedIndex(column == 0 ? 0 : column % (other.getItemCount() - 1) + 1);
        }
    }

    /** The choices stay as they were at the last doubt. */
    JPanel about(Doubt doubt) {
        List<List<String>> rows = doubt.firstRows();
        int columns =
                Math.min(COLUMNS_SHOWN, rows.stream().mapToInt(List::size).max().orElse(0));
        for (int column = source.getItemCount(); column <= columns; column++) {
            source.addItem(FILES.text("column", column));
            target.addItem(FILES.text("column", column));
        }
        JTextArea finding = new JTextArea(doubt.finding(), 2, 50);
        finding.setLineWrap(true);
        finding.setWrapStyleWord(true);
        finding.setEditable(false);
        finding.setFocusable(false);
        finding.setOpaque(false);
        finding.setBorder(null);
        finding.setFont(format.getFont());
        JPanel choices = new JPanel(new GridLayout(0, 2, 8, 6));
        add(choices, "format", format);
        add(choices, "header", header);
        JPanel panel = new JPanel(new BorderLayout(0, 10));
        if (columns > 0) {
            add(choices, "source", source);
            add(choices, "target", target);
            panel.add(new JScrollPane(table(rows, columns)));
        }
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(finding, BorderLayout.NORTH);
        panel.add(choices, BorderLayout.SOUTH);
        return panel;
    }

    private static void add(JPanel choices, String key, JComboBox<String> choice) {
        JLabel label = new JLabel(FILES.text(key));
        label.setLabelFor(choice);
        choices.add(label);
        choices.add(choice);
    }

    private static JTable table(List<List<String>> rows, int columns) {
        DefaultTableModel cells = new DefaultTableModel(
                IntStream.rangeClosed(1, columns)
                        .mapToObj(column -> FILES.text("column", column))
                        .toArray(),
                0);
        rows.forEach(row -> cells.addRow(row.toArray()));
        DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
        plain.putClientProperty("html.disable", true);
        JTable table = new JTable(cells);
        table.setDefaultRenderer(Object.class, plain);
        table.setEnabled(false);
        table.getTableHeader().setReorderingAllowed(false);
        table.setAutoResizeMode(columns > 7 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
        table.setPreferredScrollableViewportSize(
                new Dimension(WIDTH_IN_ROWS * table.getRowHeight(), rows.size() * table.getRowHeight()));
        return table;
    }

    ReadingOptions answer() {
        return new ReadingOptions(
                format.getSelectedIndex() == 0 ? null : format.getItemAt(format.getSelectedIndex()),
                header.getSelectedIndex() == 0 ? null : Boolean.valueOf(header.getSelectedIndex() == 1),
                numberOf(source),
                numberOf(target));
    }

    private static @Nullable String numberOf(JComboBox<String> column) {
        return column.getSelectedIndex() == 0 ? null : Integer.toString(column.getSelectedIndex());
    }
}
