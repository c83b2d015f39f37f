package org.arcbook.gephi.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.gephi.reading.TableRows.Row;

/** Reads the tables that have a row for each node. Each method reads nothing, and says so, if the table is another kind. */
final class Adjacency {
    private Adjacency() {}

    static boolean readMatrix(List<Row> rows, Intake intake) throws IOException {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        if ((top.cell(0).isEmpty() && top.cells.size() == rows.size()) || namesTheRows(top, below)) {
            List<String> names = new ArrayList<>();
            Spellings nodes = new Spellings(intake);
            for (int column = top.cells.size() - below.size(); column < top.cells.size(); column++) {
                names.add(nodes.node(top.required(column, "name of a column"), top));
            }
            for (Row row : below) {
                if (row.cells.size() > 1) {
                    readRow(nodes.node(row.required(0, "source"), row), row, 1, names, intake);
                }
            }
            return true;
        }
        if (!isBareMatrix(rows)) {
            return false;
        }
        intake.warn("The numbers form a square, and were read as an adjacency matrix of the nodes 1 to " + rows.size()
                + ".");
        List<String> names = IntStream.rangeClosed(1, rows.size())
                .mapToObj(Integer::toString)
                .collect(Collectors.toList());
        names.forEach(intake::node);
        for (int i = 0; i < rows.size(); i++) {
            readRow(names.get(i), rows.get(i), 0, names, intake);
        }
        return true;
    }

    /** The corner may hold a word or, as R writes it, be left out. Three columns could be edges with weights. */
    private static boolean namesTheRows(Row top, List<Row> below) {
        int corner = top.cells.size() - below.size();
        return below.size() >= 3
                && (corner == 0 || corner == 1)
                && IntStream.range(0, below.size())
                        .allMatch(i -> below.get(i).cell(0).equals(top.cell(corner + i))
                                && below.get(i).cells.size() == below.size() + 1);
    }

    /** With zeros on the diagonal, or with nothing but zeros and ones. */
    private static boolean isBareMatrix(List<Row> rows) {
        if (rows.size() < 3
                || !rows.stream()
                        .allMatch(row -> row.cells.size() == rows.size()
                                && row.cells.stream().allMatch(TableRows::isNumber))) {
            return false;
        }
        return rows.stream()
                        .flatMap(row -> row.cells.stream())
                        .mapToDouble(TableRows::number)
                        .allMatch(x -> x == 0 || x == 1)
                || IntStream.range(0, rows.size())
                        .allMatch(i -> TableRows.number(rows.get(i).cell(i)) == 0);
    }

    private static void readRow(String source, Row row, int first, List<String> targets, Intake intake)
            throws IOException {
        for (int column = first; column < row.cells.size(); column++) {
            String value = row.cell(column).isEmpty() ? "0" : row.cell(column);
            if (column - first >= targets.size() || !TableRows.isNumber(value)) {
                throw row.fault(TextFile.quoted(value) + " does not belong in this adjacency matrix.");
            }
            if (TableRows.number(value) != 0) {
                intake.edge("", source, targets.get(column - first), true).setWeight(TableRows.number(value));
            }
        }
    }

    /** Rows such as {@code 1: 2 3 4}. An edge that both of its ends list is read once. */
    static boolean readLists(List<Row> rows, Intake intake) throws IOException {
        if (!rows.stream()
                .allMatch(row -> row.cell(0).matches("[^:]+:") || row.cell(1).equals(":"))) {
            return false;
        }
        Spellings nodes = new Spellings(intake);
        List<String> heads = new ArrayList<>();
        for (Row row : rows) {
            String head = row.cell(0).replaceFirst(":$", "");
            if (intake.hasNode(head)) {
                throw row.fault(TextFile.quoted(head) + " has a second list. Put each graph in a file of its own.");
            }
            heads.add(nodes.node(head, row));
        }
        Map<List<String>, Integer> unanswered = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (String cell : row.cells.subList(row.cell(1).equals(":") ? 2 : 1, row.cells.size())) {
                String neighbour = nodes.node(cell.replaceFirst("(?<=.)[,;]$", ""), row);
                List<String> back = List.of(neighbour, heads.get(i));
                if (!neighbour.equals(heads.get(i)) && unanswered.getOrDefault(back, 0) > 0) {
                    unanswered.merge(back, -1, Integer::sum);
                } else {
                    unanswered.merge(List.of(heads.get(i), neighbour), 1, Integer::sum);
                    intake.edge("", heads.get(i), neighbour, false);
                }
            }
        }
        return true;
    }
}
