package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.arcbook.solver.api.Rule;

/**
 * Reads RNA structures in dot-bracket notation. The bases are the nodes, from 1, and a rule keeps them in the order of
 * the sequence; the backbone and the base pairs are the edges.
 */
public final class DotBracketText {
    private static final String OPENING = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String CLOSING = ")]}>abcdefghijklmnopqrstuvwxyz";
    private static final String UNPAIRED = ".-_,:~";
    private static final String BREAKS = "&+";
    private static final Pattern SEQUENCE = Pattern.compile("[.-]*+[A-Za-z][A-Za-z&+.-]*+");
    /** RNAfold writes the energy after a structure, and in square brackets after a whole ensemble. */
    private static final Pattern ENERGY = Pattern.compile("\\s+[(\\[{]?\\s*[-+]?\\d.*");

    private final StringBuilder sequence = new StringBuilder();
    private final StringBuilder structure = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private final String title;
    /** Where the structure begins; until then, the record. */
    private long line;

    private DotBracketText(String title, long line) {
        this.title = title;
        this.line = line;
    }

    public static List<UnparsedGraph> structures(String text) {
        List<DotBracketText> records = new ArrayList<>();
        DotBracketText record = null;
        long number = 0;
        for (String raw : text.split("\n", -1)) {
            number++;
            String line = Tokens.stripped(raw);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (line.startsWith(">") && (record == null || !record.continuesWith(line))) {
                record = new DotBracketText(line.substring(1).strip(), number);
                records.add(record);
                continue;
            }
            String bare = ENERGY.matcher(line).replaceFirst("");
            if (record != null
                    && record.isWhole()
                    && ((line.endsWith("]") && !bare.equals(line)) || bare.contains(" "))) {
                record.warnings.add("Skipped line " + number + ", which is no single structure.");
                continue;
            }
            if (record == null || record.isWhole()) {
                record = record == null || SEQUENCE.matcher(bare).matches()
                        ? new DotBracketText("", number)
                        : record.alternative();
                records.add(record);
            }
            record.add(bare, number);
        }
        return records.stream()
                .map(each -> new UnparsedGraph(each.title, each::read).warning(each.warnings))
                .collect(Collectors.toList());
    }

    /** Another structure of the same sequence. */
    private DotBracketText alternative() {
        DotBracketText other = new DotBracketText(title, line);
        other.sequence.append(sequence);
        return other;
    }

    private boolean isWhole() {
        return structure.length() > 0 && structure.length() >= sequence.length();
    }

    /** A wrapped structure may go on with a closing angle bracket. */
    private boolean continuesWith(String text) {
        return structure.length() > 0 && !isWhole() && text.matches("[.()\\[\\]{}<>]+");
    }

    private void add(String text, long number) {
        if (structure.length() == 0 && SEQUENCE.matcher(text).matches()) {
            sequence.append(text);
        } else {
            line = structure.length() == 0 ? number : line;
            structure.append(text);
        }
    }

    private void read(Intake intake) throws IOException {
        if (structure.length() == 0) {
            throw TextFile.faultOnLine(line, "No structure of dots and brackets follows.");
        }
        if (sequence.length() > 0 && sequence.length() != structure.length()) {
            throw TextFile.faultOnLine(
                    line,
                    "The structure has " + structure.length() + " characters, but the sequence " + sequence.length()
                            + ".");
        }
        List<String> bases = new ArrayList<>();
        Map<Integer, Deque<String>> open = new HashMap<>();
        for (int at = 0; at < structure.length(); at++) {
            char mark = structure.charAt(at);
            if (BREAKS.indexOf(mark) >= 0) {
                continue;
            }
            String base = Integer.toString(bases.size() + 1);
            intake.node(base).setLabel(sequence.length() == 0 ? base : sequence.substring(at, at + 1));
            if (at > 0 && BREAKS.indexOf(structure.charAt(at - 1)) < 0) {
                intake.setValue(intake.edge("", bases.get(bases.size() - 1), base, false), "bond", "backbone");
            }
            bases.add(base);
            pair(mark, base, open, intake);
        }
        Optional<String> unclosed =
                open.values().stream().flatMap(Deque::stream).findFirst();
        if (unclosed.isPresent()) {
            throw TextFile.faultOnLine(line, "The bracket at base " + unclosed.get() + " is never closed.");
        }
        if (bases.size() > 1) {
            intake.setRules(List.of(), graph -> List.of(Rule.requireOrder(bases)));
        }
    }

    private void pair(char mark, String base, Map<Integer, Deque<String>> open, Intake intake) throws IOException {
        if (OPENING.indexOf(mark) >= 0) {
            open.computeIfAbsent(OPENING.indexOf(mark), kind -> new ArrayDeque<>())
                    .push(base);
        } else if (CLOSING.indexOf(mark) >= 0) {
            Deque<String> partners = open.get(CLOSING.indexOf(mark));
            if (partners == null || partners.isEmpty()) {
                throw TextFile.faultOnLine(line, "The " + mark + " at base " + base + " closes nothing.");
            }
            intake.setValue(intake.edge("", partners.pop(), base, false), "bond", "pair");
        } else if (UNPAIRED.indexOf(mark) < 0) {
            throw TextFile.faultOnLine(line, "\"" + mark + "\" at base " + base + " is neither a dot nor a bracket.");
        }
    }
}
