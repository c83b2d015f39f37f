package org.arcbook.host;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** Asks which of a file's graphs to open. */
final class GraphChooser {
    private static final int MOST_LISTED = 10_000;
    private static final int MOST_OPENED = 20;
    private static final int ROWS_SHOWN = 14;
    /** In heights of a row, which follow the font. */
    private static final int[] COLUMN_WIDTHS = {3, 24, 4, 5};

    private GraphChooser() {}

    /** Waits for the answer, which is empty if the user cancels. */
    static List<StoredGraph> choose(String file, GraphsInFile graphs, OpeningReport report) {
        List<StoredGraph> listed = new ArrayList<>();
        String heading = Messages.text(list(graphs, listed, fault -> report.fault(file, fault)), file, listed.size());
        GraphRows rows = new GraphRows(listed);
        CompletableFuture<int[]> answer =
                CompletableFuture.supplyAsync(() -> ask(heading, rows), SwingUtilities::invokeLater);
        for (int row = 0; row < listed.size() && !answer.isDone(); row++) {
            rows.measure(row);
        }
        return IntStream.of(answer.join()).mapToObj(listed::get).collect(Collectors.toList());
    }

    /** Returns the key of the text that says how much is listed. */
    private static String list(GraphsInFile graphs, List<StoredGraph> listed, Consumer<IOException> breaksOff) {
        try {
            StoredGraph next = graphs.next();
            for (; next != null && listed.size() < MOST_LISTED; next = graphs.next()) {
                listed.add(next);
            }
            return next == null ? "choose.all" : "choose.first";
        } catch (IOException e) {
            breaksOff.accept(e);
            return "choose.damaged";
        }
    }

    private static int[] ask(String heading, GraphRows rows) {
        JButton open = new JButton(Messages.text("choose.open"));
        JTable table = table(rows, open);
        JLabel label = new JLabel(heading);
        label.setLabelFor(table);
        JPanel panel = new JPanel(new BorderLayout(0, 8));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(label, BorderLayout.NORTH);
        panel.add(new JScrollPane(table));
        panel.add(new JLabel(Messages.text("choose.hint", MOST_OPENED)), BorderLayout.SOUTH);
        DialogDescriptor dialog = new DialogDescriptor(panel, Messages.text("choose.title"));
        dialog.setOptions(new Object[] {open, DialogDescriptor.CANCEL_OPTION});
        Dialog window = DialogDisplayer.getDefault().createDialog(dialog);
        panel.getRootPane().setDefaultButton(open);
        window.setVisible(true);
        window.dispose();
        return open.equals(dialog.getValue()) ? table.getSelectedRows() : new int[0];
    }

    private static JTable table(GraphRows rows, JButton open) {
        JTable table = new JTable(rows);
        table.getTableHeader().setReorderingAllowed(false);
        table.setFillsViewportHeight(true);
        int unit = table.getRowHeight();
        for (int column = 0; column < COLUMN_WIDTHS.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(COLUMN_WIDTHS[column] * unit);
        }
        table.setPreferredScrollableViewportSize(
                new Dimension(IntStream.of(COLUMN_WIDTHS).sum() * unit, ROWS_SHOWN * unit));
        table.changeSelection(0, 1, false, false);
        table.getSelectionModel()
                .addListSelectionListener(event ->
                        open.setEnabled(table.getSelectedRowCount() > 0 && table.getSelectedRowCount() <= MOST_OPENED));
        // A table would keep Enter and Tab for its cells.
        table.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                .put(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), "none");
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent click) {
                if (click.getClickCount() == 2 && table.rowAtPoint(click.getPoint()) >= 0) {
                    open.doClick();
                }
            }
        });
        return table;
    }
}
