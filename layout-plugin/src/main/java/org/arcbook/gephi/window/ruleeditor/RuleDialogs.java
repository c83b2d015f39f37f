package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import org.arcbook.solver.api.Page;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** The dialogs for what a selection does not say. They wait for the user, on the event thread. */
final class RuleDialogs {
    private static final int LEAST_OFFERED = 4;

    private final IntFunction<Page> pageAt;
    private final int known;

    /** Takes the page of each number, and how many are listed or drawn. */
    RuleDialogs(IntFunction<Page> pageAt, int known) {
        this.pageAt = pageAt;
        this.known = known;
    }

    Optional<List<Integer>> pages(String subject) {
        List<JCheckBox> boxes = new ArrayList<>();
        JPanel grid = new JPanel(new GridLayout(0, 2, 12, 2));
        JButton more = new JButton(RULE_EDITOR.text("ask.more"));
        JPanel top = new JPanel(new BorderLayout());
        top.add(grid, BorderLayout.NORTH);
        JScrollPane frame = new JScrollPane(top);
        frame.setPreferredSize(new Dimension(340, 120));
        DialogDescriptor dialog = dialog(new JLabel(subject.replaceFirst("\\.{3}$", ":")), frame, more);
        dialog.setValid(false);
        Runnable addBox = () -> {
            int number = boxes.size() + 1;
            JCheckBox box = new JCheckBox(RULE_EDITOR.text("ask.page", number, pageAt.apply(number)));
            box.addActionListener(event -> dialog.setValid(boxes.stream().anyMatch(JCheckBox::isSelected)));
            boxes.add(box);
            grid.add(box);
            grid.revalidate();
        };
        IntStream.range(0, Math.max(LEAST_OFFERED, known)).forEach(unused -> addBox.run());
        more.addActionListener(event -> addBox.run());
        return confirmed(dialog)
                ? Optional.of(IntStream.rangeClosed(1, boxes.size())
                        .filter(number -> boxes.get(number - 1).isSelected())
                        .boxed()
                        .collect(Collectors.toList()))
                : Optional.empty();
    }

    /** A number from 1, with the words for the rule that it makes. */
    Optional<Integer> count(String question, int first, int most, IntFunction<String> words) {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(first, 1, most, 1));
        JTextArea preview = RuleList.wrapped();
        preview.setRows(3);
        preview.setText(words.apply(first));
        spinner.addChangeListener(event -> preview.setText(words.apply((Integer) spinner.getValue())));
        return confirmed(dialog(new JLabel(question), preview, spinner))
                ? Optional.of((Integer) spinner.getValue())
                : Optional.empty();
    }

    private static DialogDescriptor dialog(JLabel question, JComponent body, JComponent control) {
        JPanel form = new JPanel(new BorderLayout(0, 8));
        form.setBorder(BorderFactory.createEmptyBorder(12, 12, 4, 12));
        JPanel left = new JPanel(new BorderLayout());
        left.add(control, BorderLayout.WEST);
        form.add(question, BorderLayout.NORTH);
        form.add(body);
        form.add(left, BorderLayout.SOUTH);
        return new DialogDescriptor(form, RULE_EDITOR.text("ask.title"));
    }

    private static boolean confirmed(DialogDescriptor dialog) {
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog));
    }
}
