package org.arcbook.formats.bekos;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.text.TextFile;

/** Reads the JSON request of the system of Bekos et al.: GraphML in Base64, pages and constraints. */
public final class BekosRequest {
    /** Long, and without the dot that a graph file's name has. */
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/=\\s]{20,}+");

    private BekosRequest() {}

    /** Tells a request from one of Arcbook's problem files, whose {@code graph} is a path. */
    public static boolean isRequest(JsonObject fields) {
        JsonElement graph = fields.get("graph");
        return graph != null
                && graph.isJsonPrimitive()
                && BASE64.matcher(graph.getAsString()).matches();
    }

    public static void read(JsonObject request, Intake intake) throws IOException {
        try {
            byte[] graphml = Base64.getMimeDecoder().decode(text(request, "graph"));
            BekosGraphml.readGraph(TextFile.of(graphml).text(), intake);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("In the GraphML of \"graph\": " + e.getMessage(), e);
        }
        // That system's answers repeat the request among fields of their own, and can be read as one.
        if (!request.has("status")) {
            warnOfOthers(request, Set.of("id", "graph", "pages", "constraints"), intake);
        }
        BekosRules rules = new BekosRules();
        for (JsonObject page : objects(request, "pages")) {
            warnOfOthers(page, Set.of("id", "type", "constraint"), intake);
            rules.addPage(text(page, "id"), text(page, "type"), text(page, "constraint"));
        }
        for (JsonObject rule : objects(request, "constraints")) {
            warnOfOthers(rule, Set.of("type", "arguments", "modifier"), intake);
            rules.addConstraint(text(rule, "type"), texts(rule, "arguments"), texts(rule, "modifier"));
        }
        rules.handTo(intake);
    }

    private static void warnOfOthers(JsonObject object, Set<String> known, Intake intake) {
        object.keySet().stream()
                .filter(field -> !known.contains(field))
                .forEach(field -> intake.warn("The field \"" + field + "\" is unknown, and was skipped."));
    }

    private static boolean lacks(JsonObject object, String field) {
        return !object.has(field) || object.get(field).isJsonNull();
    }

    private static String text(JsonObject object, String field) {
        return lacks(object, field) ? "" : Json.text(field, object.get(field));
    }

    private static List<String> texts(JsonObject object, String field) {
        return lacks(object, field) ? List.of() : Json.texts(field, object.get(field));
    }

    private static List<JsonObject> objects(JsonObject request, String field) {
        if (lacks(request, field)) {
            return List.of();
        }
        List<JsonElement> items = Json.list(field, request.get(field)).asList();
        if (!items.stream().allMatch(JsonElement::isJsonObject)) {
            throw Json.wrong(field, "a list of objects", request.get(field));
        }
        return items.stream().map(JsonElement::getAsJsonObject).collect(Collectors.toList());
    }
}
