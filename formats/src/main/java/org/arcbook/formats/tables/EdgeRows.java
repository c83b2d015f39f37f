package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads rows of two nodes and an optional weight, whose columns have no names. */
final class EdgeRows {
    private static final Map<String, Boolean> DIRECTED_BY_SIGN = Map.of(
            "-", false, "--", false, "\u2013", false, "<->", false, "\u2194", false, "->", true, "-->", true, "\u2192",
            true);

    private final ReadingOptions options;
    private final boolean stated;
    private final Intake intake;
    private final Spellings nodes;

    /** @param stated whether the user or the extension says that these are edges */
    EdgeRows(ReadingOptions options, boolean stated, Intake intake) {
        this.options = options;
        this.stated = stated;
        this.intake = intake;
        nodes = new Spellings(
                intake,
                !stated || (options.format().isEmpty() && options.source().isEmpty()));
    }

    static boolean hasSign(Row row) {
        return row.width() == 3 && DIRECTED_BY_SIGN.containsKey(row.cell(1));
    }

    void read(List<Row> rows) throws IOException {
        if (options.source().isPresent()) {
            readColumns(
                    rows,
                    TableHeader.numbered(options.source().get()),
                    TableHeader.numbered(options.target().orElseThrow()));
        } else if (rows.stream().allMatch(EdgeRows::hasSign)) {
            for (Row row : rows) {
                nodes.edge("", row, 0, 2, DIRECTED_BY_SIGN.getOrDefault(row.cell(1), false));
            }
        } else {
            boolean weighted =
                    rows.get(0).width() == 3 && rows.get(0).dictionary.isEmpty();
            for (Row row : rows) {
                check(row, weighted);
            }
            warnOfGuesses(rows, weighted);
            readColumns(rows, 0, 1);
            new OddEdges(rows, 0, 1, intake).warnOfListedTargets();
        }
    }

    private void readColumns(List<Row> rows, int source, int target) throws IOException {
        boolean weighted =
                Math.max(source, target) < 2 && rows.stream().allMatch(row -> row.width() == 3 && row.isNumber(2));
        for (Row row : rows) {
            EdgeDraft edge = nodes.edge("", row, source, target, false);
            if (weighted) {
                edge.setWeight(Tokens.number(row.cell(2)));
            }
            EdgeData.fill(edge, row.dictionary, intake);
        }
    }

    private static void check(Row row, boolean weighted) throws IOException {
        if (row.width() == 1) {
            throw row.doubt(
                    "The target is missing: " + row.quoted(0) + " stands alone. Each row needs two nodes, parted in the"
                            + " same way, and a remark begins with \"# \".",
                    "If this is no list of edges, say what it is with --format, such as adjlist.");
        }
        if (row.width() != (weighted ? 3 : 2) || (weighted && !row.isNumber(2))) {
            throw row.doubt(
                    "A row needs two nodes, with a weight in every row or in none.",
                    Doubt.COLUMNS + ", or say what the file is with --format, such as adjlist, matrix or sif.");
        }
    }

    private void warnOfGuesses(List<Row> rows, boolean weighted) {
        Row first = rows.get(0);
        if (weighted && !stated) {
            intake.warn("No header names the columns, so line " + first.line + " was read as an edge from "
                    + first.quoted(0) + " to " + first.quoted(1) + " with the weight " + first.cell(2)
                    + ", and the others alike.");
        }
        long numbered = rows.stream().skip(1).filter(Row::joinsNumbers).count();
        if (numbered > 0 && 3 * numbered >= rows.size() && !stated) {
            rows.stream()
                    .filter(row -> !row.joinsNumbers())
                    .forEach(row -> intake.warn("Line " + row.line + " was read as an edge from " + row.quoted(0)
                            + " to " + row.quoted(1) + ", though other rows join numbers."));
        }
    }
}
