package org.arcbook.formats.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** The rows of a table that are neither empty nor comments, split at the separator that it uses. */
final class TableRows {
    /** How many rows may stand above the header. */
    static final int TITLE_ROWS = 10;

    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final Pattern COMMENT = Pattern.compile("(?md)^(?:[#%](?:[ #%\t].*)?|// .*|\"?sep=.\"?)$");
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\n])\"?\n");
    /** NetworkX ends each row with the edge's attributes. */
    private static final Pattern DICTIONARY = Pattern.compile("(?md)[ ,\t;]\\{(?:'.*)?}\\h*$");

    private static final Pattern TUPLE = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]],?");
    private static final Pattern WEIGHT = Pattern.compile("'weight': ([-+\\d.eE]+)");
    private static final Pattern SPACED_WITH_DECIMAL_COMMA = Pattern.compile("[^ ,]+ +[^ ,]+ +-?\\d+(,\\d+)?");

    final List<Row> rows = new ArrayList<>();
    private final String text;
    private final char separator;

    TableRows(String text) throws IOException {
        this.text = text;
        String body = COMMENT.matcher(text).replaceAll("");
        if (body.contains("}")) {
            body = withWeightsForDictionaries(body);
        }
        body = unwrapped(body);
        Matcher hint = EXCEL_HINT.matcher(text);
        separator = hint.lookingAt() ? hint.group(1).charAt(0) : separator(body);
        split(separator == ' ' ? body.replace('\t', ' ').replace('\u00a0', ' ') : body);
        if (rows.isEmpty()) {
            throw new IOException("The file has no rows.");
        }
    }

    /** Rows that were copied from a program all end in a semicolon, or are all tuples. */
    private static String unwrapped(String body) {
        if (body.lines()
                .map(String::strip)
                .allMatch(line -> line.isEmpty() || TUPLE.matcher(line).matches())) {
            return body.lines()
                    .map(line ->
                            TUPLE.matcher(line.strip()).replaceFirst("$1").replaceAll("(?<=^|, |,)'|'(?=,|$)", "\""))
                    .collect(Collectors.joining("\n"));
        }
        return body.lines()
                        .allMatch(line -> line.isBlank()
                                || (line.indexOf(';') == line.stripTrailing().length() - 1))
                ? body.replace(";", "")
                : body;
    }

    private static String withWeightsForDictionaries(String body) {
        String first = body.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        if (!DICTIONARY.matcher(first).find()) {
            return body;
        }
        if (!WEIGHT.matcher(body).find()) {
            return DICTIONARY.matcher(body).replaceAll("");
        }
        return DICTIONARY.matcher(body).replaceAll(found -> {
            Matcher weight = WEIGHT.matcher(found.group());
            return found.group().charAt(0) + (weight.find() ? weight.group(1) : "1");
        });
    }

    /** The one in the header; else the one that most of the first lines have outside quotes; else the space. */
    private static char separator(String body) {
        List<String> head = body.lines()
                .filter(line -> !line.isBlank())
                .limit(2L * TITLE_ROWS)
                .map(line -> line.substring(0, Math.min(line.length(), 10_000)).strip())
                .collect(Collectors.toList());
        for (char candidate : SEPARATORS) {
            for (String line : head) {
                if (TableHeader.namesEnds(List.of(line.replace("\"", "").split("\\" + candidate, -1)))) {
                    return candidate;
                }
            }
        }
        String bare = String.join("\n", head).replaceAll("\"[^\"]*\"", "x");
        if (bare.lines().allMatch(SPACED_WITH_DECIMAL_COMMA.asMatchPredicate())) {
            return bare.contains("\t") ? '\t' : bare.contains(";") ? ';' : ' ';
        }
        char best = ' ';
        long most = bare.lines().count() / 3;
        for (char candidate : SEPARATORS) {
            long lines =
                    bare.lines().filter(line -> line.indexOf(candidate) >= 0).count();
            if (lines > most) {
                best = candidate;
                most = lines;
            }
        }
        return best;
    }

    private void split(String body) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .build();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record);
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, cells));
                    ReadingLimits.checkGraph(0, rows.size() - TITLE_ROWS);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IllegalStateException | UncheckedIOException e) {
            throw TextFile.faultOnLine(line, "A quote is not closed where its field ends.");
        }
    }

    private List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String raw : record) {
            String cell = Formulas.unguarded(Tokens.stripped(raw));
            if (separator == ' ' && cells.size() >= 2 && cell.equals("#")) {
                break;
            }
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** A name can begin as a comment does. */
    void warnOfCommentsBelow(Row first, Intake intake) {
        if (separator == ' ' || (!text.contains("\n#") && !text.contains("\n%"))) {
            return;
        }
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (++number > first.line
                    && line.indexOf(separator) >= 0
                    && COMMENT.matcher(line).matches()) {
                intake.warn("Skipped line " + number + " as a comment. If it is a row, put its first field in quotes.");
            }
        }
    }

    /** Its last cell is not empty. */
    static final class Row {
        final long line;
        final List<String> cells;

        Row(long line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        String required(int column, String role) throws IOException {
            if (cell(column).isEmpty()) {
                throw fault("The " + role + " is missing.");
            }
            return cell(column);
        }

        /** Whether either of the first two cells of a row is one of this row's. */
        boolean sharesNodeWith(List<Row> others) {
            List<String> own = List.of(cell(0), cell(1));
            return others.stream().anyMatch(row -> own.contains(row.cell(0)) || own.contains(row.cell(1)));
        }

        IOException fault(String message) {
            return TextFile.faultOnLine(line, message);
        }
    }
}
