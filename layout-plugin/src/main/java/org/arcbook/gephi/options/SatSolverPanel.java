package org.arcbook.gephi.options;

import static org.arcbook.gephi.Bundles.OPTIONS;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.openide.awt.Mnemonics;

/** The form for a {@link SatSolverSetting}. */
final class SatSolverPanel {
    final JPanel component = new JPanel(new BorderLayout());

    private final JPanel form = new JPanel(new GridBagLayout());
    private final JTextField program = new JTextField(30);
    private final JTextField arguments = new JTextField(30);
    private final JLabel status = new JLabel();

    SatSolverPanel(Runnable onEdit) {
        JButton browse = new JButton();
        Mnemonics.setLocalizedText(browse, OPTIONS.text("browse"));
        browse.addActionListener(event -> browse());
        status.putClientProperty("html.disable", true);
        place(new JLabel(OPTIONS.text("about")), 0, 0, 3);
        addField("program", program, 1);
        place(browse, 2, 1, 1);
        addField("arguments", arguments, 2);
        place(status, 1, 3, 2);
        component.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        component.add(form, BorderLayout.NORTH);
        DocumentListener listener = new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                showStatus();
                onEdit.run();
            }
        };
        program.getDocument().addDocumentListener(listener);
        arguments.getDocument().addDocumentListener(listener);
    }

    private void addField(String key, JTextField field, int row) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, OPTIONS.text(key));
        label.setLabelFor(field);
        place(label, 0, row, 1);
        place(field, 1, row, 1);
    }

    private void place(Component part, int column, int row, int columns) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.gridwidth = columns;
        cell.weightx = column == 1 ? 1 : 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(4, 4, 4, 4);
        form.add(part, cell);
    }

    private void browse() {
        JFileChooser chooser = new JFileChooser(program.getText());
        if (chooser.showOpenDialog(component) == JFileChooser.APPROVE_OPTION) {
            program.setText(chooser.getSelectedFile().getPath());
        }
    }

    void show(SatSolverSetting setting) {
        program.setText(setting.program);
        arguments.setText(setting.arguments);
        showStatus();
    }

    SatSolverSetting typed() {
        return new SatSolverSetting(program.getText(), arguments.getText());
    }

    private void showStatus() {
        SatSolverSetting typed = typed();
        String objection = typed.objection();
        status.setText(objection.isEmpty() ? OPTIONS.text(typed.program.isEmpty() ? "builtIn" : "found") : objection);
    }
}
