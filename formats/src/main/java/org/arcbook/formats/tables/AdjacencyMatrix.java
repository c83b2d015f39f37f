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
import org.arcbook.formats.tables.TableRows.Row;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads a square table with a directed edge for each entry other than 0. */
final class AdjacencyMatrix {
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private AdjacencyMatrix() {}

    /** Reads nothing, and says so, if the table is another kind. */
    static boolean read(List<Row> rows, Intake intake) throws IOException {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        if ((top.cell(0).isEmpty() && top.cells.size() == rows.size()) || namesTheRows(top, below)) {
            readNamed(top, below, intake);
            return true;
        }
        if (!isBare(rows)) {
            if (below.size() >= 3 && below.stream().allMatch(row -> row.cells.size() > 2 && isZerosAndOnes(row))) {
                throw top.fault(
                        "The zeros and ones look like a matrix, but do not form one square. Give it no header, or"
                                + " the names of both its rows and its columns.");
            }
            return false;
        }
        intake.warn("The numbers form a square, and were read as an adjacency matrix of the nodes 1 to " + rows.size()
                + ".");
        List<String> names = numbers(1, rows.size());
        names.forEach(intake::node);
        for (int i = 0; i < rows.size(); i++) {
            readRow(names.get(i), rows.get(i), 0, names, intake);
        }
        return true;
    }

    private static void readNamed(Row top, List<Row> below, Intake intake) throws IOException {
        List<String> ofColumns = new ArrayList<>();
        List<String> ofRows = new ArrayList<>();
        for (Row row : below) {
            ofColumns.add(top.required(top.cells.size() - below.size() + ofRows.size(), "name of a column"));
            ofRows.add(row.required(0, "source"));
        }
        if (IntStream.range(0, below.size()).allMatch(i -> isRsNameFor(ofColumns.get(i), ofRows.get(i)))) {
            ofColumns.clear();
            ofColumns.addAll(ofRows);
        }
        checkNames(top, ofColumns, ofRows, intake);
        Spellings nodes = new Spellings(intake);
        ofColumns.replaceAll(name -> nodes.node(name, top));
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
            throw top.fault("The rows are only numbered. In a matrix, give them the names of the columns; in a table of"
                    + " edges, call two columns Source and Target.");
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
    private static boolean namesTheRows(Row top, List<Row> below) {
        int corner = top.cells.size() - below.size();
        return below.size() >= 3
                && (corner == 0 || (corner == 1 && !Tokens.isNumber(top.cell(0))))
                && IntStream.range(0, below.size())
                        .allMatch(i ->
                                isRsNameFor(top.cell(corner + i), below.get(i).cell(0))
                                        && below.get(i).cells.size() == below.size() + 1);
    }

    /** Nothing but zeros and ones; or symmetric, with zeros on the diagonal, and too wide for edges with weights. */
    private static boolean isBare(List<Row> rows) {
        int size = rows.size();
        if (size < 3
                || !rows.stream()
                        .allMatch(row ->
                                row.cells.size() == size && row.cells.stream().allMatch(Tokens::isNumber))) {
            return false;
        }
        return rows.stream().allMatch(AdjacencyMatrix::isZerosAndOnes)
                || (size > 3
                        && IntStream.range(0, size)
                                .allMatch(i -> Tokens.number(rows.get(i).cell(i)) == 0
                                        && IntStream.range(0, i)
                                                .allMatch(j -> rows.get(i)
                                                        .cell(j)
                                                        .equals(rows.get(j).cell(i)))));
    }

    private static boolean isZerosAndOnes(Row row) {
        return row.cells.stream()
                .allMatch(cell -> Tokens.isNumber(cell) && (Tokens.number(cell) == 0 || Tokens.number(cell) == 1));
    }

    private static void readRow(String source, Row row, int first, List<String> targets, Intake intake)
            throws IOException {
        for (int column = first; column < row.cells.size(); column++) {
            String value = row.cell(column).isEmpty() ? "0" : row.cell(column);
            if (column - first >= targets.size() || !Tokens.isNumber(value)) {
                throw row.fault(TextFile.quoted(value) + " does not belong in this adjacency matrix.");
            }
            if (Tokens.number(value) != 0) {
                intake.edge("", source, targets.get(column - first), true).setWeight(Tokens.number(value));
            }
        }
    }
}
