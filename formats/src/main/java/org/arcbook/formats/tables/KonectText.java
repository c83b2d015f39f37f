package org.arcbook.formats.tables;

import java.io.IOException;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads the edge lists of the KONECT collection, whose first line says what the numbers mean. */
public final class KonectText {
    private static final Pattern HEADER = Pattern.compile("% *(sym|asym|bip) \\w+\\h*\n");

    private KonectText() {}

    public static boolean begins(String text) {
        return HEADER.matcher(text).lookingAt();
    }

    /** A row has two nodes, and perhaps a weight and a time. */
    public static void read(String text, Intake intake) throws IOException {
        String kind = text.substring(1, text.indexOf('\n')).strip();
        boolean twoSides = kind.startsWith("bip");
        if (twoSides) {
            intake.warn("Line 1 says that the graph is bipartite, with both sides numbered from 1. The nodes of the"
                    + " first column are called L1, L2 and so on, and those of the second R1, R2.");
        }
        for (Row row : new TableRows(text).rows) {
            EdgeDraft edge = intake.edge(
                    "",
                    (twoSides ? "L" : "") + row.required(0, "source"),
                    (twoSides ? "R" : "") + row.required(1, "target"),
                    kind.startsWith("asym"));
            if (Tokens.isNumber(row.cell(2))) {
                edge.setWeight(Tokens.number(row.cell(2)));
            }
        }
    }
}
