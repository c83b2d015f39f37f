package org.arcbook.formats.numbered;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads LEDA's graphs: a header, the nodes from 1 with a label each, and the edges with a label or a weight. */
public final class LedaText {
    private static final Pattern VALUE = Pattern.compile("\\|\\{(.*)}\\|");

    private LedaText() {}

    public static void read(String text, Intake intake) throws IOException {
        NumberLines lines = new NumberLines(text, "#");
        if (!lines.nextFilled() || !lines.line().equalsIgnoreCase("LEDA.GRAPH")) {
            throw lines.fault("A LEDA file begins with LEDA.GRAPH.");
        }
        // The types of the values, and then the direction, which early files lack.
        for (int i = 0; i < 3; i++) {
            lines.nextFilled();
        }
        boolean directed = !lines.line().equals("-2");
        if (lines.line().matches("-[12]")) {
            lines.nextFilled();
        }
        lines.requireWidth(1, 1, "the number of nodes");
        long nodes = lines.whole(0);
        intake.expect(nodes, 0);
        for (long node = 1; node <= nodes; node++) {
            lines.nextFilled();
            intake.node(Long.toString(node)).setLabel(value(lines, "node " + node));
        }

        lines.nextFilled();
        lines.requireWidth(1, 1, "the number of edges");
        long edges = lines.whole(0);
        intake.expect(0, edges);
        for (long i = 1; i <= edges; i++) {
            lines.nextFilled();
            lines.requireWidth(3, Integer.MAX_VALUE, "edge " + i + ", such as \"1 2 0 |{}|\"");
            EdgeDraft edge = intake.edge(
                    "", Integer.toString(lines.index(0, nodes)), Integer.toString(lines.index(1, nodes)), directed);
            String value = value(lines, "edge " + i);
            if (Tokens.isNumber(value)) {
                edge.setWeight(Tokens.number(value));
            } else {
                edge.setLabel(value);
            }
        }
        // GraphWin appends its drawing, which begins with a version.
        if (lines.nextFilled() && VALUE.matcher(lines.line()).find()) {
            throw lines.fault("The file has more than its " + edges + " edges.");
        }
    }

    private static String value(NumberLines lines, String owner) throws IOException {
        Matcher value = VALUE.matcher(lines.line());
        if (lines.width() == 0 || !value.find()) {
            throw lines.fault("The |{...}| of " + owner + " is missing.");
        }
        return value.group(1);
    }
}
