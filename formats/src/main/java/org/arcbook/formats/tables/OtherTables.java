package org.arcbook.formats.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcbook.formats.intake.ReadingOptions;

/** Checks the guess that a table lists edges, against the signs of what else it could be. */
final class OtherTables {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
    private static final Pattern ENTRY = Pattern.compile("\\(\\d+, ?\\d+\\)");

    private OtherTables() {}

    static void refuse(List<Row> rows, TableRows table, ReadingOptions options) throws Doubt {
        Row first = rows.get(0);
        List<String> names = ColumnNames.folded(first.cells);
        if (options.header().orElse(true)) {
            if (names.contains("source") || names.contains("target")) {
                throw first.doubt(
                        "A header must name both Source and Target.", Doubt.COLUMNS + ", or give --no-header.");
            }
            if (names.contains("id") && (names.contains("label") || names.contains("name"))) {
                throw first.doubt(
                        "This is a table of nodes.", "Open the table of edges, and add this one with --nodes.");
            }
        }
        if (rows.stream()
                .allMatch(row -> row.width() == 2
                        && row.isNumber(1)
                        && ENTRY.matcher(row.cell(0)).matches())) {
            throw first.doubt(
                    "The rows look like the entries of a sparse matrix, as MATLAB and SciPy print them.",
                    "Write the two nodes without brackets, or give --format edgelist if each pair is one node.");
        }
        Set<String> heads = table.commentedWords();
        if (heads.size() > 1 && rows.stream().anyMatch(row -> heads.contains(row.cell(0)))) {
            throw first.doubt("The comments name nodes, as in an LGL file.", "Give --format lgl or --format edgelist.");
        }
        if (rows.stream().allMatch(row -> row.width() == 2 && !isDecimal(row, 0))
                && rows.stream().anyMatch(row -> isDecimal(row, 1))
                && rows.stream().allMatch(row -> row.isNumber(1))) {
            throw first.doubt(
                    "The second column holds decimals, which look more like values than nodes.", Doubt.FORMAT);
        }
    }

    /** A header may be written as a comment, and the nodes need not come first. */
    static void refuseAgainstComment(Row first, TableRows table) throws Doubt {
        List<String> names = table.commentAbove(first);
        for (int column = 1; names.size() == first.width() && column < names.size() - 1; column++) {
            if (ColumnNames.nameEnds(names.subList(column, column + 2))) {
                throw first.doubt(
                        "The comment above puts the nodes in the columns " + (column + 1) + " and " + (column + 2)
                                + ".",
                        Doubt.COLUMNS + ", by their numbers.");
            }
        }
    }

    private static boolean isDecimal(Row row, int column) {
        return DECIMAL.matcher(row.cell(column)).matches();
    }

    /** Three columns without names need not be two nodes and a weight. */
    static void refuseAsWeighted(List<Row> rows) throws Doubt {
        Row first = rows.get(0);
        if (!rows.stream().allMatch(row -> row.width() == 3 && row.isNumber(2) && !isDecimal(row, 2))
                || EdgeRows.hasSign(first)) {
            return;
        }
        String wayOut = Doubt.COLUMNS + ", by their numbers.";
        if (rows.stream().allMatch(row -> row.isNumber(0) && !row.isNumber(1))) {
            throw first.doubt("The word between two numbers may be a node, or the kind of the edge.", wayOut);
        }
        if (listsEachOther(rows)) {
            throw first.doubt(
                    "The rows may be edges with weights, or nodes with two neighbors each.",
                    "Give --format edgelist or --format adjlist.");
        }
        if (RowNames.areCounted(rows) || (first.beginsQuoted && first.cell(0).equals("1"))) {
            throw first.doubt("The first column may hold nodes, or only count the rows.", wayOut);
        }
    }

    private static boolean listsEachOther(List<Row> rows) {
        Map<String, Row> byHead = new HashMap<>();
        return rows.stream().allMatch(row -> byHead.put(row.cell(0), row) == null)
                && rows.stream()
                        .allMatch(row -> Stream.of(row.cell(1), row.cell(2))
                                .map(byHead::get)
                                .allMatch(other -> other != null && other.cells.lastIndexOf(row.cell(0)) > 0));
    }
}
