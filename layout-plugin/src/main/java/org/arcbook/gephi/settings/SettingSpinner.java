package org.arcbook.gephi.settings;

import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;

/** A field for a number among the settings. What is typed counts at once, since Enter or a menu may start the run. */
public final class SettingSpinner<T extends Number & Comparable<T>> extends JSpinner {
    private static final long serialVersionUID = 1;

    private final transient Setting<T> setting;
    private transient RunSettings shown = new RunSettings(null);

    private SettingSpinner(Setting<T> setting, T least, T most) {
        super(new SpinnerNumberModel(setting.initial, least, most, 1));
        this.setting = setting;
        DefaultEditor editor = (DefaultEditor) getEditor();
        editor.getTextField().setColumns(3);
        ((DefaultFormatter) editor.getTextField().getFormatter()).setCommitsOnValidEdit(true);
        addChangeListener(event -> {
            T value = setting.parser.apply(getValue().toString());
            if (!value.equals(shown.get(setting))) {
                shown.set(setting, value);
            }
        });
    }

    public static SettingSpinner<Integer> pages(Setting<Integer> setting) {
        return new SettingSpinner<>(setting, 0, 9999);
    }

    public static SettingSpinner<Double> seconds() {
        return new SettingSpinner<>(Setting.TIME_LIMIT, 0.001, 999_999.0);
    }

    /** Shows these settings' value, and from now on changes it. */
    public void display(RunSettings settings) {
        shown = settings;
        setValue(settings.get(setting));
    }
}
