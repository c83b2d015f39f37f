package org.arcbook.gephi.window.choices;

import static org.arcbook.gephi.Bundles.CHOICES;

import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A list of named values that may change, such as a workspace's columns. It tells only of what the user chooses. */
public final class ChoiceBox extends JComboBox<ChoiceBox.Entry> {
    private static final long serialVersionUID = 1;
    private static final int ROWS_SHOWN = 20;
    private static final int LEAST_WIDTH = 70;

    private transient List<Object> shown = List.of();
    private String current = "";

    /** The box is as wide as the sample, whatever the columns are called. */
    public ChoiceBox(String sample, Consumer<String> onChoice) {
        setPrototypeDisplayValue(new Entry("", sample));
        setMaximumRowCount(ROWS_SHOWN);
        addActionListener(event -> {
            Entry chosen = getItemAt(getSelectedIndex());
            if (chosen != null && !chosen.value.equals(current)) {
                current = chosen.value;
                onChoice.accept(chosen.value);
            }
        });
    }

    /** Takes names by value. A chosen value that is not among them is a column that has gone. */
    public void offer(Map<String, String> names, String chosen) {
        List<Object> now = List.of(names, chosen);
        if (isPopupVisible() || (now.equals(shown) && chosen.equals(current))) {
            return;
        }
        shown = now;
        current = chosen;
        Map<String, String> all = new LinkedHashMap<>(names);
        all.putIfAbsent(chosen, CHOICES.text("missing", chosen));
        DefaultComboBoxModel<Entry> entries = new DefaultComboBoxModel<>();
        all.forEach((value, name) -> {
            Entry entry = new Entry(value, name);
            entries.addElement(entry);
            if (value.equals(chosen)) {
                entries.setSelectedItem(entry);
            }
        });
        setModel(entries);
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension(LEAST_WIDTH, getPreferredSize().height);
    }

    /** One line of the list. */
    public static final class Entry {
        private final String value;
        private final String name;

        private Entry(String value, String name) {
            this.value = value;
            // Swing would read a title that starts with <html> as markup.
            this.name = name.startsWith("<") ? " " + name : name;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
