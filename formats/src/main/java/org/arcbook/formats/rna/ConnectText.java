package org.arcbook.formats.rna;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;

/** Reads the connectivity tables (CT) of mfold and RNAstructure, which can also hold several strands and rings. */
public final class ConnectText {
    private static final String SHAPE =
            "A row of CT has a number, a letter, and the numbers of the previous base, the next base and the partner.";
    private static final int PREVIOUS = 2;
    private static final int NEXT = 3;
    private static final int PARTNER = 4;

    private ConnectText() {}

    /** UNAFold adds two columns to the usual six. */
    public static boolean begins(String text) {
        return BaseRow.begin(text, 6, 8);
    }

    /** Each structure begins with its number of bases, and perhaps an energy and a title. */
    public static List<UnparsedGraph> structures(String text) {
        List<BaseRow> rows = BaseRow.allIn(text);
        List<UnparsedGraph> structures = new ArrayList<>();
        int at = 0;
        while (at + 1 < rows.size() && !rows.get(at).startsWithNumber()) {
            at++;
        }
        List<String> skipped = at == 0 ? List.of() : List.of("Skipped the text above line " + rows.get(at).line + ".");
        while (at < rows.size()) {
            BaseRow header = rows.get(at++);
            int count = header.startsWithNumber() ? header.number(0) : 0;
            if (count == 0 || isBase(header, 1)) {
                return endedBy(header.fault("The number of bases should begin this line."), structures);
            }
            if (count > rows.size() - at) {
                return endedBy(
                        header.fault(count + " bases are announced, but only " + (rows.size() - at) + " follow."),
                        structures);
            }
            List<BaseRow> bases = rows.subList(at, at + count);
            at += count;
            if (at < rows.size() && isBase(rows.get(at), count + 1)) {
                return endedBy(header.fault(count + " bases are announced, but more follow."), structures);
            }
            String title = header.text.replaceFirst("^\"?\\d+\"?[\\h,;|]*((?i:energy|dG)\\h*=\\h*\\S+\\h*)?", "");
            structures.add(new UnparsedGraph(title, intake -> read(bases, intake)).warning(skipped));
        }
        return structures;
    }

    private static boolean isBase(BaseRow row, int number) {
        return row.isRow(PARTNER + 1) && row.number(0) == number;
    }

    /** After such a fault, nothing tells where the next structure begins. */
    private static List<UnparsedGraph> endedBy(IOException fault, List<UnparsedGraph> structures) {
        structures.add(UnparsedGraph.broken("", fault));
        return structures;
    }

    private static void read(List<BaseRow> rows, Intake intake) throws IOException {
        int[] partner = BaseRow.partners(rows, PARTNER, SHAPE);
        Molecule molecule = new Molecule(intake);
        int start = 1;
        for (int base = 1; base <= rows.size(); base++) {
            BaseRow row = rows.get(base - 1);
            int previous = row.number(PREVIOUS);
            int next = row.number(NEXT);
            start = previous == 0 ? base : start;
            // Some programs count the neighbours within each strand.
            if (base > start && previous != base - 1 && previous != base - start) {
                throw row.fault("Base " + base + " cannot follow base " + previous + ".");
            }
            boolean closesRing = next == start && rows.get(start - 1).number(PREVIOUS) == base && base > start;
            if (!closesRing && next != 0 && next != base + 1 && next != base - start + 2) {
                throw row.fault("Base " + next + " cannot follow base " + base + ".");
            }
            molecule.addBase(row.name(), base == start);
            molecule.pairBack(partner[base]);
            if (closesRing) {
                molecule.bond(base, start, Molecule.BACKBONE);
            } else if (next == 0 || base == rows.size()) {
                requireOpenStart(rows.get(start - 1), start);
            }
            start = closesRing || next == 0 ? base + 1 : start;
        }
        molecule.keepOrder();
    }

    private static void requireOpenStart(BaseRow row, int base) throws IOException {
        int previous = row.number(PREVIOUS);
        if (previous != 0 && previous != base - 1) {
            throw row.fault("Base " + base + " follows base " + previous + ", whose row does not say so.");
        }
    }
}
