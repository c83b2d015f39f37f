package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.tables.TableRows.Row;
import org.arcbook.formats.text.TextFile;

/** The row that names a table's columns, among them those of each edge's two ends. */
final class TableHeader {
    private static final List<String> USUAL = List.of("source target", "from to", "src dst", "node1 node2");
    /** These could be nodes too, so they count only if no row below has them. */
    private static final List<String> OTHER = List.of(
            "source destination",
            "source dest",
            "origin destination",
            "src dest",
            "src tgt",
            "src trg",
            "sourceid targetid",
            "sourcenode targetnode",
            "fromid toid",
            "fromnode tonode",
            "fromnodeid tonodeid",
            "nodea nodeb",
            "vertex1 vertex2",
            "id1 id2",
            "sender receiver",
            "sender recipient",
            "parent child");

    private static final Pattern FILLERS = Pattern.compile("^[#%]|[\\h_.-]");

    /** Among the rows. */
    final int index;

    final int source;
    final int target;
    /** In lower case, without spaces. */
    final List<String> names;

    private TableHeader(int index, List<String> names, String ends) {
        this.index = index;
        this.names = names;
        source = names.indexOf(ends.split(" ", -1)[0]);
        target = names.indexOf(ends.split(" ", -1)[1]);
    }

    static boolean namesEnds(List<String> cells) {
        return USUAL.stream().anyMatch(ends -> new TableHeader(0, folded(cells), ends).isWhole());
    }

    static Optional<TableHeader> find(List<Row> rows) throws IOException {
        for (int index = 0; index < Math.min(rows.size(), TableRows.TITLE_ROWS); index++) {
            List<String> names = folded(rows.get(index).cells);
            for (String ends : USUAL) {
                TableHeader header = new TableHeader(index, names, ends);
                if (header.isWhole()) {
                    return Optional.of(header.unambiguous(rows.get(index)));
                }
            }
            for (String ends : OTHER) {
                TableHeader header = new TableHeader(index, names, ends);
                if (header.isWhole() && header.standsApartIn(rows)) {
                    return Optional.of(header.unambiguous(rows.get(index)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> folded(List<String> cells) {
        return cells.stream().map(TableHeader::folded).collect(Collectors.toList());
    }

    static String folded(String cell) {
        return FILLERS.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private boolean isWhole() {
        return source >= 0 && target >= 0;
    }

    private boolean standsApartIn(List<Row> rows) {
        Row own = rows.get(index);
        List<String> ends = List.of(own.cell(source), own.cell(target));
        return rows.size() > index + 1
                && rows.subList(0, index).stream().allMatch(title -> title.cells.size() != own.cells.size())
                && rows.subList(index + 1, rows.size()).stream()
                        .noneMatch(row -> ends.contains(row.cell(source)) || ends.contains(row.cell(target)));
    }

    private TableHeader unambiguous(Row row) throws IOException {
        for (int end : List.of(source, target)) {
            if (names.lastIndexOf(names.get(end)) != end) {
                throw row.fault("Two columns are called " + TextFile.quoted(row.cell(end)) + ". Rename one.");
            }
        }
        return this;
    }

    /** Whether the choice of the ends was a guess. */
    boolean namesOtherEnds() {
        return !names.get(source).equals("source")
                && USUAL.stream()
                                .filter(ends -> new TableHeader(index, names, ends).isWhole())
                                .count()
                        > 1;
    }

    boolean isRepeatedIn(Row row) {
        return isNamed(row, source) && isNamed(row, target);
    }

    private boolean isNamed(Row row, int column) {
        String cell = row.cell(column);
        return cell.length() >= names.get(column).length() && folded(cell).equals(names.get(column));
    }
}
