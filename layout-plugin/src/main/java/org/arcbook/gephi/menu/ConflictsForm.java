package org.arcbook.gephi.menu;

import static org.arcbook.gephi.Bundles.MENU;

import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.settings.SettingSpinner;

/** Asks on which pages, and for how long, to look for the fewest conflicts. */
final class ConflictsForm {
    private ConflictsForm() {}

    /** False if the user cancels, which leaves the settings as they were. */
    static boolean ask(String title, RunSettings settings) {
        RunSettings answers = settings.copy();
        answers.chooseGoal("fewest-conflicts", false);
        JPanel form = new JPanel(new GridLayout(0, 2, 8, 6));
        form.setBorder(BorderFactory.createEmptyBorder(14, 14, 8, 14));
        addRow(form, "form.stacks", SettingSpinner.pages(Setting.STACKS), answers);
        addRow(form, "form.queues", SettingSpinner.pages(Setting.QUEUES), answers);
        for (Setting<Integer> rare : List.of(Setting.RIQUES, Setting.DEQUES)) {
            if (answers.get(rare) != 0) {
                addRow(form, "form." + rare.key, SettingSpinner.pages(rare), answers);
            }
        }
        addRow(form, "form.seconds", SettingSpinner.seconds(), answers);
        boolean confirmed = Dialogs.confirm(title, form);
        if (confirmed) {
            settings.adopt(answers, true);
        }
        return confirmed;
    }

    private static void addRow(JPanel form, String key, SettingSpinner<?> field, RunSettings answers) {
        field.display(answers);
        JLabel label = new JLabel(MENU.text(key));
        label.setLabelFor(field);
        form.add(label);
        form.add(field);
    }
}
