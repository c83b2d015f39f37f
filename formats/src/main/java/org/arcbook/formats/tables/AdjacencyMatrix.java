package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads a square table with a directed edge for each entry other than 0. */
public final class AdjacencyMatrix {
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private AdjacencyMatrix() {}

    /** Reads nothing, and says so, unless the table shows that it is a matrix. */
    static boolean readIfShown(List<Row> rows, ReadingOptions options, Intake intake) throws IOException {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        boolean named = options.header().orElse(true);
        if (named
                && (namesRowsAsColumns(rows)
                        || (top.cell(0).isEmpty() && top.width() == rows.size() && holdsNumbers(below)))) {
            refuseNumberedEdges(top, below);
            readNamed(top, below, intake);
        } else if (!options.header().orElse(false) && isBare(rows)) {
            readBare(rows, intake);
        } else if (named && namesOnlyColumns(top, below)) {
            readRows(top.cells, top, below, intake);
        } else if (below.size() >= 3 && below.stream().allMatch(row -> row.width() > 2 && isZerosAndOnes(row))) {
            throw top.doubt("The zeros and ones look like a matrix, but do not form one square.", Doubt.FORMAT);
        } else if (isSymmetric(rows) || (named && isSymmetric(below) && !ColumnNames.isData(top.cell(2)))) {
            throw top.doubt("The numbers may be a matrix, or three edges with weights.", Doubt.FORMAT);
        } else {
            return false;
        }
        return true;
    }

    /** The user says that it is one. */
    static void read(List<Row> rows, ReadingOptions options, Intake intake) throws IOException {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        if (!options.header()
                .orElse(top.width() != rows.size() || !top.cells.stream().allMatch(Tokens::isNumber))) {
            readBare(rows, intake);
        } else if (below.isEmpty()) {
            throw top.fault("The matrix has no rows below its header.");
        } else if (!top.cell(0).isEmpty() && top.width() == below.size() && isSquare(below)) {
            readRows(top.cells, top, below, intake);
        } else {
            readNamed(top, below, intake);
        }
    }

    /** A square without names. */
    public static void readBare(List<Row> rows, Intake intake) throws IOException {
        if (!isSquare(rows)) {
            throw rows.get(0).fault("A matrix without names must be a square of numbers.");
        }
        intake.warn("The numbers form a square, and were read as an adjacency matrix of the nodes 1 to " + rows.size()
                + ".");
        readRows(numbers(1, rows.size()), rows.get(0), rows, intake);
    }

    private static void readRows(List<String> names, Row top, List<Row> rows, Intake intake) throws IOException {
        Spellings nodes = new Spellings(intake, false);
        List<String> ids = new ArrayList<>();
        for (String name : names) {
            ids.add(nodes.node(name, top));
        }
        if (ids.contains("") || Set.copyOf(ids).size() < ids.size()) {
            throw top.fault("Each column of the matrix needs a name of its own.");
        }
        for (int i = 0; i < rows.size(); i++) {
            readRow(ids.get(i), rows.get(i), 0, ids, intake);
        }
    }

    /** Two or three edges that pandas or R has numbered form a square too. */
    private static void refuseNumberedEdges(Row top, List<Row> below) throws Doubt {
        List<Row> entries = below.stream()
                .map(row -> row.with(row.cells.subList(1, row.width())))
                .collect(Collectors.toList());
        if (below.size() <= 3
                && below.get(0).isNumber(0)
                && !entries.stream().allMatch(AdjacencyMatrix::isZerosAndOnes)
                && !isSymmetric(entries)) {
            throw top.doubt(
                    "The table may be a small matrix, or numbered edges.",
                    Doubt.COLUMNS + ", or give --format matrix.");
        }
    }

    private static boolean holdsNumbers(List<Row> rows) {
        return rows.stream()
                .allMatch(row -> row.cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || Tokens.isNumber(cell)));
    }

    /** With weights and arcs, only an empty diagonal tells it from a table of data. */
    private static boolean namesOnlyColumns(Row top, List<Row> below) {
        return top.width() == below.size()
                && Set.copyOf(top.cells).size() == top.width()
                && top.cells.stream().noneMatch(name -> name.equalsIgnoreCase("weight"))
                && (isBare(below)
                        || (below.size() > 3 && isSquare(below) && hasEmptyDiagonal(below) && !top.isNumber(0)));
    }

    private static void readNamed(Row top, List<Row> below, Intake intake) throws IOException {
        List<String> ofColumns = new ArrayList<>();
        List<String> ofRows = new ArrayList<>();
        boolean corner = below.stream().allMatch(row -> row.width() <= top.width());
        for (int column = corner ? 1 : 0; column < top.width(); column++) {
            ofColumns.add(top.required(column, "name of a column"));
        }
        for (Row row : below) {
            ofRows.add(row.required(0, "source"));
        }
        if (ofColumns.size() == ofRows.size()
                && IntStream.range(0, below.size()).allMatch(i -> isRsNameFor(ofColumns.get(i), ofRows.get(i)))) {
            ofColumns.clear();
            ofColumns.addAll(ofRows);
        }
        checkNames(top, ofColumns, ofRows, intake);
        Spellings nodes = new Spellings(intake, false);
        for (int i = 0; i < ofColumns.size(); i++) {
            ofColumns.set(i, nodes.node(ofColumns.get(i), top));
        }
        for (Row row : below) {
            readRow(nodes.node(row.cell(0), row), row, 1, ofColumns, intake);
        }
    }

    /** R puts a letter before a column that is a number, and dots for what is no letter. */
    private static boolean isRsNameFor(String column, String row) {
        String dotted = NO_LETTER.matcher(row).replaceAll(".");
        return Stream.of(row, dotted, "V" + row, "X" + dotted).anyMatch(column::equals);
    }

    private static void checkNames(Row top, List<String> ofColumns, List<String> ofRows, Intake intake)
            throws IOException {
        if (ofRows.get(ofRows.size() - 1).matches("(?i)(grand )?total|sum")) {
            intake.warn("Line " + top.line + ": The last row and column look like totals, but were read as a node.");
        }
        Set<String> columns = Set.copyOf(ofColumns);
        Optional<String> stranger =
                ofRows.stream().filter(name -> !columns.contains(name)).findFirst();
        if (stranger.isEmpty()) {
            return;
        }
        if (ofRows.equals(numbers(0, ofRows.size())) || ofRows.equals(numbers(1, ofRows.size()))) {
            throw top.doubt(
                    "The rows are only numbered. In a matrix, they need the names of the columns.",
                    Doubt.COLUMNS + " if these are edges.");
        }
        intake.warn("Line " + top.line + ": No column is called " + TextFile.quoted(stranger.get())
                + " as a row is, so rows and columns with different names were read as different nodes.");
    }

    private static List<String> numbers(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).collect(Collectors.toList());
    }

    /**
     * The corner may hold a word or, as R writes it, be left out. With a number there, the rows could list neighbours,
     * and three columns could be edges with weights.
     */
    static boolean namesRowsAsColumns(List<Row> rows) {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        int corner = top.cells.size() - below.size();
        // Where a sheet leaves the zeros out, its rows end early.
        boolean gaps = corner == 1 && below.stream().anyMatch(row -> row.cells.contains("")) && holdsNumbers(below);
        return below.size() >= 3
                && (corner == 0 || (corner == 1 && !Tokens.isNumber(top.cell(0))))
                && IntStream.range(0, below.size())
                        .allMatch(i ->
                                isRsNameFor(top.cell(corner + i), below.get(i).cell(0))
                                        && (gaps || below.get(i).cells.size() == below.size() + 1));
    }

    /** Nothing but zeros and ones; or symmetric, with zeros on the diagonal, and too wide for edges with weights. */
    public static boolean isBare(List<Row> rows) {
        return rows.size() >= 3
                && isSquare(rows)
                && (rows.stream().allMatch(AdjacencyMatrix::isZerosAndOnes) || (rows.size() > 3 && isSymmetric(rows)));
    }

    private static boolean isSquare(List<Row> rows) {
        return rows.stream()
                .allMatch(
                        row -> row.width() == rows.size() && row.cells.stream().allMatch(Tokens::isNumber));
    }

    private static boolean hasEmptyDiagonal(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> Tokens.number(rows.get(i).cell(i)) == 0);
    }

    private static boolean isSymmetric(List<Row> rows) {
        return rows.size() >= 3
                && isSquare(rows)
                && hasEmptyDiagonal(rows)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> IntStream.range(0, i)
                                .allMatch(j ->
                                        rows.get(i).cell(j).equals(rows.get(j).cell(i))));
    }

    private static boolean isZerosAndOnes(Row row) {
        return row.cells.stream()
                .allMatch(cell -> Tokens.isNumber(cell) && (Tokens.number(cell) == 0 || Tokens.number(cell) == 1));
    }

    private static String inDigits(String entry, boolean diagonal) {
        if (entry.isEmpty() || entry.equalsIgnoreCase("false") || (diagonal && entry.matches("-|NA"))) {
            return "0";
        }
        return entry.equalsIgnoreCase("true") ? "1" : entry;
    }

    private static void readRow(String source, Row row, int first, List<String> targets, Intake intake)
            throws IOException {
        for (int column = first; column < row.cells.size(); column++) {
            boolean diagonal = column - first < targets.size()
                    && targets.get(column - first).equals(source);
            String value = inDigits(row.cell(column), diagonal);
            if (column - first >= targets.size() || !Tokens.isNumber(value)) {
                throw row.fault(TextFile.quoted(value) + " does not belong in this adjacency matrix.");
            }
            if (value.equals("-1")) {
                intake.warn("Line " + row.line + ": -1 was read as an edge. If it stands for none, write 0.");
            }
            if (Tokens.number(value) != 0) {
                intake.edge("", source, targets.get(column - first), true).setWeight(Tokens.number(value));
            }
        }
    }
}
