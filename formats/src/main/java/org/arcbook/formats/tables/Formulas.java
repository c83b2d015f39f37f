package org.arcbook.formats.tables;

import java.util.regex.Pattern;
import org.arcbook.formats.text.Tokens;

/** The apostrophe that keeps a spreadsheet from running a cell of a table. */
public final class Formulas {
    /** Such as {@code @alice} or {@code -x}, which can call nothing. */
    private static final Pattern PLAIN_NAME = Pattern.compile(".[\\p{L}\\p{M}\\p{N}_.']++");

    private Formulas() {}

    /** The cell as it is to be written. */
    public static String guarded(String cell) {
        return needsGuard(cell, 0) ? "'" + cell : cell;
    }

    /** Undoes {@link #guarded}. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell, 1) ? cell.substring(1) : cell;
    }

    /** Looks past blanks, which a spreadsheet may drop, and past apostrophes, so that {@code '=1} comes back too. */
    private static boolean needsGuard(String cell, int from) {
        int start = from;
        while (start < cell.length() && (cell.charAt(start) == '\'' || Tokens.isBlank(cell.charAt(start)))) {
            start++;
        }
        if (start == cell.length() || "=+-@".indexOf(cell.charAt(start)) < 0) {
            return false;
        }
        String rest = Tokens.stripped(cell.substring(start));
        return rest.startsWith("=")
                || !(Tokens.isNumber(rest) || PLAIN_NAME.matcher(rest).matches());
    }
}
