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

    private LglText() {}

    /** As a table, the nodes would be comments and the weights nodes. A comment does not name an earlier row. */
    public static boolean fits(String text) {
        Set<String> listed = new HashSet<>();
        boolean begun = false;
        boolean linked = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Tokens.stripped(lines.next());
            Matcher parts = LINE.matcher(line);
            if (line.isEmpty()) {
                continue;
            }
            if (!isValid(parts, begun) || (parts.group(1) != null && !line.startsWith("# "))) {
                return false;
            }
            begun = true;
            if (parts.group(1) == null) {
                listed.add(parts.group(2));
            } else {
                linked |= listed.contains(parts.group(1));
            }
        }
        return linked;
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
