package org.arcbook.gephi.layout;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gephi.layout.spi.LayoutProperty;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.PropertySupport;

/** One row of the Layout panel. Gephi saves its value under {@code arcbook.<key>}, so keys and values are a stored format. */
final class Setting<T> extends PropertySupport.ReadWrite<T> {
    private final T initial;
    private final String category;
    private final @Nullable Supplier<Map<String, String>> choices;
    private volatile T value;
    private Supplier<String> hint = super::getShortDescription;

    private Setting(
            String category, String key, Class<T> type, T initial, @Nullable Supplier<Map<String, String>> choices) {
        super("arcbook." + key, type, SETTINGS.text(key), SETTINGS.text(key + ".hint"));
        this.category = category;
        this.initial = initial;
        this.choices = choices;
        value = initial;
        setValue("canEditAsText", choices == null);
    }

    static <T> Setting<T> of(String category, String key, Class<T> type, T initial) {
        return new Setting<>(category, key, type, initial, null);
    }

    /** A drop-down list, the first entry by default. Values are strings because Gephi forgets a plugin's enums. */
    static Setting<String> choice(String category, String key, String... values) {
        Map<String, String> names = new LinkedHashMap<>();
        for (String value : values) {
            names.put(value, SETTINGS.text(key + "." + value));
        }
        return choice(category, key, () -> names, values[0]);
    }

    /** A drop-down list of names by value, which may change. */
    static Setting<String> choice(String category, String key, Supplier<Map<String, String>> names, String initial) {
        return new Setting<>(category, key, String.class, initial, names);
    }

    /** Gives the row a hint that may change. */
    Setting<T> hinting(Supplier<String> text) {
        hint = text;
        return this;
    }

    @Override
    public String getShortDescription() {
        return hint.get();
    }

    LayoutProperty asLayoutProperty() {
        return new LayoutProperty(this, SETTINGS.text(category), getName());
    }

    /** For a value that this version does not know, such as one that a later version saved. */
    IllegalArgumentException unknownValue() {
        return new IllegalArgumentException(SETTINGS.text("unknownValue", getDisplayName(), value));
    }

    @Override
    public T getValue() {
        return value;
    }

    @Override
    public void setValue(@Nullable T newValue) {
        value = newValue == null ? initial : getValueType().cast(newValue);
    }

    void reset() {
        value = initial;
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        return choices == null ? super.getPropertyEditor() : new ChoiceEditor(choices.get());
    }

    private static final class ChoiceEditor extends PropertyEditorSupport {
        private final Map<String, String> names;

        ChoiceEditor(Map<String, String> names) {
            this.names = names;
        }

        @Override
        public String[] getTags() {
            return names.values().toArray(new String[0]);
        }

        @Override
        public String getAsText() {
            String value = String.valueOf(getValue());
            return names.getOrDefault(value, value);
        }

        @Override
        public void setAsText(String text) {
            setValue(names.entrySet().stream()
                    .filter(entry -> entry.getValue().equals(text))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    // A remark in brackets may have come or gone since the list was shown.
                    .orElseGet(() -> text.replaceFirst(" \\(.*\\)$", "")));
        }
    }
}
