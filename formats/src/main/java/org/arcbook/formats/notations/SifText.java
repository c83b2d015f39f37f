package org.arcbook.formats.notations;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads Cytoscape's SIF: on each line a node alone, or with a kind of interaction and the nodes that it acts on. */
public final class SifText {
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern TAB = Pattern.compile("\t");
    private static final Pattern HEADING = Pattern.compile("(?i)(interaction|relation(ship)?|edge)?[ _.]?(type)?");

    private final Intake intake;
    /** One tab between two fields makes spaces part of the names, in the whole file. */
    private final boolean tabbed;

    private final Set<String> kinds = new HashSet<>();
    private final List<String> lines;

    private SifText(String text, Intake intake) {
        this.intake = intake;
        // An accented letter may be stored as one character or as two.
        lines = Normalizer.normalize(text, Normalizer.Form.NFC)
                .lines()
                .map(Tokens::stripped)
                .map(line -> line.equals("#") || line.startsWith("# ") ? "" : line)
                .collect(Collectors.toList());
        tabbed = lines.stream().anyMatch(line -> line.contains("\t"));
    }

    public static void read(String text, Intake intake) throws IOException {
        new SifText(text, intake).interactions();
    }

    private void interactions() throws IOException {
        intake.expect(lines.stream().filter(line -> !line.isEmpty()).count(), 0);
        int header = header();
        List<Integer> lone = new ArrayList<>();
        for (int at = header + 1; at < lines.size(); at++) {
            List<String> fields = fields(at);
            if (fields.size() == 2) {
                throw TextFile.faultOnLine(
                        at + 1L,
                        "SIF needs a kind of interaction between two nodes, as in \"a pp b\"."
                                + " For a list of pairs, give --format table.");
            }
            if (fields.size() == 1) {
                intake.node(fields.get(0));
                lone.add(at);
            }
            for (int i = 2; i < fields.size(); i++) {
                kinds.add(fields.get(1));
                intake.setValue(intake.edge("", fields.get(0), fields.get(i), true), "interaction", fields.get(1));
            }
        }
        for (int at : lone) {
            refuseHiddenEdge(at);
        }
    }

    /** The index of a line of headings, which SIF does not have but people add; else -1. */
    private int header() throws IOException {
        int first = 0;
        while (first < lines.size() && lines.get(first).isEmpty()) {
            first++;
        }
        List<String> headings = first < lines.size() ? fields(first) : List.of();
        if (headings.size() < 3 || !HEADING.matcher(headings.get(1)).matches()) {
            return -1;
        }
        boolean alone = true;
        for (int at = first + 1; at < lines.size(); at++) {
            List<String> fields = fields(at);
            if (fields.size() > 1 && fields.get(1).equals(headings.get(1))) {
                return -1;
            }
            alone &= fields.size() < 2;
        }
        if (alone) {
            return -1;
        }
        if (headings.size() > 3) {
            throw TextFile.faultOnLine(
                    first + 1L, "This is the header of a table, which SIF does not have. Give --format table.");
        }
        intake.warn("Skipped line " + (first + 1) + " as a header.");
        return first;
    }

    /** A line that was typed with the wrong separator would be one node with a long name. */
    private void refuseHiddenEdge(int at) throws IOException {
        String line = lines.get(at);
        List<String> words = List.of(line.split("[\\h,;|]+", -1));
        if (words.size() > 2 && (kinds.isEmpty() || words.stream().skip(1).anyMatch(kinds::contains))) {
            throw TextFile.faultOnLine(
                    at + 1L,
                    TextFile.quoted(line) + " would be one node, since " + (tabbed ? "tabs" : "spaces")
                            + " part the fields of this file.");
        }
        if (words.size() > 2) {
            intake.warn("Read " + TextFile.quoted(line) + " on line " + (at + 1) + " as one node.");
        }
    }

    private List<String> fields(int at) {
        return (tabbed ? TAB : BLANKS)
                .splitAsStream(lines.get(at))
                .map(Tokens::stripped)
                .map(field -> field.length() > 2 && field.startsWith("\"") && field.endsWith("\"")
                        ? field.substring(1, field.length() - 1)
                        : field)
                .filter(field -> !field.isEmpty())
                .collect(Collectors.toList());
    }
}
