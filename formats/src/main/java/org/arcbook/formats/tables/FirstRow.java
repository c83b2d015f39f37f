package org.arcbook.formats.tables;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;

/** Weighs whether a table's first row is a header or an edge, where no known names tell. */
final class FirstRow {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    /** Such as R1, which names a node as often as a column. R itself calls columns V1 and X1. */
    private static final Pattern CODE = Pattern.compile("(?![VX]\\d)\\p{L}\\d+");

    private final Row first;
    private final List<Row> below;
    private final boolean spaced;
    private final Intake intake;

    FirstRow(List<Row> rows, boolean spaced, Intake intake) {
        first = rows.get(0);
        below = rows.subList(1, rows.size());
        this.spaced = spaced;
        this.intake = intake;
    }

    boolean isHeader() throws Doubt {
        if (below.isEmpty()
                && isPair()
                && first.isText()
                && !areLetters()
                && !CODE.matcher(first.cell(0)).matches()) {
            throw first.doubt("The only row may be a header or an edge.", Doubt.HEADER);
        }
        if (below.isEmpty() || first.width() == 1 || !first.dictionary.isEmpty() || EdgeRows.hasSign(first)) {
            return false;
        }
        if (first.cell(0).isEmpty()) {
            return first.width() > 2
                    && below.stream().noneMatch(row -> row.cell(0).isEmpty());
        }
        if (first.joinsNumbers()) {
            return areNumbersAHeader();
        }
        // V1 and V2 may stand above the nodes v1 and v2.
        BiPredicate<String, String> same = isPair() ? String::equals : String::equalsIgnoreCase;
        if (namesBelow().anyMatch(name -> same.test(name, first.cell(0)) || same.test(name, first.cell(1)))) {
            if (isPair() && !isSpelledLikeNodes() && !isLetters("(?i)a b|b a")) {
                warnOfEdge();
            }
            return false;
        }
        return areStrangersAHeader();
    }

    /** The first two cells occur nowhere else. */
    private boolean areStrangersAHeader() throws Doubt {
        if (first.width() > 2 && first.isNumber(first.width() - 1)) {
            return false;
        }
        if (first.isText() && IntStream.range(0, first.width()).anyMatch(this::isWordAboveNumbers)) {
            return header();
        }
        if (first.isNumber(0)
                || first.isNumber(1)
                || isSpelledLikeNodes()
                || (areLetters() && (!isPair() || isLetters("(?i)a b|b a")))) {
            warnOfEdge();
            return false;
        }
        if (isPair() && !couldBeNodes()) {
            return header();
        }
        throw first.doubt(
                first.quoted(0) + " and " + first.quoted(1)
                        + " occur nowhere else, so this may be a header or an edge.",
                Doubt.HEADER);
    }

    private boolean areNumbersAHeader() throws Doubt {
        if (mayBeCounts()) {
            throw first.doubt("This may be an edge, or a header with the numbers of nodes and edges.", Doubt.HEADER);
        }
        boolean amongWords = below.stream().allMatch(row -> row.isText() && row.width() > 1);
        if (ColumnNames.areCounted(first)) {
            if (amongWords) {
                return header();
            }
            // pandas calls its columns so, and parts them by commas unless it is told otherwise.
            if (first.cell(0).equals("0") && (!spaced || below.get(0).cells.equals(first.cells))) {
                warnOfEdge();
            }
        } else if (amongWords) {
            throw first.doubt("Only this row joins numbers, so it may be a header or an edge.", Doubt.HEADER);
        }
        return false;
    }

    /** METIS has a row for each node, and most others one for each edge. */
    private boolean mayBeCounts() {
        String count = Integer.toString(below.size());
        // Programming contests end their input so.
        boolean ended = String.join(" ", below.get(below.size() - 1).cells).matches("0 0|-1 -1");
        boolean rowPerEdge = first.cell(first.width() - 1).equals(count)
                || (ended && first.cell(first.width() - 1).equals(Integer.toString(below.size() - 1)));
        boolean rowPerNode = first.cell(0).equals(count)
                && 2 * Tokens.number(first.cell(1))
                        == below.stream().mapToLong(Row::width).sum();
        double nodes = Tokens.number(first.cell(0));
        return below.size() >= 2
                && (rowPerNode
                        || (rowPerEdge && (first.width() == 2 || first.cell(0).equals(first.cell(1)))))
                && below.stream()
                        .allMatch(row -> row.joinsNumbers()
                                && Math.max(Tokens.number(row.cell(0)), Tokens.number(row.cell(1))) <= nodes);
    }

    private Stream<String> namesBelow() {
        return below.stream().flatMap(row -> row.cells.stream().limit(row.width() > first.width() ? 3 : 2));
    }

    private boolean isWordAboveNumbers(int column) {
        return !first.isNumber(column)
                && below.stream().allMatch(row -> row.isNumber(column))
                && (column > 1 || below.size() > 1);
    }

    private boolean isPair() {
        return ColumnNames.arePair(first.cell(0), first.cell(1));
    }

    /** As n1 is above n3. */
    private boolean isSpelledLikeNodes() {
        return Stream.of(first.cell(0), first.cell(1))
                .allMatch(name -> DIGITS.matcher(name).find()
                        && namesBelow().map(FirstRow::stem).anyMatch(stem(name)::equals));
    }

    private static String stem(String name) {
        return DIGITS.matcher(name).replaceAll("0");
    }

    private boolean isLetters(String pattern) {
        return (first.cell(0) + " " + first.cell(1)).matches(pattern);
    }

    private boolean areLetters() {
        String letter = isLetters("[a-z] [a-z]") ? "[a-z]" : "[A-Z]";
        return isLetters(letter + " " + letter)
                && namesBelow().allMatch(Pattern.compile(letter).asMatchPredicate());
    }

    /** As u and v can beside w, or R1 and R2 beside C1. */
    private boolean couldBeNodes() {
        return areLetters()
                ? namesBelow().anyMatch(name -> name.charAt(0) >= first.cell(0).charAt(0) - 1)
                : CODE.matcher(first.cell(0)).matches() && namesBelow().anyMatch(CODE.asMatchPredicate());
    }

    private boolean header() {
        intake.warn("Line " + first.line + " was read as a header, since " + first.quoted(0) + " and " + first.quoted(1)
                + " occur nowhere else. If it is an edge, give --no-header.");
        return true;
    }

    private void warnOfEdge() {
        intake.warn("Line " + first.line + " was read as an edge from " + first.quoted(0) + " to " + first.quoted(1)
                + ". If it is a header, give --header.");
    }
}
