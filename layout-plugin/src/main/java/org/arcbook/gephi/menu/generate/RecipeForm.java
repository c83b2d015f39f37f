package org.arcbook.gephi.menu.generate;

import static org.arcbook.gephi.Bundles.GENERATE;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import javax.swing.UIManager;
import javax.swing.text.DefaultFormatter;
import org.arcbook.graphs.Family;
import org.arcbook.graphs.NamedGraph;
import org.arcbook.graphs.Parameter;

/** The description and the parameters of one family or named graph. */
final class RecipeForm {
    final JPanel panel = new JPanel(new BorderLayout(0, 12));
    final Map<String, JSpinner> parameters = new LinkedHashMap<>();
    private final JPanel fields = new JPanel(new GridLayout(0, 2, 8, 6));
    private final List<JSpinner> spinners = new ArrayList<>();
    private final String title;
    private final Supplier<Recipe> recipe;
    private final Supplier<Optional<String>> clash;

    RecipeForm(Family family, Runnable onChange) {
        title = family.title();
        for (Parameter parameter : family.parameters()) {
            SpinnerNumberModel range =
                    new SpinnerNumberModel(parameter.defaultValue(), parameter.min(), parameter.max(), 1);
            JSpinner spinner = field(Recipe.textOr("parameter." + parameter.name(), parameter.name()), range, onChange);
            parameters.put(parameter.name(), spinner);
        }
        SpinnerNumberModel seed = new SpinnerNumberModel(1, 0, Integer.MAX_VALUE, 1);
        if (family.isRandom()) {
            field(GENERATE.text("seed"), seed, onChange);
        }
        recipe = () -> Recipe.of(family, values(), seed.getNumber().longValue());
        clash = () -> Recipe.clash(family, values());
        panel.add(fields, BorderLayout.NORTH);
        describe(Recipe.textOr("about." + family.name(), ""));
    }

    RecipeForm(NamedGraph named) {
        title = named.name();
        recipe = () -> Recipe.of(named);
        clash = Optional::empty;
        describe(GENERATE.text(
                "named",
                named.graph().vertexSet().size(),
                named.graph().edgeSet().size(),
                named.stackNumber(),
                named.queueNumber(),
                named.mixedPageNumber(),
                named.source()));
    }

    private JSpinner field(String name, SpinnerNumberModel range, Runnable onChange) {
        JSpinner spinner = new JSpinner(range);
        // Typed values count at once, so that OK never takes a value other than the one that was checked.
        ((DefaultFormatter) textField(spinner).getFormatter()).setCommitsOnValidEdit(true);
        textField(spinner).addPropertyChangeListener("editValid", unused -> onChange.run());
        spinner.addChangeListener(unused -> onChange.run());
        spinners.add(spinner);
        JLabel label = new JLabel(name);
        label.setLabelFor(spinner);
        spinner.setToolTipText(GENERATE.text("range", name, range.getMinimum(), range.getMaximum()));
        fields.add(label);
        fields.add(spinner);
        return spinner;
    }

    private void describe(String description) {
        JTextArea text = new JTextArea(description);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFocusable(false);
        text.setEditable(false);
        text.setBorder(null);
        text.setBackground(panel.getBackground());
        text.setOpaque(false);
        text.setFont(UIManager.getFont("Label.font"));
        panel.add(text, BorderLayout.CENTER);
    }

    private Map<String, Integer> values() {
        Map<String, Integer> values = new LinkedHashMap<>();
        parameters.forEach((name, spinner) -> values.put(name, (Integer) spinner.getValue()));
        return values;
    }

    /** Why the form cannot be used as it is filled in. */
    Optional<String> problem() {
        for (JSpinner spinner : spinners) {
            if (!textField(spinner).isEditValid()) {
                return Optional.of(spinner.getToolTipText());
            }
        }
        return clash.get();
    }

    private static JFormattedTextField textField(JSpinner spinner) {
        return ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    }

    Recipe recipe() {
        return recipe.get();
    }

    @Override
    public String toString() {
        return title;
    }
}
