package org.arcbook.gephi.layout;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.gephi.layout.spi.LayoutProperty;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.PropertySupport;

/** One row of the Layout panel. Gephi saves its value under {@code arcbook.<key>}. */
final class SettingRow<T> extends PropertySupport.ReadWrite<T> {
    private final Setting<T> setting;
    private final Supplier<RunSettings> settings;
    private Supplier<Map<String, String>> choices = this::fixedChoices;
    private Supplier<String> hint = super::getShortDescription;

    @SuppressWarnings("unchecked") // A setting's values are all of one final class.
    SettingRow(Setting<T> setting, Supplier<RunSettings> settings) {
        super(
                "arcbook." + setting.key,
                (Class<T>) Objects.requireNonNull(setting.initial).getClass(),
                setting.title(),
                SETTINGS.text(setting.key + ".hint"));
        this.setting = setting;
        this.settings = settings;
        setValue("canEditAsText", !isChoice());
    }

    private boolean isChoice() {
        return getValueType() == String.class;
    }

    private Map<String, String> fixedChoices() {
        Map<String, String> names = new LinkedHashMap<>();
        setting.choices.forEach(value -> names.put(value, setting.nameOf(value)));
        return names;
    }

    /** Gives the row a list of names by value, which may change. */
    SettingRow<T> offering(Supplier<Map<String, String>> names) {
        choices = names;
        return this;
    }

    /** Gives the row a hint that may change. */
    SettingRow<T> hinting(Supplier<String> text) {
        hint = text;
        return this;
    }

    @Override
    public String getShortDescription() {
        return hint.get();
    }

    LayoutProperty under(String category) {
        return new LayoutProperty(this, SETTINGS.text(category), getName());
    }

    @Override
    public boolean canWrite() {
        return settings.get().heeds(setting);
    }

    @Override
    public T getValue() {
        return settings.get().get(setting);
    }

    @Override
    public void setValue(@Nullable T value) {
        settings.get()
                .set(setting, value == null ? setting.initial : getValueType().cast(value));
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        return isChoice() ? new ChoiceEditor(choices.get()) : super.getPropertyEditor();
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
