package org.arcbook.formats.tables;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.tables.TableRows.Row;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.EdgeDraft;

/** Tables are typed by people, and every spelling of a name becomes a node of its own. This says so. */
final class Spellings {
    private static final Set<String> NO_VALUE =
            Set.of("NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None", "#REF!", "#NAME?", "#VALUE!");
    private static final Pattern SLIGHT = Pattern.compile("(?<=\\d)\\.0+$|\\.$|^'|[\\h\\p{Cf}]");
    private static final Pattern UNSPLIT =
            Pattern.compile("(?s).* (->|--) .*|[-:]{3,}|.+[,;]|[(\\[][^)\\]]*|\\{['}].*");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final Intake intake;
    private final Map<String, String> firstSpellings = new HashMap<>();
    private final Map<String, String> composed = new HashMap<>();

    Spellings(Intake intake) {
        this.intake = intake;
    }

    EdgeDraft edge(String id, Row row, int source, int target, boolean directed) throws IOException {
        String tail = node(row.required(source, "source"), row);
        return intake.edge(id, tail, node(row.required(target, "target"), row), directed);
    }

    /** The node's id. An accented letter may be stored as one character or as two, and is the same letter. */
    String node(String name, Row row) {
        if (intake.hasNode(name)) {
            return name;
        }
        boolean plain = name.chars().allMatch(c -> c < 128);
        String known = plain ? null : composed.putIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), name);
        if (known != null) {
            return known;
        }
        String folded = (plain ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        String other = firstSpellings.putIfAbsent(SLIGHT.matcher(folded).replaceAll(""), name);
        String where = "Line " + row.line + ": " + TextFile.quoted(name);
        if (other != null) {
            intake.warn(where + " looks like " + TextFile.quoted(other) + ", but was read as another node.");
        } else if (NO_VALUE.contains(name)) {
            intake.warn(where + " may stand for a missing value, but was read as a node.");
        } else if (UNSPLIT.matcher(name).matches()) {
            intake.warn(where + " has punctuation that may belong between fields, but was read as a node.");
        } else if (ROUNDED.matcher(name).matches()) {
            intake.warn(where + " looks like an id that a spreadsheet has rounded, which can merge nodes.");
        }
        return intake.node(name).getId();
    }
}
