package org.arcbook.formats.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the words of a header say about their columns. */
final class ColumnNames {
    static final List<String> USUAL_ENDS = List.of("source target", "from to", "src dst", "node1 node2");

    /** These could be nodes too, so they count only if no row below has them. */
    static final List<String> OTHER_ENDS = List.of(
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
            "parent child",
            "subject object",
            ":startid :endid",
            "~from ~to",
            "von nach",
            "quelle ziel",
            "source cible",
            "origen destino",
            "origem destino");

    /** Two names that differ only in such parts belong together, as protein1 and protein2 do. */
    private static final Pattern PAIR =
            Pattern.compile("(\\D+)1(\\D*) \\1[2]\\2|(\\D+)0 \\3[1]|(..+)a \\4b|(..+)[iu] \\5[jv]"
                    + "|u v|v w|i j|x y|s t|a b|p q|head tail|start end|ego alter|left right");

    private static final Pattern DIRECTED_PAIR = Pattern.compile("(.*)(?:from(.*) \\1to\\2|source(.*) \\1target\\3)");
    private static final Pattern DATA = Pattern.compile(
            "weight|w|value|count|cost|distance|length|score|label|type|key|colou?r|date|time|timestamp|year");
    private static final Pattern FILLERS = Pattern.compile("^[#%]|[\\h_.-]");
    private static final int LONGEST = 100;

    private ColumnNames() {}

    /** In lower case, without spaces. */
    static String folded(String cell) {
        return FILLERS.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    static List<String> folded(List<String> cells) {
        return cells.stream().map(ColumnNames::folded).collect(Collectors.toList());
    }

    static boolean nameEnds(List<String> cells) {
        List<String> names = folded(cells);
        return USUAL_ENDS.stream().anyMatch(ends -> names.containsAll(List.of(ends.split(" ", -1))));
    }

    static boolean arePair(String first, String second) {
        return match(PAIR, first, second)
                || match(PAIR, second, first)
                || areDirectedPair(first, second)
                || OTHER_ENDS.contains(folded(first) + " " + folded(second));
    }

    static boolean areDirectedPair(String first, String second) {
        return match(DIRECTED_PAIR, first, second);
    }

    private static boolean match(Pattern pair, String first, String second) {
        return first.length() < LONGEST
                && pair.matcher(folded(first) + " " + folded(second)).matches();
    }

    /** Whether a column of this name describes an edge, and so is no end. */
    static boolean isData(String name) {
        return DATA.matcher(folded(name)).matches();
    }

    /** Whether a column of this name says how much of an edge there is. */
    static boolean isAmount(String name) {
        return folded(name).matches("weight|value|count|freq|n");
    }

    /** Such as V1, V2, V3 or 0, 1, 2: what a program calls columns that have no names. */
    static boolean areCounted(Row row) {
        String first = row.cell(0);
        if (!first.matches("\\D*[01]")) {
            return false;
        }
        String stem = first.substring(0, first.length() - 1);
        int start = first.endsWith("0") ? 0 : 1;
        return IntStream.range(0, row.width()).allMatch(i -> row.cell(i).equals(stem + (start + i)));
    }
}
