package org.arcbook.formats.intake;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gephi.io.importer.api.ElementDraft;

/** Values that arrive as text. A column becomes numeric only if all its values are numbers. */
final class UntypedColumns {
    /** Without leading zeros, which mark a code. */
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");

    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][-+]?\\d+)?");

    private final Map<String, Map<ElementDraft, String>> columns = new LinkedHashMap<>();

    void add(ElementDraft element, String column, String value) {
        columns.computeIfAbsent(column, unused -> new HashMap<>()).put(element, value);
    }

    void fill() {
        columns.forEach((column, values) -> {
            Function<String, Object> parse = values.values().stream().allMatch(WHOLE.asMatchPredicate())
                    ? Long::valueOf
                    : values.values().stream().allMatch(DECIMAL.asMatchPredicate()) ? Double::valueOf : text -> text;
            values.forEach((element, value) -> element.setValue(column, parse.apply(value)));
        });
        columns.clear();
    }
}
