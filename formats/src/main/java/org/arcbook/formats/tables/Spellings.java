package org.arcbook.formats.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.EdgeDraft;

/** Makes nodes of names. Each spelling becomes a node of its own, and a strange name shows that a guess was wrong. */
public final class Spellings {
    private static final Set<String> NO_VALUE =
            Set.of("NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None", "#REF!", "#NAME?", "#VALUE!");
    private static final Pattern SLIGHT = Pattern.compile("(?<=\\d)\\.0+$|\\.$|^'|[\\h\\p{Cf}]");
    private static final Pattern UNSPLIT =
            Pattern.compile("(?s).*(->|<-| -- |[\u2192\u2194]|\\\\\\[).*|[-:=]{2,}|[-:=]|.+[,;:]|\\{['\"}].*");
    /** How R and NumPy write some whole numbers. */
    private static final Pattern POWER = Pattern.compile("\\d(\\.\\d{1,20})?e\\+(0\\d|1[0-4])");

    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final Intake intake;
    private final boolean guessed;
    private final Map<String, String> firstSpellings = new HashMap<>();
    private final Map<String, String> composed = new HashMap<>();

    /** @param guessed whether the way in which the rows were split is only a guess */
    public Spellings(Intake intake, boolean guessed) {
        this.guessed = guessed;
        this.intake = intake;
    }

    EdgeDraft edge(String id, Row row, int source, int target, boolean directed) throws IOException {
        String tail = node(row.required(source, "source"), row);
        return intake.edge(id, tail, node(row.required(target, "target"), row), directed);
    }

    /** The node's id. An accented letter may be stored as one character or as two, and is the same letter. */
    public String node(String name, Row row) throws Doubt {
        if (intake.hasNode(name)) {
            return name;
        }
        String number = inDigits(name);
        if (!number.equals(name)) {
            if (firstSpellings.putIfAbsent(name, number) == null) {
                intake.warn(
                        "Line " + row.line + ": " + TextFile.quoted(name) + " was read as the node " + number + ".");
            }
            return node(number, row);
        }
        boolean unsplit = UNSPLIT.matcher(name).matches() || !isBalanced(name);
        if (unsplit && guessed) {
            throw row.doubt(
                    TextFile.quoted(name)
                            + " has punctuation that belongs between nodes, so the file was not understood.",
                    "Say what it is with --format, such as literal; edgelist and adjlist take any name.");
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
        } else if (unsplit) {
            intake.warn(where + " has punctuation that may belong between fields, but was read as a node.");
        } else if (ROUNDED.matcher(name).matches()) {
            intake.warn(where + " looks like an id that a spreadsheet has rounded, which can merge nodes.");
        }
        return intake.node(name).getId();
    }

    /** 100000 for 1e+05, and any other name as it is. */
    static String inDigits(String name) {
        if (!POWER.matcher(name).matches()) {
            return name;
        }
        BigDecimal number = new BigDecimal(name).stripTrailingZeros();
        return number.scale() > 0 ? name : number.toPlainString();
    }

    private static boolean isBalanced(String name) {
        int open = 0;
        for (int i = 0; i < name.length() && open >= 0; i++) {
            open += "([{".indexOf(name.charAt(i)) >= 0 ? 1 : ")]}".indexOf(name.charAt(i)) >= 0 ? -1 : 0;
        }
        return open == 0;
    }
}
