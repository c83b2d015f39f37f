package org.arcbook.gephi.workspace.rules;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.problem.RuleJson;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.solver.api.Rule;

/** A sheet as one line of JSON, as docs/stored-formats.md describes it. Needs no workspace. */
public final class RuleText {
    static final int VERSION = 3;

    /** The first version of an Arcbook that knows riques and deques. */
    static final int WITH_LANES = 3;

    private RuleText() {}

    /** The first version that has all of the sheet's kinds of page and types of rule. */
    static int versionOf(RuleSheet sheet) {
        if (PageKinds.haveLanes(sheet.pages())
                || sheet.rules().stream().anyMatch(rule -> rule.most().isPresent())) {
            return WITH_LANES;
        }
        return sheet.rules().stream().anyMatch(rule -> rule.type().equals("together")) ? 2 : 1;
    }

    static String write(RuleSheet sheet) {
        return write(sheet, versionOf(sheet));
    }

    static String write(RuleSheet sheet, int version) {
        JsonArray rules = new JsonArray();
        JsonArray off = new JsonArray();
        for (Rule<String, String> rule : sheet.rules()) {
            if (!sheet.isOn(rule)) {
                off.add(rules.size());
            }
            rules.add(RuleJson.write(rule));
        }
        JsonObject labels = new JsonObject();
        sheet.names().labels.forEach(labels::addProperty);
        JsonObject ends = new JsonObject();
        sheet.names().ends.forEach((id, pair) -> ends.add(id, Json.array(pair)));
        JsonObject all = new JsonObject();
        all.addProperty("version", version);
        all.add("pages", PageJson.write(sheet.pages()));
        all.add("constraints", rules);
        all.add("off", off);
        all.add("labels", labels);
        all.add("ends", ends);
        return all.toString();
    }

    /** Reads a cell of the column {@link RuleStore#COLUMN}. An exception names the cause for the user. */
    public static RuleSheet read(String text) throws IOException {
        try {
            JsonObject all = Json.parseObject(text);
            long version = Json.whole("version", field(all, "version"));
            if (version < 1 || version > VERSION) {
                throw new IOException("The rules were stored by another version of Arcbook.");
            }
            List<Rule<String, String>> rules = Json.items("constraints", field(all, "constraints"), RuleJson::read);
            Set<Long> off = new HashSet<>(Json.items("off", field(all, "off"), item -> Json.whole("off", item)));
            Map<Rule<String, String>, Boolean> switches = new LinkedHashMap<>();
            for (int i = 0; i < rules.size(); i++) {
                switches.put(rules.get(i), !off.contains((long) i));
            }
            RememberedNames names = new RememberedNames(
                    byId(all, "labels", label -> Json.text("labels", label)), byId(all, "ends", RuleText::pair));
            return new RuleSheet(PageJson.read(field(all, "pages")), switches, names);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static List<String> pair(JsonElement value) {
        List<String> ends = Json.texts("ends", value);
        if (ends.size() != 2) {
            throw Json.wrong("ends", "pairs of nodes", value);
        }
        return ends;
    }

    private static <T> Map<String, T> byId(JsonObject all, String name, Function<JsonElement, T> reader) {
        JsonElement value = field(all, name);
        if (!value.isJsonObject()) {
            throw Json.wrong(name, "an object", value);
        }
        return value.getAsJsonObject().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> reader.apply(entry.getValue())));
    }

    private static JsonElement field(JsonObject all, String name) {
        if (!all.has(name)) {
            throw new IllegalArgumentException("The field \"" + name + "\" is missing.");
        }
        return all.get(name);
    }
}
