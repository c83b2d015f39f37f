package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Reads LGL, as igraph writes it: a line {@code # node}, and then one for each neighbor, perhaps with a weight. */
public final class LglText {
    private static final Pattern LINE = Pattern.compile("#\\h*+(\\H++)|(\\H++)(?:\\h++(\\H++))?");

    private static final int LINES_SEEN = 1000;

    private LglText() {}

    /** Comments do not keep repeating earlier rows. With weights the rows could be pairs, and so show nothing. */
    public static boolean fits(String text) {
        Set<String> rows = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        if (text.startsWith("# ")) {
            text.lines().limit(LINES_SEEN).map(Tokens::stripped).forEach(line -> {
                if (!line.startsWith("# ")) {
                    rows.add(line);
                } else if (rows.contains(line.substring(2))) {
                    repeated.add(line);
                }
            });
        }
        return repeated.size() > 1;
    }

    private static boolean isValid(Matcher parts, boolean begun) {
        return parts.matches()
                && (parts.group(1) != null || (begun && (parts.group(3) == null || Tokens.isNumber(parts.group(3)))));
    }

    public static void read(String text, Intake intake) throws IOException {
        String node = "";
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Tokens.stripped(lines.next());
            Matcher parts = LINE.matcher(line);
            number++;
            if (line.isEmpty()) {
                continue;
            }
            if (!isValid(parts, !node.isEmpty())) {
                throw TextFile.faultOnLine(
                        number,
                        TextFile.quoted(line) + " is neither \"# node\" nor a neighbor of one with its weight.");
            }
            if (parts.group(1) != null) {
                node = intake.node(parts.group(1)).getId();
            } else {
                intake.edge("", node, parts.group(2), false)
                        .setWeight(parts.group(3) == null ? 1 : Tokens.number(parts.group(3)));
            }
        }
    }
}
