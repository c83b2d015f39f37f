package org.arcbook.solver.evidence;

import java.util.LinkedHashMap;
import java.util.Map;

/** One refutation in a proof file: its fields in the statement, and the entries that it refers to. */
final class Argument {
    final Map<String, Object> fields = new LinkedHashMap<>();
    /** By the field that names the entry. */
    final Map<String, PackedText> entries = new LinkedHashMap<>();

    Argument(String name) {
        fields.put("argument", name);
    }

    Argument with(String field, Object value) {
        fields.put(field, value);
        return this;
    }
}
