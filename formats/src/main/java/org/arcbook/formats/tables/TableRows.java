package org.arcbook.formats.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
public final class TableRows {
    /** How many rows may stand above the header. */
    static final int TITLE_ROWS = 10;

    private static final int RAGGED_ROWS = 1000;
    private static final Pattern HEADING = Pattern.compile("\\A(?:\\s*+#[^\n]*+)++");
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final Pattern COMMENT = Pattern.compile("(?md)^(?:[#%](?:[ #%\t].*)?|// .*|\"?sep=.\"?)$");
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\n])\"?\n");
    /** NetworkX ends each row with the edge's attributes. */
    private static final Pattern DICTIONARY = Pattern.compile("[ ,\t;|]\\{(?:}\\h*$|')");
    /** NetworkX does not quote a node that is a tuple. */
    private static final String TUPLE = "(?:frozenset)?\\((?:[^()\"\n]++|\\([^()\"\n]*+\\))*+\\)";

    private static final Pattern ONE_WORD_COMMENT = Pattern.compile("(?md)^# (\\S++)$");
    private static final Pattern SPACED_WITH_DECIMAL_COMMA = Pattern.compile("[^ ,]+ +[^ ,]+ +-?\\d+(,\\d+)?");

    final List<Row> rows = new ArrayList<>();
    private final String text;
    private final char separator;
    private final Map<Long, String> dictionaries = new HashMap<>();

    /** Rows of which most may have one field only, below comments that need no space after their sign. */
    public static List<Row> ofLists(String text) throws IOException {
        return new TableRows(
                        HEADING.matcher(text)
                                .replaceFirst(found -> found.group().replaceAll("[^\n]", "")),
                        true)
                .rows;
    }

    TableRows(String text) throws IOException {
        this(text, false);
    }

    private TableRows(String text, boolean ragged) throws IOException {
        this.text = text;
        String body = COMMENT.matcher(text).replaceAll("");
        if (body.contains("}")) {
            body = withoutDictionaries(body);
        }
        body = withoutSemicolons(body);
        Matcher hint = EXCEL_HINT.matcher(text);
        separator = hint.lookingAt() ? hint.group(1).charAt(0) : separator(body, ragged);
        split(withQuotedTuples(separator == ' ' ? body.replace('\t', ' ').replace('\u00a0', ' ') : body));
        if (rows.isEmpty()) {
            throw new IOException("The file has no rows.");
        }
        int margin = rows.stream()
                .mapToInt(row ->
                        (int) row.cells.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElseThrow();
        if (margin > 0) {
            rows.replaceAll(row -> row.with(row.cells.subList(margin, row.width())));
        }
    }

    boolean isSpaced() {
        return separator == ' ';
    }

    /** The words of the comment on the line above, if there is one. */
    List<String> commentAbove(Row row) {
        return text.lines()
                .limit(row.line - 1)
                .reduce((earlier, later) -> later)
                .filter(COMMENT.asMatchPredicate())
                .map(line -> List.of(line.substring(1).strip().split("[\\h,;|]+")))
                .orElse(List.of());
    }

    /** The comments of one word. */
    Set<String> commentedWords() {
        return ONE_WORD_COMMENT
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    private String withQuotedTuples(String body) {
        if (body.indexOf('(') < 0) {
            return body;
        }
        String edge = Pattern.quote(String.valueOf(separator));
        return Pattern.compile("(?md)\"[^\"]*+\"|(?<=^|" + edge + ")(" + TUPLE + ")(?=" + edge + "|$)")
                .matcher(body)
                .replaceAll(found -> found.group(1) == null ? "$0" : "\"$1\"");
    }

    /** Rows that were copied from a program all end in one. */
    private static String withoutSemicolons(String body) {
        return body.lines()
                        .allMatch(line -> line.isBlank()
                                || (line.indexOf(';') == line.stripTrailing().length() - 1))
                ? body.replace(";", "")
                : body;
    }

    private String withoutDictionaries(String body) {
        StringBuilder rest = new StringBuilder();
        long number = 0;
        for (Iterator<String> lines = body.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            Matcher dictionary = DICTIONARY.matcher(line);
            if (line.stripTrailing().endsWith("}") && dictionary.find() && isOutsideQuotes(line, dictionary.start())) {
                dictionaries.put(number, line.substring(dictionary.start() + 1).strip());
                line = line.substring(0, dictionary.start());
            }
            rest.append(line).append('\n');
        }
        return rest.toString();
    }

    private static boolean isOutsideQuotes(String line, int offset) {
        return line.chars().limit(offset).filter(c -> c == '"').count() % 2 == 0;
    }

    /** The one in the header; else the one that most of the first lines have outside quotes; else the space. */
    private static char separator(String body, boolean ragged) {
        List<String> head = body.lines()
                .filter(line -> !line.isBlank())
                .limit(ragged ? RAGGED_ROWS : 2L * TITLE_ROWS)
                .map(line -> line.substring(0, Math.min(line.length(), 10_000)).strip())
                .collect(Collectors.toList());
        for (char candidate : SEPARATORS) {
            for (String line : head) {
                if (ColumnNames.nameEnds(List.of(line.replace("\"", "").split("\\" + candidate, -1)))) {
                    return candidate;
                }
            }
        }
        String bare = String.join("\n", head).replaceAll("\"[^\"]*\"|" + TUPLE, "x");
        if (!ragged && bare.lines().allMatch(SPACED_WITH_DECIMAL_COMMA.asMatchPredicate())) {
            return bare.contains("\t") ? '\t' : bare.contains(";") ? ';' : ' ';
        }
        char best = ' ';
        long most = ragged ? 0 : bare.lines().count() / 3;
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
                    rows.add(new Row(line, cells, dictionaries.getOrDefault(line, ""), body.startsWith("\"", (int)
                            record.getCharacterPosition())));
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
}
