package org.arcbook.formats.numbered;

import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads the graphs of the DIMACS and PACE challenges: a line {@code p} with the sizes, and then edges on nodes from 1. */
public final class DimacsText {
    private static final Pattern SIZES = Pattern.compile("p\\h+(\\w+)\\h+(\\d{1,18})\\h+(\\d{1,18})");
    private static final Pattern EDGE = Pattern.compile("(?:([ea])\\h+)?(\\d{1,18})\\h+(\\d{1,18})(?:\\h+(\\S+))?");
    /** A line {@code n} gives a node's weight. */
    private static final Pattern SKIPPED = Pattern.compile("|[cn](\\h.*)?");

    private DimacsText() {}

    public static void read(String text, Intake intake) throws IOException {
        long nodes = -1;
        long declared = 0;
        long edges = 0;
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Tokens.stripped(lines.next());
            number++;
            Matcher sizes = SIZES.matcher(line);
            if (nodes < 0 && sizes.matches() && !sizes.group(1).endsWith("cnf")) {
                nodes = Long.parseLong(sizes.group(2));
                declared = Long.parseLong(sizes.group(3));
                ReadingLimits.checkGraph(nodes, 0);
                LongStream.rangeClosed(1, nodes).forEach(node -> intake.node(Long.toString(node)));
            } else if (!SKIPPED.matcher(line).matches()) {
                edge(line, number, intake);
                edges++;
            }
        }
        if (edges != declared) {
            intake.warn("The file says that it has " + declared + " edges, but has " + edges + ".");
        }
    }

    private static void edge(String line, long number, Intake intake) throws IOException {
        Matcher edge = EDGE.matcher(line);
        if (!edge.matches() || !intake.hasNode(edge.group(2)) || !intake.hasNode(edge.group(3))) {
            throw TextFile.faultOnLine(
                    number,
                    TextFile.quoted(line) + " is no edge between the nodes of a line such as \"p edge 34 78\".");
        }
        String weight = Objects.toString(edge.group(4), "");
        intake.edge("", edge.group(2), edge.group(3), "a".equals(edge.group(1)))
                .setWeight(Tokens.isNumber(weight) ? Tokens.number(weight) : 1);
    }
}
