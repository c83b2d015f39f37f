package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;

/**
 * Finds out which kind of table a text is, and has it read. Without its wizard, Gephi's importer turns titles and
 * headers into edges and drops rows in silence.
 */
public final class Tables {
    private static final Pattern REMARK = Pattern.compile("[#%]|//");

    /** What the table is known to be. */
    public enum Kind {
        ANY,
        EDGES,
        MATRIX
    }

    private final TableRows table;
    private final Kind kind;
    private final ReadingOptions options;
    private final Intake intake;

    private Tables(TableRows table, Kind kind, ReadingOptions options, Intake intake) {
        this.table = table;
        this.kind = kind == Kind.ANY && options.source().isPresent() ? Kind.EDGES : kind;
        this.options = options;
        this.intake = intake;
    }

    public static void read(String text, Kind kind, ReadingOptions options, Intake intake) throws IOException {
        TableRows table = new TableRows(text);
        try {
            new Tables(table, kind, options, intake).read();
        } catch (Doubt doubt) {
            throw doubt.about(table.rows);
        }
    }

    private void read() throws IOException {
        if (options.source().isPresent() && options.source().equals(options.target())) {
            throw new Doubt("The sources and the targets are the same column.", "Name two columns.");
        }
        // The nodes of a matrix may be called source and target.
        Optional<TableHeader> known =
                kind == Kind.MATRIX || (kind == Kind.ANY && AdjacencyMatrix.namesRowsAsColumns(table.rows))
                        ? Optional.empty()
                        : TableHeader.find(table.rows, options);
        table.warnOfCommentsBelow(known.map(header -> header.row).orElse(table.rows.get(0)), intake);
        if (known.isPresent()) {
            if (known.get().row.line > table.rows.get(0).line) {
                intake.warn("Skipped the text above the header on line " + known.get().row.line + ".");
            }
            EdgeTable.read(known.get(), intake);
            return;
        }
        List<Row> rows = withoutRemarks(belowTitle(table.rows));
        if (kind == Kind.MATRIX) {
            AdjacencyMatrix.read(rows, options, intake);
        } else if (kind == Kind.EDGES || !AdjacencyMatrix.readIfShown(rows, options, intake)) {
            readEdges(belowText(rows));
        }
    }

    private void readEdges(List<Row> rows) throws IOException {
        if (kind == Kind.ANY) {
            OtherTables.refuse(rows, table, options);
        }
        boolean headed = options.header().isPresent()
                ? options.header().get()
                : new FirstRow(chosenColumns(rows), table.isSpaced(), intake).isHeader();
        Optional<TableHeader> header = headed ? TableHeader.of(rows, options) : Optional.empty();
        if (header.isPresent()) {
            EdgeTable.read(header.get(), intake);
        } else if (rows.size() > 1 || !headed) {
            List<Row> edges = rows.subList(headed ? 1 : 0, rows.size());
            if (kind == Kind.ANY) {
                OtherTables.refuseAsWeighted(edges);
            }
            if (options.source().isEmpty()) {
                OtherTables.refuseAgainstComment(rows.get(0), table);
            }
            new EdgeRows(options, kind == Kind.EDGES, intake).read(edges);
        }
    }

    /** Where the user has given the ends by number, only they can show a header. */
    private List<Row> chosenColumns(List<Row> rows) throws IOException {
        if (options.source().isEmpty() || RowNames.lackTitle(rows)) {
            return rows;
        }
        int source = TableHeader.numbered(options.source().get());
        int target = TableHeader.numbered(options.target().orElseThrow());
        return rows.stream()
                .map(row -> row.with(List.of(row.cell(source), row.cell(target))))
                .collect(Collectors.toList());
    }

    /** One field alone is no edge, and a title unless an edge names it. */
    private List<Row> belowTitle(List<Row> rows) {
        if (rows.stream().limit(TableRows.TITLE_ROWS).allMatch(row -> row.width() == 1)) {
            return rows;
        }
        int first = 0;
        while (rows.get(first).width() == 1
                && rows.get(first).isText()
                && !isNode(rows.get(first).cell(0), rows)) {
            intake.warn("Skipped line " + rows.get(first++).line + " as a title, since it has only one field.");
        }
        return rows.subList(first, rows.size());
    }

    private static boolean isNode(String name, List<Row> rows) {
        return rows.stream().anyMatch(row -> row.width() > 1 && row.cells.contains(name));
    }

    /** Among rows that join numbers, a comment needs no space after its sign. */
    private List<Row> withoutRemarks(List<Row> rows) {
        Map<Boolean, List<Row>> byRemark = rows.stream()
                .collect(Collectors.partitioningBy(
                        row -> REMARK.matcher(row.cell(0)).lookingAt()));
        List<Row> others = byRemark.getOrDefault(false, List.of());
        if (others.isEmpty() || !others.stream().allMatch(Row::joinsNumbers)) {
            return rows;
        }
        byRemark.getOrDefault(true, List.of())
                .forEach(row -> intake.warn("Skipped line " + row.line + " as a comment."));
        return others;
    }

    /** Above rows that all join numbers, words that do not fit the columns can only be a title. */
    private List<Row> belowText(List<Row> rows) {
        int text = (int)
                rows.stream().limit(TableRows.TITLE_ROWS).takeWhile(Row::isText).count();
        List<Row> below = rows.subList(text, rows.size());
        if (text == 0 || below.size() <= text || !below.stream().allMatch(Row::joinsNumbers)) {
            return rows;
        }
        int width = below.get(0).width();
        int first = 0;
        while (first < text
                && (rows.get(first).width() > width
                        || (first < text - 1 && rows.get(first).width() < width))) {
            intake.warn("Skipped line " + rows.get(first++).line + " as a title, since the rows below join numbers.");
        }
        return rows.subList(first, rows.size());
    }
}
