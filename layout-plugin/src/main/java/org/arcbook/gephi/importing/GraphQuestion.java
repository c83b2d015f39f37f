package org.arcbook.gephi.importing;

import static org.arcbook.gephi.Bundles.IMPORTING;

import java.awt.BorderLayout;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.formats.reading.StoredGraph;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Asks which graph of a file to import, since Gephi takes one from each. */
final class GraphQuestion {
    private static final int LONGEST_TITLE = 60;
    private static final int ROWS = 12;

    private GraphQuestion() {}

    /** Null if the user cancels. */
    static @Nullable StoredGraph ask(List<StoredGraph> graphs, boolean hasMore) {
        int index = SwingUtilities.isEventDispatchThread()
                ? show(graphs, hasMore)
                : CompletableFuture.supplyAsync(() -> show(graphs, hasMore), SwingUtilities::invokeLater)
                        .join();
        return index < 0 ? null : graphs.get(index);
    }

    private static int show(List<StoredGraph> graphs, boolean hasMore) {
        // Beginning with its number, no row is taken for HTML.
        JList<String> list = new JList<>(graphs.stream()
                .map(graph -> graph.number() + "   " + Text.tidy(graph.title(), LONGEST_TITLE))
                .toArray(String[]::new));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setSelectedIndex(0);
        list.setVisibleRowCount(ROWS);
        JPanel panel = new JPanel(new BorderLayout(0, 8));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(new JLabel(IMPORTING.text(hasMore ? "choose.some" : "choose", graphs.size())), BorderLayout.NORTH);
        panel.add(new JScrollPane(list));
        Object answer =
                DialogDisplayer.getDefault().notify(new DialogDescriptor(panel, IMPORTING.text("choose.title")));
        return NotifyDescriptor.OK_OPTION.equals(answer) ? list.getSelectedIndex() : -1;
    }
}
