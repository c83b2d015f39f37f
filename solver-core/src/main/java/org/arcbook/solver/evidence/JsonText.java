package org.arcbook.solver.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes maps, lists, int arrays, numbers, truth values and strings as JSON in ASCII. The library has no JSON dependency. */
final class JsonText {
    private JsonText() {}

    /** Each field gets a line. */
    static String of(Map<String, Object> fields) {
        return object(fields, "{\n", ",\n", "\n}\n");
    }

    private static String object(Map<?, ?> fields, String open, String between, String close) {
        return fields.entrySet().stream()
                .map(field -> value(field.getKey()) + ": " + value(field.getValue()))
                .collect(Collectors.joining(between, open, close));
    }

    private static String value(Object value) {
        if (value instanceof Map) {
            return object((Map<?, ?>) value, "{", ", ", "}");
        }
        if (value instanceof List) {
            return ((List<?>) value).stream().map(JsonText::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof int[]) {
            return Arrays.toString((int[]) value);
        }
        if (!(value instanceof String)) {
            return value.toString();
        }
        return ((String) value)
                .chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
