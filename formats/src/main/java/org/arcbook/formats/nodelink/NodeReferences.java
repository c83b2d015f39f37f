package org.arcbook.formats.nodelink;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;

/** Works out how the edges of a file name its nodes: by one of their fields, or by their places in the list. */
final class NodeReferences {
    /** In NetworkX's data for Cytoscape, the node itself is its value. */
    private static final List<String> KEYS = List.of("id", "key", "name", "value", "label");

    private static final Pattern PLACE = Pattern.compile("\\d{1,9}");

    /** In JSON, 1.0 and 1 are one number. */
    private static final Pattern ZERO_FRACTION = Pattern.compile("\\.0+$");

    private final List<JsonItem> nodes;
    private final Map<String, Integer> places = new HashMap<>();
    private List<String> ids = List.of();
    private String key = "id";
    private boolean byPlace;

    NodeReferences(List<JsonItem> nodes, List<JsonElement> ends, boolean fromNetworkx, Intake intake)
            throws IOException {
        this.nodes = nodes;
        if (nodes.isEmpty()) {
            return;
        }
        refuseRepeatedIds();
        List<String> keys = new ArrayList<>(KEYS);
        if (fromNetworkx) {
            // It can be told to call the id anything, and writes it last.
            nodes.get(0).fieldNames().forEach(field -> keys.add(KEYS.size(), field));
        }
        boolean placesFit = ends.stream().allMatch(end -> place(end) >= 0 && place(end) < nodes.size());
        for (String field : keys) {
            boolean mayName = fromNetworkx || !placesFit || field.equals("id") || field.equals("name");
            if (mayName && identifyBy(field) && ends.stream().allMatch(end -> isKnown(end, placesFit))) {
                if (placesFit && !fromNetworkx && ends.stream().anyMatch(end -> placeOf(end) != place(end))) {
                    intake.warn("The edges were read as naming the nodes by \"" + key
                            + "\", but their numbers could also be places in the list of nodes.");
                }
                return;
            }
        }
        if (KEYS.stream().noneMatch(field -> !field.equals("value") && identifyBy(field))) {
            places.clear();
            ids = IntStream.range(0, nodes.size()).mapToObj(Integer::toString).collect(Collectors.toList());
        }
        // NetworkX means ids, and so does a file in which each number but a slip is an id.
        byPlace = placesFit && !(fromNetworkx && ends.stream().anyMatch(end -> isKnown(end, true)));
        if (!byPlace) {
            JsonElement stray = ends.stream()
                    .filter(end -> places.isEmpty() ? place(end) < 0 || place(end) >= ids.size() : !isKnown(end, false))
                    .findFirst()
                    .orElse(ends.get(0));
            throw new IOException("An edge ends at " + TextFile.quoted(name(stray))
                    + ", which is neither the id of a node nor a place in their list, from 0.");
        }
        if (ends.stream()
                .anyMatch(end -> isKnown(end, false) && !idAt(place(end)).equals(name(end)))) {
            intake.warn("The edges were read as naming the nodes by their places in the list, from 0, not by \"" + key
                    + "\".");
        }
    }

    /** The number 1 and the text "1" are two nodes in Python, and would be one here. */
    private void refuseRepeatedIds() {
        Map<String, JsonItem> seen = new HashMap<>();
        for (JsonItem node : nodes) {
            JsonElement id = node.get("id");
            if (id != null && seen.put(name(id), node) != null) {
                throw node.fault("An earlier node has the id " + TextFile.quoted(name(id)) + " too.");
            }
        }
    }

    /** Whether the field tells all nodes apart. */
    private boolean identifyBy(String field) {
        key = field;
        places.clear();
        ids = new ArrayList<>();
        for (JsonItem node : nodes) {
            String id = Optional.ofNullable(node.get(field))
                    .map(NodeReferences::name)
                    .orElse("");
            if (id.isEmpty() || places.put(id, ids.size()) != null) {
                return false;
            }
            ids.add(id);
        }
        return true;
    }

    /** Where the ends could be places, the number 1 does not name the node "1". */
    private boolean isKnown(JsonElement end, boolean exactly) {
        Integer place = places.get(name(inner(end, key)));
        return place != null
                && (!exactly || inner(end, key).equals(nodes.get(place).get(key)));
    }

    /** After a simulation, d3 has put the nodes themselves in the edges. */
    private static JsonElement inner(JsonElement end, String field) {
        JsonObject node = end.isJsonObject() ? end.getAsJsonObject() : new JsonObject();
        return node.has(field) ? node.get(field) : end;
    }

    /** Negative if the end is no whole number. */
    private static int place(JsonElement end) {
        JsonElement index = inner(end, "index");
        return index.isJsonPrimitive()
                        && index.getAsJsonPrimitive().isNumber()
                        && PLACE.matcher(name(index)).matches()
                ? index.getAsInt()
                : -1;
    }

    int placeOf(JsonElement end) {
        return byPlace ? place(end) : Objects.requireNonNull(places.get(name(inner(end, key))));
    }

    String idAt(int place) {
        return ids.get(place);
    }

    /** Without a list of nodes, the edges bring their own. */
    String idOf(JsonElement end) throws IOException {
        if (!nodes.isEmpty()) {
            return idAt(placeOf(end));
        }
        JsonElement id = inner(end, key);
        if (id.isJsonObject() || id.isJsonNull() || name(id).isEmpty()) {
            throw new IOException("An edge ends at " + TextFile.quoted(id.toString()) + ", which names no node.");
        }
        return name(id);
    }

    /** A list was a tuple, and gets the name that it has in NetworkX's other files: {@code (0, 'a')}. */
    static String name(JsonElement id) {
        if (!id.isJsonArray()) {
            return id.isJsonPrimitive() && id.getAsJsonPrimitive().isString()
                    ? id.getAsString()
                    : ZERO_FRACTION.matcher(id.toString()).replaceFirst("");
        }
        List<String> parts = new ArrayList<>();
        for (JsonElement part : id.getAsJsonArray()) {
            boolean isText = part.isJsonPrimitive() && part.getAsJsonPrimitive().isString();
            parts.add(isText ? "'" + name(part) + "'" : name(part));
        }
        return "(" + String.join(", ", parts) + (parts.size() == 1 ? ",)" : ")");
    }
}
