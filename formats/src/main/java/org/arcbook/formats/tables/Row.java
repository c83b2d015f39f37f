package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.List;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** A row of a table. Its last cell is not empty. */
public final class Row {
    public final long line;
    public final List<String> cells;
    /** The dictionary with which NetworkX ends a row, or nothing. */
    public final String dictionary;

    final boolean beginsQuoted;

    public Row(long line, List<String> cells) {
        this(line, cells, "", false);
    }

    Row(long line, List<String> cells, String dictionary, boolean beginsQuoted) {
        this.line = line;
        this.cells = cells;
        this.dictionary = dictionary;
        this.beginsQuoted = beginsQuoted;
    }

    Row with(List<String> others) {
        return new Row(line, others, dictionary, beginsQuoted);
    }

    public int width() {
        return cells.size();
    }

    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String required(int column, String role) throws IOException {
        if (cell(column).isEmpty()) {
            throw fault("The " + role + " is missing.");
        }
        return cell(column);
    }

    String quoted(int column) {
        return TextFile.quoted(cell(column));
    }

    boolean isNumber(int column) {
        return Tokens.isNumber(cell(column));
    }

    boolean joinsNumbers() {
        return isNumber(0) && isNumber(1);
    }

    boolean isText() {
        return !isNumber(0) && !isNumber(1);
    }

    public IOException fault(String message) {
        return TextFile.faultOnLine(line, message);
    }

    public Doubt doubt(String finding, String wayOut) {
        return new Doubt("Line " + line + ": " + finding, wayOut);
    }
}
