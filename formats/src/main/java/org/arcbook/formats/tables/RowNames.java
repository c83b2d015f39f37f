package org.arcbook.formats.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first column in which R and pandas name or number the rows. */
final class RowNames {
    private static final Pattern TITLE = Pattern.compile("|x|id|index|unnamed:0|rownames?|edge(id)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");
    /** Fewer rows are numbered from 1 by chance. */
    private static final int TELLING = 4;

    private RowNames() {}

    /** Whether each row has one cell more than the header, as R's write.table leaves it. */
    static boolean lackTitle(List<Row> table) {
        return table.size() > 1
                && table.stream()
                        .skip(1)
                        .allMatch(row -> row.width() == table.get(0).width() + 1);
    }

    static Row withCorner(Row header) {
        return header.with(Stream.concat(Stream.of(""), header.cells.stream()).collect(Collectors.toList()));
    }

    /** The header with each name above its column. */
    static Row aligned(List<Row> table) throws Doubt {
        Row header = table.get(0);
        if (!lackTitle(table)) {
            return header;
        }
        if (areShown(table)) {
            return withCorner(header);
        }
        throw table.get(1)
                .doubt(
                        "The row has more fields than the header, so it is not clear which are the nodes.",
                        Doubt.COLUMNS + ", by their numbers. A field with the separator in it needs quotes.");
    }

    /** Whether the cell that the header lacks is the first, and not the last. */
    static boolean areShown(List<Row> table) {
        List<Row> below = table.subList(1, table.size());
        if (!lackTitle(table)) {
            return false;
        }
        boolean quoted = table.stream().allMatch(row -> row.beginsQuoted);
        return areDistinctNumbers(below)
                ? quoted || below.stream().noneMatch(row -> row.isNumber(1)) || areCounted(below)
                : quoted && below.stream().allMatch(row -> row.cell(0).equals(row.cell(1)));
    }

    /** Under an id there may be nodes too, so it counts only before a pair of names. */
    static boolean areIn(Row header, List<Row> below) {
        return header.width() > 2
                && TITLE.matcher(ColumnNames.folded(header.cell(0))).matches()
                && (header.cell(0).isEmpty() || ColumnNames.arePair(header.cell(1), header.cell(2)))
                && areDistinctNumbers(below);
    }

    private static boolean areDistinctNumbers(List<Row> rows) {
        return rows.stream()
                        .map(row -> row.cell(0))
                        .filter(WHOLE.asMatchPredicate())
                        .distinct()
                        .count()
                == rows.size();
    }

    /** Whether the first column counts the rows, and not as the nodes of a path or a cycle do. */
    static boolean areCounted(List<Row> rows) {
        int start = rows.get(0).cell(0).equals("0") ? 0 : 1;
        boolean path = IntStream.range(1, rows.size())
                .allMatch(i -> rows.get(i - 1).cell(1).equals(rows.get(i).cell(0)));
        return !path
                && (rows.size() >= TELLING
                        || rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1))))
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(start + i)));
    }
}
