package org.arcbook.formats.rna;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.arcbook.formats.text.Tokens;

/** A title, a sequence and a structure, of which the first two may be missing and the last two wrapped. */
final class DotBracketRecord {
    private static final Pattern SEQUENCE = Pattern.compile("[.-]*+[A-Za-z][A-Za-z&+.-]*+");
    /** RNAfold writes the energy after a structure, and in square brackets after a whole ensemble. */
    private static final Pattern ENERGY = Pattern.compile("(?<!\\h)\\h++[(\\[{]?\\h*+[-+]?\\d.*");

    final StringBuilder sequence = new StringBuilder();
    final StringBuilder structure = new StringBuilder();
    final List<String> warnings = new ArrayList<>();
    final String title;
    /** Whether it is a further structure of the sequence before it. */
    final boolean isAlternative;
    /** Where the structure begins; until then, the record. */
    long line;

    private DotBracketRecord(String title, long line, boolean isAlternative) {
        this.title = title;
        this.line = line;
        this.isAlternative = isAlternative;
    }

    static List<DotBracketRecord> allIn(String text) {
        List<DotBracketRecord> records = new ArrayList<>();
        DotBracketRecord record = null;
        long number = 0;
        for (String raw : text.split("\n", -1)) {
            number++;
            String line = Tokens.stripped(raw);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (line.startsWith(">") && (record == null || !record.continuesWith(line))) {
                record = new DotBracketRecord(line.substring(1).strip(), number, false);
                records.add(record);
                continue;
            }
            String bare = ENERGY.matcher(line).replaceFirst("");
            if (record != null
                    && record.isWhole()
                    && ((line.endsWith("]") && !bare.equals(line)) || bare.contains(" "))) {
                record.warnings.add("Skipped line " + number + ", which is no single structure.");
                continue;
            }
            if (record == null || record.isWhole()) {
                record = record == null || SEQUENCE.matcher(bare).matches()
                        ? new DotBracketRecord("", number, false)
                        : record.alternative();
                records.add(record);
            }
            record.add(bare, number);
        }
        return records;
    }

    private DotBracketRecord alternative() {
        DotBracketRecord other = new DotBracketRecord(title, line, true);
        other.sequence.append(sequence);
        return other;
    }

    private boolean isWhole() {
        return structure.length() > 0 && structure.length() >= sequence.length();
    }

    /** A wrapped structure may go on with a closing angle bracket. */
    private boolean continuesWith(String text) {
        return structure.length() > 0 && !isWhole() && text.matches("[.()\\[\\]{}<>]+");
    }

    private void add(String text, long number) {
        if (structure.length() == 0 && SEQUENCE.matcher(text).matches() && !isStructureOfLetters(text)) {
            sequence.append(text);
        } else {
            line = structure.length() == 0 ? number : line;
            structure.append(text);
        }
    }

    private boolean isStructureOfLetters(String text) {
        return text.length() == sequence.length() && text.contains(".") && sequence.indexOf(".") < 0;
    }
}
