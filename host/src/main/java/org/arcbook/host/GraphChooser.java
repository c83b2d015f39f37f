package org.arcbook.host;

import java.awt.BorderLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.arcbook.gephi.reading.GraphsInFile;
import org.arcbook.gephi.reading.StoredGraph;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Mutex;

/** Asks which of a file's graphs to open. */
final class GraphChooser {
    private static final int MOST_LISTED = 10_000;
    private static final int MOST_OPENED = 20;

    private GraphChooser() {}

    /** Waits for the answer, which is empty if the user cancels. */
    static List<StoredGraph> choose(String file, GraphsInFile graphs) throws IOException {
        List<StoredGraph> listed = new ArrayList<>();
        StoredGraph next = graphs.next();
        for (; next != null && listed.size() < MOST_LISTED; next = graphs.next()) {
            listed.add(next);
        }
        String question = Messages.text(next == null ? "choose.all" : "choose.first", file, listed.size(), MOST_OPENED);
        return Mutex.EVENT.readAccess(() -> ask(question, listed));
    }

    static String nameOf(StoredGraph graph) {
        return ("#" + graph.number() + " " + graph.title()).strip();
    }

    private static List<StoredGraph> ask(String question, List<StoredGraph> graphs) {
        JList<String> list =
                new JList<>(graphs.stream().map(GraphChooser::nameOf).toArray(String[]::new));
        list.setSelectedIndex(0);
        list.setVisibleRowCount(12);
        list.setPrototypeCellValue("#".repeat(40));
        JLabel label = new JLabel(Messages.label(question));
        label.setLabelFor(list);
        JPanel panel = new JPanel(new BorderLayout(0, 8));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(label, BorderLayout.NORTH);
        panel.add(new JScrollPane(list));
        DialogDescriptor dialog = new DialogDescriptor(panel, Messages.text("choose.title"));
        list.addListSelectionListener(
                event -> dialog.setValid(!list.isSelectionEmpty() && list.getSelectedIndices().length <= MOST_OPENED));
        return DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))
                ? IntStream.of(list.getSelectedIndices()).mapToObj(graphs::get).collect(Collectors.toList())
                : List.of();
    }
}
