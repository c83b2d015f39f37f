package org.arcbook.formats.rna;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;

/** Reads BPSEQ: any lines of text, then for each base its number, its letter and its partner or 0. */
public final class BpseqText {
    private static final String SHAPE = "A row of BPSEQ has a number, a letter, and the partner's number or 0.";
    private static final int PARTNER = 2;

    private BpseqText() {}

    public static boolean begins(String text) {
        return BaseRow.begin(text, PARTNER + 1, PARTNER + 1);
    }

    /** Each base 1 begins a structure. */
    public static List<UnparsedGraph> structures(String text) {
        List<BaseRow> rows = BaseRow.allIn(text);
        List<UnparsedGraph> structures = new ArrayList<>();
        int heading = 0;
        int first = nextStart(rows, 0);
        if (first == rows.size() && !rows.isEmpty()) {
            return List.of(UnparsedGraph.broken("", rows.get(0).fault("No row for base 1 follows. " + SHAPE)));
        }
        while (first < rows.size()) {
            int next = nextStart(rows, first + 1);
            int end = next;
            // Text belongs to the next structure. After the last, it may be a damaged row.
            while (next < rows.size() && !rows.get(end - 1).startsWithNumber()) {
                end--;
            }
            structures.add(structure(rows.subList(heading, first), rows.subList(first, end)));
            heading = end;
            first = next;
        }
        return structures;
    }

    private static int nextStart(List<BaseRow> rows, int from) {
        int at = from;
        while (at < rows.size()
                && !(rows.get(at).isRow(PARTNER + 1) && rows.get(at).number(0) == 1)) {
            at++;
        }
        return at;
    }

    private static UnparsedGraph structure(List<BaseRow> heading, List<BaseRow> bases) {
        String title = heading.isEmpty() ? "" : heading.get(0).text.replaceFirst("^(Filename:|>)\\h*", "");
        return new UnparsedGraph(title, intake -> {
            for (BaseRow row : heading) {
                if (row.isRow(PARTNER + 1)) {
                    throw row.fault("The bases must count from 1, not from " + row.number(0) + ".");
                }
            }
            read(bases, intake);
        });
    }

    private static void read(List<BaseRow> rows, Intake intake) throws IOException {
        int[] partner = BaseRow.partners(rows, PARTNER, SHAPE);
        Molecule molecule = new Molecule(intake);
        for (int base = 1; base <= rows.size(); base++) {
            BaseRow row = rows.get(base - 1);
            // A further number may be a second partner, or make this a CT file.
            if (row.fields(PARTNER + 2).size() > PARTNER + 1) {
                throw row.fault("The row has more than three fields. " + SHAPE);
            }
            molecule.addBase(row.name(), base == 1);
            molecule.pairBack(partner[base]);
        }
        molecule.keepOrder();
    }
}
