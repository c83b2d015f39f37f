package org.arcbook.formats.intake;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gephi.io.importer.api.ColumnDraft;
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
        // Gephi's ids know no case, and it keeps no value under these.
        Set<String> ids = new HashSet<>(Set.of("id", "timeset"));
        columns.forEach((title, values) -> {
            String id = freeId(title.toLowerCase(Locale.ROOT).trim(), ids);
            Function<String, Object> parse = values.values().stream().allMatch(WHOLE.asMatchPredicate())
                    ? Long::valueOf
                    : values.values().stream().allMatch(DECIMAL.asMatchPredicate()) ? Double::valueOf : text -> text;
            values.forEach((element, value) -> element.setValue(id, parse.apply(value)));
            for (ColumnDraft column : values.keySet().iterator().next().getColumns()) {
                if (column.getId().equals(id)) {
                    column.setTitle(title);
                }
            }
        });
        columns.clear();
    }

    private static String freeId(String wanted, Set<String> taken) {
        String id = wanted;
        for (int number = 2; !taken.add(id); number++) {
            id = wanted + " " + number;
        }
        return id;
    }
}
