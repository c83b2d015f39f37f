package org.arcbook.formats.problem;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.Set;

/** The fields of one JSON object. It notes which were asked for, so that any other can be refused. */
final class Fields {
    private final JsonObject object;
    private final String noun;
    private final Set<String> known = new LinkedHashSet<>();

    Fields(JsonElement value, String noun, String example) {
        if (!value.isJsonObject()) {
            throw new IllegalArgumentException(
                    "Each " + noun + " is an object such as " + example + ", not " + Json.shown(value) + ".");
        }
        object = value.getAsJsonObject();
        this.noun = noun;
    }

    boolean has(String field) {
        known.add(field);
        return object.has(field) && !object.get(field).isJsonNull();
    }

    JsonElement get(String field) {
        if (!has(field)) {
            throw new IllegalArgumentException("The " + noun + " lacks the field \"" + field + "\"."
                    + object.keySet().stream()
                            .filter(other -> !other.equals(field)
                                    && !Json.hint(other, Set.of(field)).isEmpty())
                            .findFirst()
                            .map(other -> " It has \"" + other + "\", which is unknown.")
                            .orElse(""));
        }
        return object.get(field);
    }

    void refuseOthers() {
        for (String field : object.keySet()) {
            if (!known.contains(field)) {
                throw new IllegalArgumentException("The field \"" + field + "\" is unknown." + Json.hint(field, known)
                        + " This " + noun + " takes " + String.join(", ", known) + ".");
            }
        }
    }
}
