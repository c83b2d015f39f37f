package org.arcbook.formats.problem;

import java.io.EOFException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the slip in JSON that was typed by hand. Gson only says where it gave up. */
final class JsonSlips {
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"");
    private static final Map<String, String> SLIPS = new LinkedHashMap<>();

    static {
        SLIPS.put("//|/\\*|#", "JSON has no comments.");
        SLIPS.put("['\u2018\u2019\u201c\u201d\u201e]", "Text needs straight double quotes.");
        SLIPS.put("[\\h&&[^ \t]]", "There is a space that is not a plain one, such as a no-break space.");
        SLIPS.put(",\\s*+[}\\]]", "No comma may follow the last item.");
        SLIPS.put(
                "}\\s*+\\{",
                "A comma is missing, or the file holds several objects, as only the problems of 'arcbook batch' may.");
        SLIPS.put("[\"\\d}\\]]\\s++\"", "A comma or a colon is missing.");
        SLIPS.put(":\\s*+\\d++,\\d", "A number needs a decimal point, not a comma.");
        SLIPS.put("[{\\[,:]\\s*+(?!true|false|null)\\p{L}", "Names and text need double quotes.");
    }

    private JsonSlips() {}

    /** Ends the sentence that says the text is not JSON. */
    static String explain(String text, IOException fault) {
        Matcher place = PLACE.matcher(String.valueOf(fault.getMessage()));
        boolean placed = place.find();
        String where =
                !placed ? "." : " near " + (text.contains("\n") ? place.group() : "column " + place.group(2)) + ".";
        if (text.isBlank()) {
            return ": it is empty.";
        }
        if (fault instanceof EOFException) {
            return where + " It ends before a bracket is closed.";
        }
        if (String.valueOf(fault.getMessage()).contains("escape")) {
            return where + " A backslash in a path must be doubled, or be a /.";
        }
        int line = placed ? Integer.parseInt(place.group(1)) : 1;
        String near = STRING.matcher(text.lines()
                        .skip(Math.max(0, line - 2))
                        .limit(Math.min(line, 2))
                        .collect(Collectors.joining("\n")))
                .replaceAll("\"\"");
        return where
                + SLIPS.entrySet().stream()
                        .filter(slip ->
                                Pattern.compile(slip.getKey()).matcher(near).find())
                        .findFirst()
                        .map(slip -> " " + slip.getValue())
                        .orElse("");
    }
}
