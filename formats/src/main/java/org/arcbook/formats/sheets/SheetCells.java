package org.arcbook.formats.sheets;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.XmlElement;
import org.arcbook.formats.text.XmlText;

/** Writes the cells of a worksheet as CSV, one row at a time. */
final class SheetCells {
    private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})\\d{1,7}");
    private static final Pattern INDEX = Pattern.compile("\\d{1,7}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][-+]?\\d{1,2})?");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /** As many digits as a spreadsheet shows. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    private final List<String> strings;
    private final List<Boolean> dateStyles;
    private final LocalDate dayZero;

    SheetCells(List<String> strings, List<Boolean> dateStyles, boolean countsFrom1904) {
        this.strings = strings;
        this.dateStyles = dateStyles;
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The texts that cells share. */
    static List<String> strings(String xml) throws IOException {
        List<String> strings = new ArrayList<>();
        XmlText.forEach(xml, "si", item -> strings.add(textOf(item)));
        return strings;
    }

    /** Without the hints on pronunciation, which are texts too. */
    private static String textOf(XmlElement item) {
        String text = Stream.concat(Stream.of(item), item.children("r").stream())
                .flatMap(run -> run.children("t").stream())
                .map(XmlElement::rawText)
                .collect(Collectors.joining());
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    String table(String xml) throws IOException {
        Lines table = new Lines();
        XmlText.forEach(xml, "row", row -> write(row, table));
        return table.text.toString();
    }

    private static final class Lines {
        final StringBuilder text = new StringBuilder();
        long next = 1;
    }

    private void write(XmlElement row, Lines table) throws IOException {
        long number = INDEX.matcher(row.attribute("r")).matches() ? Long.parseLong(row.attribute("r")) : table.next;
        for (; table.next < number; table.next++) {
            table.text.append('\n');
        }
        int column = -1;
        int written = 0;
        for (XmlElement cell : row.children("c")) {
            Matcher place = PLACE.matcher(cell.attribute("r"));
            column = place.matches()
                    ? place.group(1).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1
                    : column + 1;
            String value = valueOf(cell, number).replace("\r\n", "\n").replace('\r', '\n');
            if (!value.isBlank()) {
                if (column < written) {
                    throw TextFile.faultOnLine(number, "The workbook is damaged: its cells are out of order.");
                }
                // Each cell ends in a comma, so that even one column shows the separator.
                table.text.append(",".repeat(column - written));
                table.text.append('"').append(value.replace("\"", "\"\"")).append("\",");
                table.next += value.chars().filter(c -> c == '\n').count();
                written = column + 1;
                ReadingLimits.checkBytes(2L * table.text.length());
            }
        }
        table.text.append('\n');
        table.next++;
    }

    private String valueOf(XmlElement cell, long row) throws IOException {
        String value = cell.textOf("v");
        String type = cell.attribute("t");
        if (value.isEmpty() && !type.equals("str") && !cell.children("f").isEmpty()) {
            throw TextFile.faultOnLine(
                    row,
                    "The formula in " + cell.attribute("r")
                            + " has no value. Open the file in a spreadsheet and save it.");
        }
        if (type.equals("inlineStr")) {
            return cell.children("is").stream().map(SheetCells::textOf).collect(Collectors.joining());
        }
        if (value.isEmpty()) {
            return "";
        }
        if (type.equals("s")) {
            if (!INDEX.matcher(value).matches() || Integer.parseInt(value) >= strings.size()) {
                throw TextFile.faultOnLine(row, "The workbook is damaged: a cell's text is missing.");
            }
            return strings.get(Integer.parseInt(value));
        }
        if (type.equals("b")) {
            return value.equals("1") ? "TRUE" : "FALSE";
        }
        return (type.isEmpty() || type.equals("n")) && NUMBER.matcher(value).matches()
                ? shown(new BigDecimal(value).stripTrailingZeros(), cell.attribute("s"))
                : value;
    }

    private String shown(BigDecimal number, String style) {
        int index = INDEX.matcher(style).matches() ? Integer.parseInt(style) : 0;
        double days = number.doubleValue();
        if (index < dateStyles.size() && dateStyles.get(index) && days >= 1 && days <= LAST_DAY) {
            LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
            return number.scale() > 0 ? time.toString() : time.toLocalDate().toString();
        }
        return (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
    }
}
