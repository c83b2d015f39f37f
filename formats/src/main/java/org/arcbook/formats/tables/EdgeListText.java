package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.tables.TableRows.Row;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads rows of two nodes and an optional weight, under no header or one that does not name the ends. */
final class EdgeListText {
    private static final Map<String, Boolean> DIRECTED_BY_SIGN =
            Map.of("-", false, "--", false, "\u2013", false, "->", true, "-->", true, "\u2192", true);
    private static final Set<String> WEIGHTS = Set.of("weight", "w", "value", "count", "cost", "distance", "length");
    private static final Pattern REMARK = Pattern.compile("[#%]|//");
    private static final String ADVICE = " For other columns, add a header that names Source and Target.";

    private EdgeListText() {}

    static void read(List<Row> table, Intake intake) throws IOException {
        refuseOtherTables(table.get(0));
        List<Row> all = belowTitle(table, intake);
        Spellings nodes = new Spellings(intake);
        if (all.stream().allMatch(row -> row.cells.size() == 3 && DIRECTED_BY_SIGN.containsKey(row.cell(1)))) {
            for (Row row : all) {
                nodes.edge("", row, 0, 2, DIRECTED_BY_SIGN.getOrDefault(row.cell(1), false));
            }
            return;
        }
        List<Row> rows = belowText(withoutRemarks(all, intake), intake);
        boolean weighted = rows.get(0).cells.size() == 3;
        warnOfGuesses(rows, weighted && rows.size() == all.size(), intake);
        for (Row row : rows) {
            if (row.cells.size() == 1) {
                throw row.fault(
                        "The target is missing: " + TextFile.quoted(row.cell(0))
                                + " stands alone. Each row needs two nodes, parted in the same way. Begin a remark with \"# \".");
            }
            if (row.cells.size() > 2 && !(weighted && row.cells.size() == 3 && Tokens.isNumber(row.cell(2)))) {
                throw row.fault("A row needs two nodes, with a weight in every row or in none." + ADVICE);
            }
            EdgeDraft edge = nodes.edge("", row, 0, 1, false);
            if (weighted) {
                edge.setWeight(Tokens.number(row.required(2, "weight")));
            }
        }
    }

    private static void refuseOtherTables(Row first) throws IOException {
        List<String> names = first.cells.stream().map(TableHeader::folded).collect(Collectors.toList());
        if (first.cells.stream().anyMatch(cell -> cell.matches("(?i)source|target"))) {
            throw first.fault("The header must name both Source and Target.");
        }
        if (names.contains("id") && (names.contains("label") || names.contains("name"))) {
            throw first.fault("This is a table of nodes. Open the table of edges, with the columns Source and Target.");
        }
    }

    /** One field alone is no edge, and a title unless an edge names it. */
    private static List<Row> belowTitle(List<Row> rows, Intake intake) {
        if (rows.stream().limit(TableRows.TITLE_ROWS).allMatch(row -> row.cells.size() == 1)) {
            return rows;
        }
        int first = 0;
        while (first < Math.min(rows.size() - 1, TableRows.TITLE_ROWS)
                && rows.get(first).cells.size() == 1
                && isText(rows.get(first))
                && !rows.get(first)
                        .sharesNodeWith(rows.subList(first + 1, rows.size()).stream()
                                .filter(row -> row.cells.size() > 1)
                                .collect(Collectors.toList()))) {
            intake.warn("Skipped line " + rows.get(first++).line + " as a title, since it has only one field.");
        }
        return rows.subList(first, rows.size());
    }

    /** Among rows that join numbers, a comment needs no space after its sign. */
    private static List<Row> withoutRemarks(List<Row> rows, Intake intake) {
        Map<Boolean, List<Row>> byRemark = rows.stream()
                .collect(Collectors.partitioningBy(
                        row -> REMARK.matcher(row.cell(0)).lookingAt()));
        List<Row> others = byRemark.getOrDefault(false, List.of());
        if (others.isEmpty() || !others.stream().allMatch(EdgeListText::joinsNumbers)) {
            return rows;
        }
        byRemark.getOrDefault(true, List.of())
                .forEach(row -> intake.warn("Skipped line " + row.line + " as a comment."));
        return others;
    }

    /** Above rows that all join numbers, words can only be a title or a header. */
    private static List<Row> belowText(List<Row> rows, Intake intake) throws IOException {
        int first = 0;
        while (first < Math.min(rows.size(), TableRows.TITLE_ROWS) && isText(rows.get(first))) {
            first++;
        }
        List<Row> below = rows.subList(first, rows.size());
        if (first == 0 || below.size() <= first || !below.stream().allMatch(EdgeListText::joinsNumbers)) {
            return rows;
        }
        Row last = rows.get(first - 1);
        if (below.get(0).cells.size() == 3 && !WEIGHTS.contains(TableHeader.folded(last.cell(2)))) {
            throw last.fault("It is not clear which two of the three columns are the nodes." + ADVICE);
        }
        intake.warn("Skipped " + (first == 1 ? "line " : "the text down to line ") + last.line
                + " as a title or a header, since all rows below join numbers.");
        return below;
    }

    private static boolean isText(Row row) {
        return !Tokens.isNumber(row.cell(0)) && !Tokens.isNumber(row.cell(1));
    }

    private static boolean joinsNumbers(Row row) {
        return Tokens.isNumber(row.cell(0)) && Tokens.isNumber(row.cell(1));
    }

    private static void warnOfGuesses(List<Row> rows, boolean guessesWeight, Intake intake) {
        Row first = rows.get(0);
        List<Row> others = rows.subList(1, rows.size());
        if (guessesWeight) {
            intake.warn("There is no header, so line " + first.line + " was read as an edge from "
                    + TextFile.quoted(first.cell(0)) + " to " + TextFile.quoted(first.cell(1)) + " with the weight "
                    + first.cell(2) + ", and the others alike.");
        }
        long numbered = others.stream().filter(EdgeListText::joinsNumbers).count();
        if (numbered > 0 && 3 * numbered >= rows.size()) {
            rows.stream()
                    .filter(row -> row.cells.size() > 1 && !joinsNumbers(row))
                    .forEach(row ->
                            intake.warn("Line " + row.line + " was read as an edge from " + TextFile.quoted(row.cell(0))
                                    + " to " + TextFile.quoted(row.cell(1)) + ", though other rows join numbers."));
        } else if (!others.isEmpty() && !first.sharesNodeWith(others)) {
            intake.warn("No header names Source and Target, so line " + first.line + " was read as an edge.");
        }
        if (mayBeCounts(first, others)) {
            intake.warn("Line " + first.line + " was read as an edge, but may give the numbers of nodes and edges."
                    + " If so, delete it.");
        }
    }

    private static boolean mayBeCounts(Row first, List<Row> others) {
        if (others.size() < 2
                || !joinsNumbers(first)
                || !first.cell(first.cells.size() - 1).equals(Integer.toString(others.size()))) {
            return false;
        }
        double nodes = Tokens.number(first.cell(0));
        return others.stream()
                .allMatch(row ->
                        joinsNumbers(row) && Math.max(Tokens.number(row.cell(0)), Tokens.number(row.cell(1))) <= nodes);
    }
}
