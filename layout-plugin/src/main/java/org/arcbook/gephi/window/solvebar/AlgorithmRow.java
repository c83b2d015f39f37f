package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.settings.AlgorithmObjections;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.window.choices.ChoiceBox;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** The bar's choice of algorithm, groups and order, with what the algorithm does or why it does not apply. */
final class AlgorithmRow extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int ROWS_SHOWN = 20;

    final JComboBox<String> algorithm = new JComboBox<>();
    final JCheckBox keepOrder = new JCheckBox(SOLVE_BAR.text("keepOrder"));
    final JLabel note = new JLabel();
    private final Box choices = Box.createHorizontalBox();
    private final transient AlgorithmObjections objections = new AlgorithmObjections();
    private transient RunSettings settings = new RunSettings(null);
    final ChoiceBox together =
            new ChoiceBox(SOLVE_BAR.text("together.sample"), id -> settings.set(Setting.GROUP_COLUMN, id));

    AlgorithmRow() {
        super(new BorderLayout(8, 0));
        AlgorithmObjections.ALGORITHMS.forEach(each -> algorithm.addItem(each.name()));
        algorithm.addActionListener(event -> settings.set(Setting.ALGORITHM, chosen()));
        keepOrder.addItemListener(event -> {
            if (keepOrder.isSelected() != settings.fixesOrder()) {
                settings.keepOrder(keepOrder.isSelected());
            }
        });
        algorithm.setMaximumRowCount(ROWS_SHOWN);
        algorithm.setRenderer(new Entries());
        algorithm.setPreferredSize(algorithm.getPreferredSize());
        keepOrder.setToolTipText(SOLVE_BAR.text("keepOrder.hint"));
        note.putClientProperty("html.disable", true);
        note.setPreferredSize(new Dimension());

        SolveBar.addChoice(choices, "algorithm", algorithm);
        SolveBar.addChoice(choices, "together", together);
        choices.add(keepOrder);
        add(choices, BorderLayout.WEST);
        add(note);
    }

    /** Adds a control after the row's own. */
    void offer(JComponent control) {
        choices.add(Box.createHorizontalStrut(6));
        choices.add(control);
    }

    /** Takes the workspace if it is free for a run. */
    void refresh(@Nullable Workspace idle, RunSettings shown, Diagram drawn) {
        settings = shown;
        if (!chosen().equals(shown.get(Setting.ALGORITHM))) {
            // The model takes a name that is not in the list, too.
            algorithm.getModel().setSelectedItem(shown.get(Setting.ALGORITHM));
        }
        String order = shown.get(Setting.ORDER);
        keepOrder.setSelected(shown.fixesOrder());
        keepOrder.setText(
                shown.fixesOrder() && !order.equals("as-drawn")
                        ? SOLVE_BAR.text("keepOrder.other", Setting.ORDER.nameOf(order))
                        : SOLVE_BAR.text("keepOrder"));
        algorithm.setEnabled(idle != null);
        together.setEnabled(idle != null);
        Workspaces.current()
                .map(Workspaces::graphOf)
                .ifPresent(model -> together.offer(NodeOrders.groupings(model), shown.get(Setting.GROUP_COLUMN)));
        keepOrder.setEnabled(idle != null && !shown.get(Setting.GOAL).equals("extend"));
        if (idle != null && (algorithm.isPopupVisible() || !chosen().equals(RunRequest.AUTO))) {
            objections.update(idle, shown, System.identityHashCode(drawn));
        } else {
            objections.forget();
        }
        note.setText(chosen().equals(RunRequest.AUTO) ? "" : objections.explain(chosen()));
        note.setToolTipText(note.getText().isEmpty() ? null : hint(chosen()));
        if (algorithm.isPopupVisible()) {
            ((Component) algorithm.getUI().getAccessibleChild(algorithm, 0)).repaint();
        }
    }

    private String chosen() {
        return String.valueOf(algorithm.getSelectedItem());
    }

    /** The leading space keeps a tooltip from being read as HTML. */
    private String hint(String name) {
        return " " + objections.explain(name);
    }

    /** Greys what does not apply. It can still be chosen, to read why. */
    private final class Entries extends DefaultListCellRenderer {
        private static final long serialVersionUID = 1;

        @Override
        public Component getListCellRendererComponent(
                JList<?> list, Object value, int index, boolean selected, boolean focused) {
            super.getListCellRendererComponent(list, value, index, selected, focused);
            String name = String.valueOf(value);
            setEnabled(algorithm.isEnabled() && (selected || index < 0 || !objections.standAgainst(name)));
            setToolTipText(hint(name));
            return this;
        }
    }
}
