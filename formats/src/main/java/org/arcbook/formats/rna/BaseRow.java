package org.arcbook.formats.rna;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** A line of a table that has a row for each base: its number, its name, and numbers of other bases. */
final class BaseRow {
    private static final Pattern FIELD = Pattern.compile("[^\\h,;|\"]+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final int LOOKED_AT = 4096;
    private static final int MOST_HEADING = 8;
    private static final int FEWEST_SHOWING = 5;

    final long line;
    final String text;

    private BaseRow(long line, String text) {
        this.line = line;
        this.text = text;
    }

    /** Without empty lines and comments. */
    static List<BaseRow> allIn(String text) {
        List<BaseRow> rows = new ArrayList<>();
        long number = 0;
        for (int from = 0, to; from < text.length(); from = to + 1) {
            to = text.indexOf('\n', from);
            to = to < 0 ? text.length() : to;
            String line = Tokens.stripped(text.substring(from, to));
            number++;
            if (!line.startsWith("#") && FIELD.matcher(line).find()) {
                rows.add(new BaseRow(number, line));
                ReadingLimits.checkGraph(rows.size(), 0);
            }
        }
        return rows;
    }

    /**
     * Whether, after a few lines of text, rows of this many fields count nucleotides from 1, and some third field is
     * 0. Without that they could be weighted edges from numbers to letters.
     */
    static boolean begin(String text, int fewestFields, int mostFields) {
        String start = text.length() <= LOOKED_AT ? text : text.substring(0, text.lastIndexOf('\n', LOOKED_AT) + 1);
        List<BaseRow> rows = allIn(start);
        int first = 0;
        while (first < rows.size() && !rows.get(first).isRow(fewestFields)) {
            first++;
        }
        int count = 0;
        boolean anyZero = false;
        for (BaseRow row : rows.subList(first, rows.size())) {
            if (!row.isRow(fewestFields) || row.number(0) != count + 1) {
                break;
            }
            if (row.fields(mostFields + 1).size() > mostFields || !row.name().matches("(?i)[ACGUTINRYXP]")) {
                return false;
            }
            count++;
            anyZero |= row.number(2) == 0;
        }
        return first <= MOST_HEADING && count >= FEWEST_SHOWING && anyZero;
    }

    /** The first few fields. */
    List<String> fields(int most) {
        return FIELD.matcher(text).results().limit(most).map(MatchResult::group).collect(Collectors.toList());
    }

    boolean startsWithNumber() {
        return WHOLE.matcher(fields(1).get(0)).matches();
    }

    /** Whether it has this many fields or more, all numbers but the second. */
    boolean isRow(int columns) {
        List<String> fields = fields(columns);
        return fields.size() == columns
                && !Tokens.isNumber(fields.remove(1))
                && fields.stream().allMatch(WHOLE.asMatchPredicate());
    }

    String name() {
        return fields(2).get(1);
    }

    int number(int column) {
        return Integer.parseInt(fields(column + 1).get(column));
    }

    /** Checks that the rows count from 1 and name each pair from both ends, and gives each base's partner or 0. */
    static int[] partners(List<BaseRow> rows, int column, String shape) throws IOException {
        int[] partner = new int[rows.size() + 1];
        for (int base = 1; base <= rows.size(); base++) {
            BaseRow row = rows.get(base - 1);
            if (!row.isRow(column + 1)) {
                throw row.fault(TextFile.quoted(row.text) + " is no base. " + shape);
            }
            if (row.number(0) != base) {
                throw row.fault("Base " + base + " should come here, not base " + row.number(0) + ".");
            }
            partner[base] = row.number(column);
        }
        for (int base = 1; base <= rows.size(); base++) {
            int other = partner[base];
            String flaw = other == base
                    ? "itself"
                    : other > rows.size()
                            ? other + ", but the last base is " + rows.size()
                            : other > 0 && partner[other] != base ? other + ", whose row does not say so" : "";
            if (!flaw.isEmpty()) {
                throw rows.get(base - 1).fault("Base " + base + " is paired with " + flaw + ".");
            }
        }
        return partner;
    }

    IOException fault(String message) {
        return TextFile.faultOnLine(line, message);
    }
}
