package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.tables.Doubt;
import org.arcbook.formats.tables.Row;
import org.arcbook.formats.tables.Spellings;
import org.arcbook.formats.tables.TableRows;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads rows of a node and its neighbours, such as {@code 1: 2 3 4} or NetworkX's {@code 1 2 3 4}. */
public final class NeighbourLists {
    /** NetworkX puts the command and the time above adjacency lists, and nothing above lists of edges. */
    private static final Pattern NETWORKX = Pattern.compile("\\s*+#[^\n]*+\n\\s*+# GMT \\w{3} \\w{3} ");

    /** Without a space after it, a colon is part of many ids, so only numbers may stand around it. */
    private static final Pattern LIST = Pattern.compile("([^:]*[^:\\h])\\h*:(\\h.*|[\\d\\h,;]*)");

    private static final Pattern REMARK = Pattern.compile("|[#%].*|Graph \\d+, order \\d+\\.");
    private static final Pattern COMMA = Pattern.compile("\\h*,\\h*");
    private static final Pattern COMMA_OR_BLANK = Pattern.compile("[\\h,]+");

    private NeighbourLists() {}

    public static boolean areIn(String text) {
        if (NETWORKX.matcher(text).lookingAt()) {
            return true;
        }
        List<Row> rows = rows(text);
        Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        // Names in a list of edges may have colons too.
        return (!heads.isEmpty() && heads.stream().allMatch(Tokens::isNumber))
                || rows.stream().flatMap(row -> row.cells.stream().skip(1)).anyMatch(heads::contains);
    }

    public static void read(String text, ReadingOptions options, Intake intake) throws IOException {
        boolean networkx = NETWORKX.matcher(text).lookingAt();
        List<Row> withColons = networkx ? List.of() : rows(text);
        List<Row> all = withColons.isEmpty() ? TableRows.ofLists(text) : withColons;
        List<Row> rows = all.subList(options.header().orElse(false) ? 1 : 0, all.size());
        boolean guessed = options.format().isEmpty();
        if (networkx && guessed) {
            checkNetworkx(rows);
        }
        Neighbourhoods graph = Neighbourhoods.of(
                rows, new Spellings(intake, guessed), networkx && Neighbourhoods.listEachOther(rows), intake);
        for (Row row : rows) {
            if (row.cell(0).isEmpty() || !row.dictionary.isEmpty()) {
                throw row.fault("A row must hold a node and its neighbors, and nothing else.");
            }
            for (String neighbour : row.cells.subList(1, row.width())) {
                if (!neighbour.isEmpty()) {
                    graph.join(row, neighbour);
                }
            }
        }
        graph.warnIfOneSided();
    }

    /** It gives each node a row, and does not quote a name that has a space. */
    private static void checkNetworkx(List<Row> rows) throws Doubt {
        if (rows.stream().allMatch(row -> row.width() == 2 && row.cell(1).equals("0"))) {
            throw rows.get(0)
                    .doubt(
                            "Each 0 may be a neighbor, or the number of neighbors.",
                            "Give --format adjlist or --format multiline-adjlist.");
        }
        Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        for (Row row : rows) {
            for (String name : row.cells) {
                if (!heads.contains(name)) {
                    throw row.doubt(
                            TextFile.quoted(name) + " has no row of its own, so it may be a part of a name.",
                            "Write the file with delimiter=\",\", or give --format adjlist if it is a node.");
                }
            }
        }
    }

    /** Each node with its neighbours; nothing if some line is no such list. */
    private static List<Row> rows(String text) {
        List<Row> lists = new ArrayList<>();
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Tokens.stripped(lines.next());
            number++;
            if (!REMARK.matcher(line).matches()) {
                Matcher list = LIST.matcher(line);
                if (!list.matches() || (list.group(2).matches("\\d.*") && !Tokens.isNumber(list.group(1)))) {
                    return List.of();
                }
                lists.add(new Row(
                        number,
                        List.of(
                                list.group(1),
                                list.group(2).replaceAll("[\\[\\]{};]", "").strip())));
            }
        }
        Pattern separator = lists.stream().anyMatch(list -> list.cell(0).contains(" ")) ? COMMA : COMMA_OR_BLANK;
        return lists.stream()
                .map(list -> new Row(
                        list.line,
                        Stream.concat(
                                        Stream.of(list.cell(0)),
                                        separator.splitAsStream(list.cell(1)).filter(cell -> !cell.isEmpty()))
                                .collect(Collectors.toList())))
                .collect(Collectors.toList());
    }
}
