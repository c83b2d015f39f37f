package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;

/** The row that names a table's columns, among them those of each edge's two ends. */
final class TableHeader {
    /** With an empty first cell above the names of the rows, if they have any. */
    final Row row;

    final List<Row> below;
    final int source;
    final int target;
    final boolean directed;

    private TableHeader(Row row, List<Row> below, int source, int target, boolean directed) {
        this.row = row;
        this.below = below;
        this.source = source;
        this.target = target;
        this.directed = directed;
    }

    /** The first row that has the names which the user gave for the ends, or names that only ends have. */
    static Optional<TableHeader> find(List<Row> rows, ReadingOptions options) throws IOException {
        if (!options.header().orElse(true)) {
            return Optional.empty();
        }
        String source = options.source().orElse("");
        String target = options.target().orElse("");
        boolean byName = !source.isEmpty() && !(isCount(source) && isCount(target));
        for (int index = 0; index < Math.min(rows.size(), TableRows.TITLE_ROWS); index++) {
            List<Row> table = rows.subList(index, rows.size());
            Optional<List<String>> ends = byName
                    ? Optional.of(List.of(source, target)).filter(names -> has(table.get(0), names))
                    : knownEnds(rows, index);
            if (ends.isPresent()) {
                if (!byName && !source.isEmpty()) {
                    return of(table, options);
                }
                TableHeader header = named(table, ends.get());
                if (!options.describesTable()) {
                    header.refuseAmongEdges();
                }
                return Optional.of(header);
            }
        }
        if (byName) {
            throw rows.get(0)
                    .doubt(
                            "No header has the columns " + TextFile.quoted(source) + " and " + TextFile.quoted(target)
                                    + ". This row has " + Phrases.some(rows.get(0).cells, TableRows.TITLE_ROWS) + ".",
                            "Give two of its names, or two numbers from 1.");
        }
        return Optional.empty();
    }

    private static boolean isCount(String column) {
        return column.matches("[1-9]\\d{0,8}");
    }

    /** The column that the user has given by its number. */
    static int numbered(String column) throws IOException {
        if (!isCount(column)) {
            throw new IOException(
                    "Without a header, a column is a number from 1, not " + TextFile.quoted(column) + ".");
        }
        return Integer.parseInt(column) - 1;
    }

    private static boolean has(Row row, List<String> names) {
        return ColumnNames.folded(row.cells).containsAll(ColumnNames.folded(names));
    }

    private static Optional<List<String>> knownEnds(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (!row.dictionary.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = ColumnNames.folded(row.cells);
        return Stream.concat(ColumnNames.USUAL_ENDS.stream(), ColumnNames.OTHER_ENDS.stream())
                .map(ends -> List.of(ends.split(" ", -1)))
                .filter(names::containsAll)
                .filter(ends -> ColumnNames.nameEnds(ends)
                        || standsApart(rows, index, names.indexOf(ends.get(0)), names.indexOf(ends.get(1))))
                .findFirst();
    }

    private static boolean standsApart(List<Row> rows, int index, int source, int target) {
        Row own = rows.get(index);
        List<String> ends = List.of(own.cell(source), own.cell(target));
        return rows.size() > index + 1
                && rows.subList(0, index).stream().allMatch(title -> title.width() != own.width())
                && rows.subList(index + 1, rows.size()).stream()
                        .noneMatch(row -> ends.contains(row.cell(source)) || ends.contains(row.cell(target)));
    }

    private static TableHeader named(List<Row> table, List<String> ends) throws IOException {
        Row row = RowNames.aligned(table);
        List<Row> below = table.subList(1, table.size());
        List<String> names = ColumnNames.folded(row.cells);
        List<String> wanted = ColumnNames.folded(ends);
        for (String end : wanted) {
            if (names.lastIndexOf(end) != names.indexOf(end)) {
                throw row.doubt(
                        "Two columns are called " + row.quoted(names.indexOf(end)) + ".",
                        Doubt.COLUMNS + ", by their numbers.");
            }
        }
        return new TableHeader(row, below, names.indexOf(wanted.get(0)), names.indexOf(wanted.get(1)), true);
    }

    /** In a list of edges without a header, nodes may be called source and target. */
    private void refuseAmongEdges() throws Doubt {
        if (row.width() == 2 && isNodeBelow(source) && isNodeBelow(target)) {
            throw row.doubt(
                    "This may be a header, but " + row.quoted(source) + " and " + row.quoted(target)
                            + " are nodes below.",
                    Doubt.HEADER);
        }
    }

    private boolean isNodeBelow(int column) {
        return below.stream().anyMatch(edge -> edge.cells.contains(row.cell(column)) && !isRepeatedIn(edge));
    }

    /** The first row is a header. Empty if it says nothing about the columns, which are then those of a plain list. */
    static Optional<TableHeader> of(List<Row> table, ReadingOptions options) throws IOException {
        List<Row> below = table.subList(1, table.size());
        if (options.source().isPresent()) {
            int source = numbered(options.source().get());
            int target = numbered(options.target().orElseThrow());
            boolean rowNames = Math.min(source, target) > 0 && RowNames.lackTitle(table);
            Row row = rowNames ? RowNames.withCorner(table.get(0)) : table.get(0);
            return below.stream().anyMatch(other -> other.width() > row.width())
                    ? Optional.empty()
                    : Optional.of(new TableHeader(row, below, source, target, true));
        }
        if (table.get(0).isNumber(0) && !ColumnNames.areCounted(table.get(0))) {
            return Optional.empty();
        }
        Row row = RowNames.aligned(table);
        int first = RowNames.areIn(row, below) ? 1 : 0;
        Row names = row.with(row.cells.subList(first, row.width()));
        boolean counted = names.width() > 2 && ColumnNames.areCounted(names);
        if (counted && first == 0) {
            return Optional.empty();
        }
        TableHeader header = new TableHeader(
                row, below, first, first + 1, ColumnNames.areDirectedPair(names.cell(0), names.cell(1)));
        if (!(counted ? header.hasOnlyWeights() : header.areEnds(names)) || header.couldBeMatrix()) {
            throw row.doubt(
                    "It is not clear which two columns are the nodes.", Doubt.COLUMNS + ", or give --format matrix.");
        }
        return Optional.of(header);
    }

    private boolean hasOnlyWeights() {
        return row.width() == target + 2 && below.stream().allMatch(edge -> edge.isNumber(target + 1));
    }

    /** A pair of names, or the only two that could be ends. Words beside numbers are rather a table of nodes. */
    private boolean areEnds(Row names) {
        return ColumnNames.arePair(names.cell(0), names.cell(1))
                || (names.width() >= 2
                        && !names.cell(0).isEmpty()
                        && !ColumnNames.isData(names.cell(1))
                        && names.cells.stream().skip(2).allMatch(ColumnNames::isData)
                        && holdsNumbers(source) == holdsNumbers(target));
    }

    private boolean holdsNumbers(int column) {
        return below.stream().allMatch(edge -> edge.isNumber(column));
    }

    private boolean couldBeMatrix() {
        return below.size() > 1
                && below.stream()
                        .allMatch(edge -> edge.cell(source).matches("[01]")
                                && edge.cell(target).matches("[01]"));
    }

    /** Whether the choice of the ends was a guess. */
    boolean namesOtherEnds() {
        return !ColumnNames.folded(row.cell(source)).equals("source")
                && ColumnNames.nameEnds(List.of(row.cell(source), row.cell(target)))
                && ColumnNames.nameEnds(IntStream.range(0, row.width())
                        .filter(column -> column != source && column != target)
                        .mapToObj(row::cell)
                        .collect(Collectors.toList()));
    }

    boolean isRepeatedIn(Row other) {
        return isNamed(other, source) && isNamed(other, target);
    }

    /** Only a word that a header usually has: under u and v or 0 and 1, the same row is an edge. */
    private boolean isNamed(Row other, int column) {
        String cell = other.cell(column);
        return directed
                && cell.length() > 1
                && Math.abs(cell.length() - row.cell(column).length()) < 2
                && ColumnNames.folded(cell).equals(ColumnNames.folded(row.cell(column)));
    }
}
