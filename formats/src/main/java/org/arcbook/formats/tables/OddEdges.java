package org.arcbook.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;

/** Warns of rows that were read as edges, but that their author may have meant otherwise. */
final class OddEdges {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum:?");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("['\"]?[,;|\\n] ?['\"]?|^\\[['\"]?|['\"]?]$");

    private final List<Row> rows;
    private final int source;
    private final int target;
    private final Intake intake;

    /** @param rows all read already */
    OddEdges(List<Row> rows, int source, int target, Intake intake) {
        this.rows = rows;
        this.source = source;
        this.target = target;
        this.intake = intake;
    }

    /** A table of all pairs has a 0 where there is no edge. */
    void warnOfZeros(int weight) {
        rows.stream()
                .filter(row -> row.isNumber(weight) && Tokens.number(row.cell(weight)) == 0)
                .findFirst()
                .ifPresent(row -> warn(row, "its value is 0. Remove such rows if they stand for no edge."));
    }

    void warnOfListedTargets() {
        rows.stream()
                .filter(row -> listsNodes(row.cell(target)))
                .findFirst()
                .ifPresent(row -> warn(row, "the target looks like a list. Give each edge a row of its own."));
    }

    private boolean listsNodes(String name) {
        return name.chars().anyMatch(c -> ",;|\n[".indexOf(c) >= 0)
                && BETWEEN_NAMES
                        .splitAsStream(name)
                        .anyMatch(part -> !part.isEmpty() && !part.equals(name) && intake.hasNode(part));
    }

    /** Sheets often go on below their table, with a total, a remark or another table. */
    void warnOfFooter() {
        afterFirstGap()
                .or(() -> rows.stream()
                        .skip(Math.max(1, rows.size() - 1))
                        .filter(this::isTotal)
                        .findFirst())
                .filter(row -> !row.isNumber(source))
                .filter(row ->
                        rows.stream().filter(other -> shareAnEnd(row, other)).count() == 1)
                .ifPresent(row -> warn(row, "it may stand below the table. Remove it and what follows if it does."));
    }

    private Optional<Row> afterFirstGap() {
        for (int i = 1; i < rows.size(); i++) {
            Row above = rows.get(i - 1);
            if (rows.get(i).line > above.line + 1 && above.cells.stream().noneMatch(cell -> cell.contains("\n"))) {
                return i > 1 ? Optional.of(rows.get(i)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private boolean isTotal(Row row) {
        return TOTAL.matcher(row.cell(source)).matches();
    }

    private boolean shareAnEnd(Row row, Row other) {
        return Stream.of(other.cell(source), other.cell(target))
                .anyMatch(end -> end.equals(row.cell(source)) || (!isTotal(row) && end.equals(row.cell(target))));
    }

    private void warn(Row row, String oddity) {
        intake.warn("Line " + row.line + " was read as an edge from " + row.quoted(source) + " to " + row.quoted(target)
                + ", but " + oddity);
    }
}
