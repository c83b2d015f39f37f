package org.arcbook.formats.rna;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.NodeDraft;

/** Reads dot-bracket notation. The strands of a structure are parted by {@code &} or {@code +}, or have a record each. */
public final class DotBracketText {
    private static final String UNPAIRED = ".-_,:~+";
    private static final int TITLES_SHOWN = 5;

    private final Intake intake;
    private final Molecule molecule;
    /** For each level, the bases that wait for a partner. */
    private final Map<Integer, Deque<Integer>> open = new HashMap<>();

    private DotBracketText(Intake intake) {
        this.intake = intake;
        molecule = new Molecule(intake);
    }

    public static List<UnparsedGraph> structures(String text) {
        List<DotBracketRecord> records = DotBracketRecord.allIn(text);
        List<UnparsedGraph> structures = new ArrayList<>();
        for (int from = 0; from < records.size(); ) {
            List<DotBracketRecord> rest = records.subList(from, records.size());
            int named = namedStrands(rest);
            List<DotBracketRecord> run = rest.subList(0, named > 1 ? named : pairedStrands(rest));
            Brackets brackets = new Brackets();
            run.forEach(record -> brackets.add(record.structure));
            if (named > 1 || brackets.areBalanced()) {
                structures.add(structure(run));
            } else {
                run.forEach(record -> structures.add(structure(List.of(record))));
            }
            from += run.size();
        }
        return structures;
    }

    /** RNApdbee calls the records of one structure strand_A, strand_B and so on. */
    private static int namedStrands(List<DotBracketRecord> records) {
        Set<String> titles = new HashSet<>();
        return (int) records.stream()
                .takeWhile(record -> record.title.matches("(?i)strand[_ ]\\w{1,4}") && titles.add(record.title))
                .count();
    }

    /** Takes records while brackets are open. One that is whole by itself is never taken for a strand. */
    private static int pairedStrands(List<DotBracketRecord> records) {
        Brackets brackets = new Brackets().add(records.get(0).structure);
        int count = 1;
        while (count < records.size()
                && brackets.awaitMore()
                && !records.get(count).isAlternative
                && !new Brackets().add(records.get(count).structure).areBalanced()) {
            brackets.add(records.get(count++).structure);
        }
        return count;
    }

    private static UnparsedGraph structure(List<DotBracketRecord> strands) {
        List<String> titles = strands.stream()
                .map(strand -> strand.title)
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toList());
        return new UnparsedGraph(
                Phrases.some(titles, TITLES_SHOWN), intake -> new DotBracketText(intake).read(strands));
    }

    private void read(List<DotBracketRecord> strands) throws IOException {
        long line = strands.get(0).line;
        if (strands.size() > 1) {
            intake.warn("Line " + line + ": " + strands.size() + " records were read as the strands of one structure.");
        }
        for (DotBracketRecord strand : strands) {
            strand.warnings.forEach(intake::warn);
            readMarks(strand);
        }
        Optional<Integer> unclosed =
                open.values().stream().flatMap(Deque::stream).findFirst();
        if (unclosed.isPresent()) {
            throw TextFile.faultOnLine(line, "The bracket at base " + unclosed.get() + " is never closed.");
        }
        molecule.keepOrder();
    }

    private void readMarks(DotBracketRecord record) throws IOException {
        int length = record.structure.length();
        if (length == 0) {
            throw TextFile.faultOnLine(record.line, "No structure of dots and brackets follows.");
        }
        if (record.sequence.length() > 0 && record.sequence.length() != length) {
            throw TextFile.faultOnLine(
                    record.line,
                    "The structure has " + length + " characters, but the sequence " + record.sequence.length() + ".");
        }
        boolean startsStrand = true;
        boolean hasQuadruplex = false;
        for (int at = 0; at < length; at++) {
            if (isBreak(record, at)) {
                startsStrand = true;
                continue;
            }
            char mark = record.structure.charAt(at);
            NodeDraft base = molecule.addBase(
                    record.sequence.length() == 0 ? "" : record.sequence.substring(at, at + 1), startsStrand);
            startsStrand = false;
            pair(mark, record.line);
            if (mark == '+') {
                intake.setValue(base, Molecule.QUADRUPLEX, "yes");
                hasQuadruplex = true;
            }
        }
        if (hasQuadruplex) {
            intake.warn("Line " + record.line + ": The bases marked + form a quadruplex, whose bonds are no edges.");
        }
    }

    /** To NUPACK a + parts strands, and to ViennaRNA it is a base of a quadruplex. Those come in runs. */
    private static boolean isBreak(DotBracketRecord record, int at) throws IOException {
        StringBuilder marks = record.structure;
        char mark = marks.charAt(at);
        if (record.sequence.length() == 0) {
            boolean inRun = (at > 0 && marks.charAt(at - 1) == '+')
                    || (at + 1 < marks.length() && "+~".indexOf(marks.charAt(at + 1)) >= 0);
            return mark == '&' || (mark == '+' && !inRun);
        }
        boolean breaks = "&+".indexOf(record.sequence.charAt(at)) >= 0;
        if (mark != '+' && breaks != (mark == '&')) {
            throw TextFile.faultOnLine(
                    record.line,
                    "The sequence and the structure disagree on whether a strand ends at character " + (at + 1) + ".");
        }
        return breaks;
    }

    private void pair(char mark, long line) throws IOException {
        int base = molecule.size();
        if (Brackets.OPENING.indexOf(mark) >= 0) {
            open.computeIfAbsent(Brackets.OPENING.indexOf(mark), level -> new ArrayDeque<>())
                    .push(base);
        } else if (Brackets.CLOSING.indexOf(mark) >= 0) {
            Deque<Integer> partners = open.get(Brackets.CLOSING.indexOf(mark));
            if (partners == null || partners.isEmpty()) {
                throw TextFile.faultOnLine(line, "The " + mark + " at base " + base + " closes nothing.");
            }
            molecule.pairBack(partners.pop());
        } else if (UNPAIRED.indexOf(mark) < 0) {
            throw TextFile.faultOnLine(line, "\"" + mark + "\" at base " + base + " is neither a dot nor a bracket.");
        }
    }
}
