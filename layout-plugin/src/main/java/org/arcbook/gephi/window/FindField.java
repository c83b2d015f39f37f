package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JTextField;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.network.internal.NetworkNode;
import org.openide.awt.StatusDisplayer;

/** Finds a node by its label or id. Each Enter goes to the next match, whole matches first. */
final class FindField extends JTextField {
    private static final long serialVersionUID = 1;

    private final PagesView view;
    private String lastQuery = "";
    private int turn;

    FindField(PagesView view) {
        super(11);
        this.view = view;
        putClientProperty("JTextField.placeholderText", WINDOW.text("find"));
        getAccessibleContext().setAccessibleName(WINDOW.text("find"));
        setToolTipText(WINDOW.text("find.hint"));
        setMaximumSize(getPreferredSize());
        addActionListener(event -> findNext());
    }

    private void findNext() {
        String query = getText().strip().toLowerCase(Locale.ROOT);
        if (query.isEmpty()) {
            return;
        }
        turn = query.equals(lastQuery) ? turn + 1 : 0;
        lastQuery = query;
        List<String> matches = view.drawn().nodes().stream()
                .filter(node -> node.label().toLowerCase(Locale.ROOT).contains(query)
                        || node.id().equalsIgnoreCase(query))
                .sorted(Comparator.comparing(node -> !node.label().equalsIgnoreCase(query)))
                .map(NetworkNode::id)
                .collect(Collectors.toList());
        putClientProperty("JComponent.outline", matches.isEmpty() ? "error" : null);
        if (!matches.isEmpty()) {
            turn %= matches.size();
            view.setSelection(Elements.node(matches.get(turn)));
            view.reveal(matches.get(turn));
        }
        StatusDisplayer.getDefault()
                .setStatusText(WINDOW.text(matches.isEmpty() ? "find.none" : "find.match", turn + 1, matches.size()));
    }
}
