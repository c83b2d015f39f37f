package org.arcbook.formats.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** What a table says about an edge besides its ends. */
public final class EdgeData {
    private static final Pattern ENTRY = Pattern.compile(
            "[{,]\\s*+['\"]([^'\"]++)['\"]: *+(?:(?:np|numpy)\\.\\w++\\()?(?:'([^']*+)'|\"([^\"]*+)\"|([-+\\w.]++))\\)?(?=\\s*+[,}])");

    /** Gephi writes these in the user's language. They are folded, and without accents. */
    private static final Pattern UNDIRECTED = Pattern.compile(
            "undirected|non(orient|dirig|dirett)\\w*|n(o|ao)(dirigid|direcionad)[ao]|ungerichtet"
                    + "|ongericht|neorient\\w+|nieskierowan\\w|\u043d\u0435\u043e\u0440\u0438\u0435\u043d\u0442.*|\u65e0\u5411.?|\u7121\u5411.?");

    private static final Pattern DIRECTED = Pattern.compile(
            "directed|orient(e|ee|at[ao]?|ovan\\w+)|dirig(e|ee|id[ao])|dirett[ao]|direcionad[ao]|gerichtet"
                    + "|gericht|skierowan\\w|\u043e\u0440\u0438\u0435\u043d\u0442.*|\u6709\u5411.?");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private EdgeData() {}

    /** Whether a cell of the column Type says that the edge is directed. Empty if it says something else. */
    static Optional<Boolean> direction(String cell) {
        String word = ACCENTS.matcher(Normalizer.normalize(ColumnNames.folded(cell), Normalizer.Form.NFD))
                .replaceAll("");
        return UNDIRECTED.matcher(word).matches()
                ? Optional.of(false)
                : DIRECTED.matcher(word).matches() ? Optional.of(true) : Optional.empty();
    }

    /** Takes the numbers and texts of a Python dictionary. */
    public static void fill(EdgeDraft edge, String dictionary, Intake intake) {
        if (dictionary.length() <= 2) {
            return;
        }
        Matcher entry = ENTRY.matcher(dictionary);
        while (entry.find()) {
            String value = entry.group(entry.start(2) >= 0 ? 2 : entry.start(3) >= 0 ? 3 : 4);
            set(edge, entry.group(1), value, intake);
        }
    }

    /** Says whether the value could be used, which a weight that is no number cannot. */
    public static boolean set(EdgeDraft edge, String column, String value, Intake intake) {
        switch (column.toLowerCase(Locale.ROOT)) {
            case "label":
                edge.setLabel(value);
                return true;
            case "weight":
                if (Tokens.isNumber(value)) {
                    edge.setWeight(Tokens.number(value));
                }
                return Tokens.isNumber(value);
            case "":
            case "id":
                return true;
            default:
                intake.setValue(edge, column, value);
                return true;
        }
    }
}
