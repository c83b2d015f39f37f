package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file could mean more than one graph, or is not what it was taken for. The user's word can settle it. */
public final class Doubt extends IOException {
    static final String HEADER = "Give --header or --no-header.";
    static final String COLUMNS = "Name the columns of the nodes with --source and --target";
    static final String FORMAT = "Say what the file is with --format, such as edgelist, adjlist or matrix.";

    private static final long serialVersionUID = 1;
    private static final int ROWS_SHOWN = 8;

    private final String finding;
    private String[][] firstRows = {};

    Doubt(String finding, String wayOut) {
        super(finding + " " + wayOut);
        this.finding = finding;
    }

    /** The doubt behind a fault, if there is one. */
    public static Optional<Doubt> behind(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .filter(Doubt.class::isInstance)
                .map(Doubt.class::cast)
                .findFirst();
    }

    /** The line and what is unclear there, without the flags that would settle it. */
    public String finding() {
        return finding;
    }

    /** The cells with which the table begins. Empty if the file is no table. */
    public List<List<String>> firstRows() {
        return Stream.of(firstRows).map(List::of).collect(Collectors.toList());
    }

    Doubt about(List<Row> rows) {
        firstRows = rows.stream()
                .limit(ROWS_SHOWN)
                .map(row -> row.cells.toArray(String[]::new))
                .toArray(String[][]::new);
        return this;
    }
}
