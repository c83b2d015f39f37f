package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads rows such as {@code 1: 2 3 4}. An edge that both of its ends list is read once. */
final class NeighbourLists {
    /** Without a space after it, a colon is part of many ids, so only numbers may stand around it. */
    private static final Pattern LIST = Pattern.compile("([^:]*[^:\\h])\\h*:(\\h.*|[\\d\\h,;]*)");

    private static final Pattern REMARK = Pattern.compile("|[#%].*|Graph \\d+, order \\d+\\.");
    private static final Pattern COMMA = Pattern.compile("\\h*,\\h*");
    private static final Pattern COMMA_OR_BLANK = Pattern.compile("[\\h,]+");

    private NeighbourLists() {}

    /** Reads nothing, and says so, if the text is another kind of table. */
    static boolean read(String text, Intake intake) throws IOException {
        List<TableRows.Row> rows = rows(text);
        Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean numbered = !heads.isEmpty() && heads.stream().allMatch(Tokens::isNumber);
        // Names in a list of edges may have colons too.
        if (!numbered
                && rows.stream().flatMap(row -> row.cells.stream().skip(1)).noneMatch(heads::contains)) {
            return false;
        }
        Spellings nodes = new Spellings(intake);
        for (TableRows.Row row : rows) {
            if (intake.hasNode(row.cell(0))) {
                throw row.fault(
                        TextFile.quoted(row.cell(0)) + " has a second list. Put each graph in a file of its own.");
            }
            nodes.node(row.cell(0), row);
        }
        Map<List<String>, Integer> unanswered = new HashMap<>();
        for (TableRows.Row row : rows) {
            String head = nodes.node(row.cell(0), row);
            for (String cell : row.cells.subList(1, row.cells.size())) {
                String neighbour = nodes.node(cell, row);
                List<String> back = List.of(neighbour, head);
                if (!neighbour.equals(head) && unanswered.getOrDefault(back, 0) > 0) {
                    unanswered.merge(back, -1, Integer::sum);
                } else {
                    unanswered.merge(List.of(head, neighbour), 1, Integer::sum);
                    intake.edge("", head, neighbour, false);
                }
            }
        }
        return true;
    }

    /** Each node with its neighbours; nothing if some line is no such list. */
    private static List<TableRows.Row> rows(String text) {
        List<TableRows.Row> lists = new ArrayList<>();
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Tokens.stripped(lines.next());
            number++;
            if (!REMARK.matcher(line).matches()) {
                Matcher list = LIST.matcher(line);
                if (!list.matches() || (list.group(2).matches("\\d.*") && !Tokens.isNumber(list.group(1)))) {
                    return List.of();
                }
                lists.add(new TableRows.Row(
                        number,
                        List.of(
                                list.group(1),
                                list.group(2).replaceAll("[\\[\\]{};]", "").strip())));
            }
        }
        Pattern separator = lists.stream().anyMatch(list -> list.cell(0).contains(" ")) ? COMMA : COMMA_OR_BLANK;
        return lists.stream()
                .map(list -> new TableRows.Row(
                        list.line,
                        Stream.concat(
                                        Stream.of(list.cell(0)),
                                        separator.splitAsStream(list.cell(1)).filter(cell -> !cell.isEmpty()))
                                .collect(Collectors.toList())))
                .collect(Collectors.toList());
    }
}
