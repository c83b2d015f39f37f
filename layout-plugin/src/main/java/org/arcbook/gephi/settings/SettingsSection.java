package org.arcbook.gephi.settings;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arcbook.gephi.workspace.project.Section;

/** The stored form of the settings that have been set, as docs/stored-formats.md describes it. */
final class SettingsSection implements Section<Map<String, String>> {
    @Override
    public String name() {
        return "settings";
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public int versionOf(Map<String, String> values) {
        boolean further = Stream.of(Setting.RIQUES, Setting.DEQUES, Setting.ADDED_SHAPE)
                .anyMatch(setting -> values.containsKey(setting.key)
                        && !String.valueOf(setting.initial).equals(values.get(setting.key)));
        return further || Set.of("fewest-riques", "fewest-deques").contains(values.getOrDefault(Setting.GOAL.key, ""))
                ? 2
                : 1;
    }

    @Override
    public void write(Map<String, String> values, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, String> entry : values.entrySet()) {
            Section.writeText(out, entry.getKey());
            Section.writeText(out, entry.getValue());
        }
    }

    @Override
    public Map<String, String> read(DataInputStream in, int version) throws IOException {
        Map<String, String> values = new TreeMap<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            values.put(Section.readText(in), Section.readText(in));
        }
        return values;
    }
}
