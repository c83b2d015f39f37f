package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.settings.SettingSpinner;

/** The riques, the deques and the shape of added pages. It shows on request, and while any of them is in use. */
final class MorePagesRow extends JPanel {
    private static final long serialVersionUID = 1;

    final JToggleButton toggle = new JToggleButton(SOLVE_BAR.text("more"));
    final SettingSpinner<Integer> riques = SettingSpinner.pages(Setting.RIQUES);
    final SettingSpinner<Integer> deques = SettingSpinner.pages(Setting.DEQUES);
    final JComboBox<String> shape = new JComboBox<>();
    private transient RunSettings settings = new RunSettings(null);

    MorePagesRow() {
        super(new BorderLayout());
        toggle.setToolTipText(SOLVE_BAR.text("more.hint"));
        Setting.ADDED_SHAPE.choices.forEach(each -> shape.addItem(Setting.ADDED_SHAPE.nameOf(each)));
        shape.addActionListener(event -> {
            if (shape.getSelectedIndex() != shapeSet()) {
                settings.set(Setting.ADDED_SHAPE, Setting.ADDED_SHAPE.choices.get(shape.getSelectedIndex()));
            }
        });
        Box choices = Box.createHorizontalBox();
        SolveBar.addChoice(choices, "riques", riques);
        SolveBar.addChoice(choices, "deques", deques);
        SolveBar.addChoice(choices, "addedShape", shape);
        add(choices, BorderLayout.WEST);
    }

    private int shapeSet() {
        return Setting.ADDED_SHAPE.choices.indexOf(settings.get(Setting.ADDED_SHAPE));
    }

    void refresh(RunSettings shown, boolean idle) {
        settings = shown;
        for (SettingSpinner<Integer> field : List.of(riques, deques)) {
            field.display(shown);
            field.setEnabled(idle);
        }
        if (shape.getSelectedIndex() != shapeSet()) {
            shape.setSelectedIndex(shapeSet());
        }
        boolean adds = shown.heeds(Setting.ADDED_SHAPE);
        shape.setEnabled(idle && adds);
        if (shown.get(Setting.RIQUES) != 0 || shown.get(Setting.DEQUES) != 0 || (adds && shapeSet() != 0)) {
            toggle.setSelected(true);
        }
        setVisible(toggle.isSelected() && !shown.asksForArcDiagram());
    }
}
