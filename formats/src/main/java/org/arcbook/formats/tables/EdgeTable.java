package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.intake.Intake;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads the edges below a header. */
final class EdgeTable {
    /** Markdown and database shells draw one below the header. */
    private static final Pattern UNDERLINE = Pattern.compile(":?--[-+]*+:?");

    private final TableHeader header;
    private final Intake intake;
    private final Spellings nodes;
    private final int id;
    private final int type;
    private final Map<String, Optional<Boolean>> directions = new HashMap<>();

    private EdgeTable(TableHeader header, Intake intake) {
        this.header = header;
        this.intake = intake;
        nodes = new Spellings(intake, !header.directed);
        id = column("id");
        type = column("type");
    }

    static void read(TableHeader header, Intake intake) throws IOException {
        if (header.namesOtherEnds()) {
            intake.warn("Line " + header.row.line + ": Two pairs of columns could be the ends. "
                    + header.row.quoted(header.source) + " and " + header.row.quoted(header.target)
                    + " were taken; to choose, give --source and --target.");
        }
        new EdgeTable(header, intake).read();
    }

    private int column(String name) {
        int column = ColumnNames.folded(header.row.cells).indexOf(name);
        return column == header.source || column == header.target ? -1 : column;
    }

    private Optional<Boolean> direction(Row row) {
        return directions.computeIfAbsent(row.cell(type), EdgeData::direction);
    }

    private void read() throws IOException {
        boolean onlyDirections = header.below.stream()
                .allMatch(row -> row.cell(type).isEmpty() || direction(row).isPresent() || header.isRepeatedIn(row));
        List<Integer> data = IntStream.range(0, header.row.width())
                .filter(column ->
                        column != header.source && column != header.target && !(column == type && onlyDirections))
                .boxed()
                .collect(Collectors.toList());
        List<Row> edges = new ArrayList<>();
        for (Row row : header.below) {
            if (header.isRepeatedIn(row)) {
                intake.warn("Skipped the repeated header on line " + row.line + ".");
            } else if (!edges.isEmpty() || !row.cells.stream().allMatch(UNDERLINE.asMatchPredicate())) {
                read(row, data);
                edges.add(row);
            }
        }
        OddEdges odd = new OddEdges(edges, header.source, header.target, intake);
        data.stream()
                .filter(column -> ColumnNames.isAmount(header.row.cell(column)))
                .findFirst()
                .ifPresent(odd::warnOfZeros);
        odd.warnOfListedTargets();
        odd.warnOfFooter();
    }

    private void read(Row row, List<Integer> data) throws IOException {
        if (row.width() > header.row.width()) {
            throw row.fault("The row has more fields than the header. A field with the separator in it needs quotes.");
        }
        if (row.cell(0).equalsIgnoreCase("id") && row.cell(1).equalsIgnoreCase("label")) {
            throw row.fault("A table of nodes begins. Put it in a file of its own, and add that with --nodes.");
        }
        EdgeDraft edge = nodes.edge(
                row.cell(id), row, header.source, header.target, direction(row).orElse(header.directed));
        for (int column : data) {
            if (!row.cell(column).isEmpty() && !EdgeData.set(edge, header.row.cell(column), row.cell(column), intake)) {
                intake.warn(
                        "Line " + row.line + ": Skipped the weight " + row.quoted(column) + ", which is no number.");
            }
        }
        EdgeData.fill(edge, row.dictionary, intake);
    }
}
