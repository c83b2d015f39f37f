package org.arcbook.gephi.menu;

import static org.arcbook.gephi.Bundles.MENU;

import java.awt.GridLayout;
import java.time.Duration;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.solver.api.Goal;

/** Asks on which pages to look for the fewest conflicts, and remembers the answer for the next time. */
final class ConflictsForm {
    private final SpinnerNumberModel stacks = new SpinnerNumberModel(RunRequest.DEFAULT_STACKS, 0, 9999, 1);
    private final SpinnerNumberModel queues = new SpinnerNumberModel(0, 0, 9999, 1);
    private final SpinnerNumberModel seconds = new SpinnerNumberModel(RunRequest.DEFAULT_SECONDS, 1, 999_999, 1);

    /** Empty if the user cancels. */
    Optional<RunRequest> ask(String title) {
        JPanel form = new JPanel(new GridLayout(0, 2, 8, 6));
        form.setBorder(BorderFactory.createEmptyBorder(14, 14, 8, 14));
        addRow(form, "form.stacks", stacks);
        addRow(form, "form.queues", queues);
        addRow(form, "form.seconds", seconds);
        if (!Dialogs.confirm(title, form)) {
            return Optional.empty();
        }
        return Optional.of(RunRequest.of(Goal.FEWEST_CONFLICTS)
                .pages(stacks.getNumber().intValue(), queues.getNumber().intValue())
                .timeLimit(Duration.ofSeconds(seconds.getNumber().intValue())));
    }

    private static void addRow(JPanel form, String key, SpinnerNumberModel number) {
        JSpinner field = new JSpinner(number);
        // Enter closes the dialog without the field losing the focus.
        ((DefaultFormatter) ((JSpinner.DefaultEditor) field.getEditor())
                        .getTextField()
                        .getFormatter())
                .setCommitsOnValidEdit(true);
        JLabel label = new JLabel(MENU.text(key));
        label.setLabelFor(field);
        form.add(label);
        form.add(field);
    }
}
