package org.arcbook.formats.nodelink;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportUtils;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/** A node or an edge in JSON. Each fault is an {@link IllegalArgumentException} that says which. */
final class JsonItem {
    /** Cytoscape, Graphology and the JSON Graph Format keep some fields in these. */
    private static final List<String> WRAPPERS = List.of("data", "position", "attributes", "metadata");

    private static final List<List<String>> ENDS = List.of(List.of("source", "target"), List.of("from", "to"));
    private static final Set<String> NOT_COLUMNS = Set.of("", "id", "timeset");

    private final String list;
    private final int index;
    private final JsonElement value;
    private final JsonObject fields = new JsonObject();

    private JsonItem(String list, int index, JsonElement value) {
        this.list = list;
        this.index = index;
        this.value = value;
        if (!value.isJsonObject()) {
            fields.add("id", value);
            return;
        }
        JsonObject own = value.getAsJsonObject();
        own.entrySet().forEach(this::adopt);
        for (String wrapper : WRAPPERS) {
            if (own.has(wrapper) && own.get(wrapper).isJsonObject()) {
                fields.remove(wrapper);
                own.getAsJsonObject(wrapper).entrySet().forEach(this::adopt);
            }
        }
    }

    private void adopt(Map.Entry<String, JsonElement> field) {
        if (!field.getValue().isJsonNull() && !fields.has(field.getKey())) {
            fields.add(field.getKey(), field.getValue());
        }
    }

    /** The items of a list, or of an object that has them under their ids. */
    static List<JsonItem> allOf(String list, JsonElement items) {
        List<JsonItem> all = new ArrayList<>();
        if (!items.isJsonObject()) {
            Json.list(list, items).forEach(item -> all.add(new JsonItem(list, all.size(), item)));
            return all;
        }
        items.getAsJsonObject().entrySet().forEach(entry -> {
            if (!entry.getValue().isJsonObject()) {
                throw Json.wrong(list, "a list", items);
            }
            JsonItem item = new JsonItem(list, all.size(), entry.getValue());
            item.fields.add("id", new JsonPrimitive(entry.getKey()));
            all.add(item);
        });
        return all;
    }

    static Optional<Boolean> flag(JsonObject object, String field) {
        return Optional.ofNullable(object.get(field))
                .filter(flag ->
                        flag.isJsonPrimitive() && flag.getAsJsonPrimitive().isBoolean())
                .map(JsonElement::getAsBoolean);
    }

    Set<String> fieldNames() {
        return fields.keySet();
    }

    @Nullable
    JsonElement get(String field) {
        return fields.get(field);
    }

    /** Empty if there is none. */
    String id() {
        return value.isJsonObject() && fields.has("id") ? NodeReferences.name(fields.get("id")) : "";
    }

    Optional<Boolean> directed() {
        return flag(fields, "directed");
    }

    /** In a list that holds both kinds. */
    boolean isEdge() {
        String group = fields.has("group") ? NodeReferences.name(fields.get("group")) : "";
        boolean hasEnds = endFields().isPresent();
        if (!hasEnds && !group.equals("edges") && !(value.isJsonObject() && fields.has("id"))) {
            throw fault("It has neither a node's \"id\" nor an edge's \"source\" and \"target\".");
        }
        return group.equals("edges") || (hasEnds && !group.equals("nodes"));
    }

    /** The source is end 0, and the target end 1. */
    JsonElement end(int which) {
        if (value.isJsonArray() && value.getAsJsonArray().size() == 2) {
            return value.getAsJsonArray().get(which);
        }
        return fields.get(endFields()
                .orElseThrow(() -> fault("An edge needs a \"source\" and a \"target\"."))
                .get(which));
    }

    private Optional<List<String>> endFields() {
        return ENDS.stream().filter(ends -> ends.stream().allMatch(fields::has)).findFirst();
    }

    JsonElement neighbor() {
        if (!fields.has("id")) {
            throw fault("A neighbor needs an \"id\".");
        }
        return fields.get("id");
    }

    /** What has no meaning as a look becomes a column. */
    void describe(ElementDraft draft, Intake intake) {
        List<String> ends = draft instanceof EdgeDraft ? endFields().orElse(List.of()) : List.of();
        fields.entrySet().forEach(field -> {
            String key = field.getKey().strip().toLowerCase(Locale.ROOT);
            JsonElement given = field.getValue();
            String text = given.isJsonPrimitive() ? given.getAsString() : given.toString();
            if (Tokens.isNumber(text) ? setNumber(draft, key, Tokens.number(text)) : setColour(draft, key, text)) {
                return;
            }
            if (key.equals("label")) {
                draft.setLabel(text);
            } else if (draft instanceof EdgeDraft && key.equals("weight")) {
                intake.warn(list + "[" + index + "]: The weight " + TextFile.quoted(text)
                        + " is no number, and was read as 1.");
            } else if (!NOT_COLUMNS.contains(key) && !ends.contains(field.getKey())) {
                intake.setValue(draft, field.getKey(), text);
            }
        });
        if (draft instanceof NodeDraft && draft.getLabel() == null && fields.has("name")) {
            draft.setLabel(NodeReferences.name(fields.get("name")));
        }
    }

    private boolean setNumber(ElementDraft draft, String key, double number) {
        if (draft instanceof EdgeDraft) {
            boolean isWeight = key.equals("weight") || (key.equals("value") && !fields.has("weight"));
            if (isWeight) {
                ((EdgeDraft) draft).setWeight(number);
            }
            return isWeight;
        }
        if (key.equals("x")) {
            ((NodeDraft) draft).setX((float) number);
        } else if (key.equals("y")) {
            // A browser's y axis points down, and Gephi's up.
            ((NodeDraft) draft).setY((float) -number);
        }
        return key.equals("x") || key.equals("y");
    }

    private static boolean setColour(ElementDraft draft, String key, String text) {
        Color colour = key.equals("color") ? ImportUtils.parseColor(text) : null;
        if (colour != null) {
            draft.setColor(colour);
        }
        return colour != null;
    }

    IllegalArgumentException fault(String message) {
        return new IllegalArgumentException(list + "[" + index + "]: " + message);
    }
}
