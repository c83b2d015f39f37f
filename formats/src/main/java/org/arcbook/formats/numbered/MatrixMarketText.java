package org.arcbook.formats.numbered;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;

/** Reads a Matrix Market file as an adjacency matrix, sparse or dense. */
public final class MatrixMarketText {
    /** Some collections write one percent sign. */
    private static final String MARK = "(?i)[\\s\\h]*+%%?\\h*MatrixMarket";

    private static final Pattern BEGINNING = Pattern.compile(MARK + "\\h+(matrix|vector)");
    private static final Pattern BANNER = Pattern.compile(MARK + "\\h+matrix\\h+(coordinate|array)"
            + "\\h+(pattern|real|double|(?:unsigned-)?integer|complex)"
            + "\\h+(general|symmetric|skew-symmetric|hermitian)\\h*+(\n|$)");

    private final NumberLines lines;
    private final Intake intake;
    private final boolean sparse;
    /** How many numbers make one value. */
    private final int parts;

    private final String symmetry;
    private final boolean general;
    private final long rows;
    private final long columns;

    private MatrixMarketText(String text, Intake intake) throws IOException {
        Matcher banner = BANNER.matcher(text);
        if (!banner.lookingAt()) {
            throw TextFile.faultOnLine(
                    1,
                    "A Matrix Market file begins with a line such as"
                            + " \"%%MatrixMarket matrix coordinate pattern symmetric\".");
        }
        this.intake = intake;
        sparse = banner.group(1).equalsIgnoreCase("coordinate");
        String field = banner.group(2).toLowerCase(Locale.ROOT);
        parts = field.equals("complex") ? 2 : field.equals("pattern") && sparse ? 0 : 1;
        symmetry = banner.group(3).toLowerCase(Locale.ROOT);
        general = symmetry.equals("general");
        lines = new NumberLines(text, "%");
        lines.nextFilled();
        int sizes = sparse ? 3 : 2;
        lines.requireWidth(sizes, sizes, "the numbers of rows" + (sparse ? ", columns and entries" : " and columns"));
        rows = lines.whole(0);
        columns = lines.whole(1);
        if (!general && rows != columns) {
            throw lines.fault("A " + symmetry + " matrix must be square.");
        }
    }

    public static boolean begins(String text) {
        return BEGINNING.matcher(text).lookingAt();
    }

    public static void read(String text, Intake intake) throws IOException {
        new MatrixMarketText(text, intake).matrix();
    }

    private void matrix() throws IOException {
        intake.expect(rows == columns ? rows : rows + columns, sparse ? lines.whole(2) : 0);
        for (long row = 1; row <= rows; row++) {
            intake.node(name("R", row));
        }
        for (long column = 1; column <= columns; column++) {
            intake.node(name("C", column));
        }
        if (rows != columns) {
            intake.warn(
                    "The matrix is not square, so its rows R1, R2, ... and columns C1, C2, ... are different nodes.");
        }
        if (sparse) {
            entries(lines.whole(2));
        } else {
            cells();
        }
        if (lines.nextFilled()) {
            throw lines.fault("The matrix has more entries than its line of sizes says.");
        }
    }

    private void entries(long count) throws IOException {
        boolean below = false;
        boolean above = false;
        for (long entry = 0; entry < count; entry++) {
            if (!lines.nextFilled()) {
                throw lines.fault("The file ends after " + entry + " of its " + count + " entries.");
            }
            lines.requireWidth(2 + parts, 2 + parts, parts == 0 ? "a row and a column" : "a row, a column and a value");
            int row = lines.index(0, rows);
            int column = lines.index(1, columns);
            double value = value(2);
            if (value == 0) {
                intake.warn(
                        "The entry " + row + " " + column + " is stored with the value 0, and was read as an edge.");
            }
            below |= row > column;
            above |= row < column;
            join(row, column, value);
        }
        if (below && above && !general) {
            intake.warn("The matrix is called " + symmetry
                    + ", but has entries on both sides of the diagonal. Each was read as an edge.");
        }
    }

    /** Column by column, and of a symmetric matrix only the lower half. */
    private void cells() throws IOException {
        int skew = symmetry.startsWith("skew") ? 1 : 0;
        for (long column = 1; column <= columns; column++) {
            for (long row = general ? 1 : column + skew; row <= rows; row++) {
                lines.nextFilled();
                lines.requireWidth(parts, parts, "the value of row " + row + " in column " + column);
                if (value(0) != 0) {
                    join(row, column, value(0));
                }
            }
        }
    }

    private double value(int at) throws IOException {
        return parts == 0 ? 1 : parts == 1 ? lines.real(at) : Math.hypot(lines.real(at), lines.real(at + 1));
    }

    private void join(long row, long column, double weight) {
        intake.edge("", name("R", row), name("C", column), general).setWeight(weight);
    }

    private String name(String side, long number) {
        return (rows == columns ? "" : side) + number;
    }
}
