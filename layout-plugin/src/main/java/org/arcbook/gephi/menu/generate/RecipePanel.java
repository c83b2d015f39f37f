package org.arcbook.gephi.menu.generate;

import static org.arcbook.gephi.Bundles.GENERATE;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import org.arcbook.graphs.Family;
import org.arcbook.graphs.NamedGraph;

/** Every family and named graph in a list, beside the form of the chosen one. */
final class RecipePanel {
    private static final String OK = "arcbook.ok";

    final JPanel panel = new JPanel(new BorderLayout(16, 8));
    final JList<RecipeForm> list = new JList<>();
    private final JPanel holder = new JPanel(new BorderLayout());
    private final JLabel problem = new JLabel(" ");
    private RecipeForm chosen;

    RecipePanel() {
        RecipeForm[] forms = Stream.concat(
                        Family.all().stream().map(family -> new RecipeForm(family, this::check)),
                        NamedGraph.all().stream().map(RecipeForm::new))
                .toArray(RecipeForm[]::new);
        chosen = forms[0];
        list.setListData(forms);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setVisibleRowCount(Math.min(24, forms.length));
        list.getAccessibleContext().setAccessibleName(GENERATE.text("name"));
        list.addListSelectionListener(unused -> showChosen());
        list.setSelectedIndex(0);
        holder.setPreferredSize(new Dimension(28 * problem.getFont().getSize(), 0));
        problem.setForeground(UIManager.getColor("nb.errorForeground"));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(new JScrollPane(list), BorderLayout.WEST);
        panel.add(holder, BorderLayout.CENTER);
        panel.add(problem, BorderLayout.SOUTH);
        panel.addHierarchyListener(unused -> check());
    }

    Recipe recipe() {
        return chosen.recipe();
    }

    private void showChosen() {
        if (!list.isSelectionEmpty()) {
            chosen = list.getSelectedValue();
        }
        holder.removeAll();
        holder.add(chosen.panel);
        holder.revalidate();
        holder.repaint();
        check();
    }

    private void check() {
        Optional<String> found = chosen.problem();
        problem.setText(found.orElse(" "));
        // Gephi makes the dialog and keeps its descriptor. OK is its default button, until it is first disabled.
        JRootPane root = panel.getRootPane();
        if (root == null) {
            return;
        }
        if (root.getClientProperty(OK) == null) {
            root.putClientProperty(OK, root.getDefaultButton());
        }
        JButton ok = (JButton) root.getClientProperty(OK);
        if (ok != null) {
            ok.setEnabled(found.isEmpty());
        }
    }
}
