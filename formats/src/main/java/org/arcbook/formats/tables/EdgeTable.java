package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.tables.TableRows.Row;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/**
 * Reads a table of edges with a header, and passes on the other kinds of table. Without its wizard, Gephi's importer
 * turns titles and headers into edges and drops rows in silence.
 */
public final class EdgeTable {
    private static final Set<String> NOT_COLUMNS = Set.of("", "id", "type", "weight", "timeset");

    private final Intake intake;
    private final TableHeader header;
    private final List<String> columns;

    private EdgeTable(TableHeader header, Row names, Intake intake) {
        this.header = header;
        this.intake = intake;
        columns = names.cells.stream().map(EdgeTable::column).collect(Collectors.toList());
    }

    public static void read(String text, Intake intake) throws IOException {
        if (NeighbourLists.read(text, intake)) {
            return;
        }
        TableRows table = new TableRows(text);
        List<Row> rows = table.rows;
        Optional<TableHeader> header = TableHeader.find(rows);
        table.warnOfCommentsBelow(rows.get(header.map(found -> found.index).orElse(0)), intake);
        if (header.isPresent()) {
            int index = header.get().index;
            if (index > 0) {
                intake.warn("Skipped the text above the header on line " + rows.get(index).line + ".");
            }
            if (header.get().namesOtherEnds()) {
                Row names = rows.get(index);
                intake.warn("Line " + names.line + ": Two pairs of columns could be the ends. "
                        + TextFile.quoted(names.cell(header.get().source)) + " and "
                        + TextFile.quoted(names.cell(header.get().target))
                        + " were taken; to choose, call a pair Source and Target.");
            }
            new EdgeTable(header.get(), rows.get(index), intake).read(rows.subList(index + 1, rows.size()));
        } else if (!AdjacencyMatrix.read(rows, intake)) {
            EdgeListText.read(rows, intake);
        }
    }

    private static String column(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
    }

    private void read(List<Row> rows) throws IOException {
        Spellings nodes = new Spellings(intake);
        int id = columns.indexOf("id");
        int type = columns.indexOf("type");
        for (Row row : rows) {
            if (row.cells.size() > columns.size()) {
                throw row.fault(
                        "The row has more fields than the header. A field with the separator in it needs quotes.");
            }
            if (header.isRepeatedIn(row)) {
                intake.warn("Skipped the repeated header on line " + row.line + ".");
                continue;
            }
            if (row.cell(0).equalsIgnoreCase("id") && row.cell(1).equalsIgnoreCase("label")) {
                throw row.fault("A table of nodes begins. Keep only the table of edges.");
            }
            boolean directed = !row.cell(type).equalsIgnoreCase("undirected");
            EdgeDraft edge = nodes.edge(row.cell(id), row, header.source, header.target, directed);
            for (int i = 0; i < row.cells.size(); i++) {
                if (i != header.source && i != header.target && !row.cell(i).isEmpty()) {
                    setField(edge, columns.get(i), row, row.cell(i));
                }
            }
        }
    }

    private void setField(EdgeDraft edge, String column, Row row, String value) {
        if (column.equals("label")) {
            edge.setLabel(value);
        } else if (column.equals("weight") && Tokens.isNumber(value)) {
            edge.setWeight(Tokens.number(value));
        } else if (column.equals("weight")) {
            intake.warn(
                    "Line " + row.line + ": Skipped the weight " + TextFile.quoted(value) + ", which is no number.");
        } else if (!NOT_COLUMNS.contains(column)) {
            intake.setValue(edge, column, value);
        }
    }
}
