package org.arcbook.drawing.columns;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Date;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one cell. Many formats have only text, so text counts as a number or a date where it looks like one. */
final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ]\\d\\d:.+)?)?");
    private static final double DAY = 86_400_000;

    private Cells() {}

    /** Empty for an empty cell. */
    static String text(@Nullable Object cell) {
        if (cell instanceof Double || cell instanceof Float) {
            return Double.isFinite(((Number) cell).doubleValue())
                    ? new BigDecimal(cell.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        if (cell != null && cell.getClass().isArray()) {
            String listed = Arrays.deepToString(new Object[] {cell});
            return listed.substring(2, listed.length() - 2);
        }
        return cell == null
                ? ""
                : (cell instanceof Date ? ((Date) cell).toInstant() : cell)
                        .toString()
                        .strip();
    }

    /** NaN if the text is no number. */
    static double number(String text) {
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The days since 1970, or NaN if the text is no ISO date. */
    static double day(String text) {
        if (!DATE.matcher(text).matches()) {
            return Double.NaN;
        }
        try {
            if (text.length() <= "1970-01-01".length()) {
                return (double) LocalDate.parse(text.length() == "1970-01".length() ? text + "-01" : text)
                        .toEpochDay();
            }
            String iso = text.replace(' ', 'T');
            Instant instant = iso.matches(".*T.*[-+Z].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
            return instant.toEpochMilli() / DAY;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }
}
