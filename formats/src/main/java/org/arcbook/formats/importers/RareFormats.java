package org.arcbook.formats.importers;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;

/** Gives Gephi's importers for DL, TLP and VNA only what they read correctly. */
public final class RareFormats {
    private static final Pattern DL_DATA = Pattern.compile("(?im)^\\h*(labels|data)\\h*:");
    private static final Pattern DL_NODES = Pattern.compile("(?i)\\bn\\s*=\\s*(\\d{1,18})");
    private static final Pattern DL_MISREAD =
            Pattern.compile("(?i)\\b(absent|n[rc](?=\\s*=)|nodelist\\w*|edgelist2|\\w+half|blockmatrix)\\b");
    private static final Pattern TLP_NODES = Pattern.compile("\\(nodes\\s[^)]*+");
    private static final Pattern TLP_RANGE = Pattern.compile("(\\d{1,18})\\.\\.(\\d{1,18})");
    private static final Pattern VNA_LOOKS = Pattern.compile("(?im)^\\*tie properties.*+(?:\n(?!\\*).*+)*+");

    private RareFormats() {}

    public static void readDl(String text, Intake intake) throws IOException {
        Matcher data = DL_DATA.matcher(text);
        String header = data.find() ? text.substring(0, data.start()) : "";
        Matcher misread = DL_MISREAD.matcher(header);
        String lower = header.toLowerCase(Locale.ROOT);
        int at = misread.find() ? misread.start() : lower.contains("edgelist1") ? -1 : lower.indexOf("embedded");
        if (at >= 0) {
            throw TextFile.faultAt(
                    text,
                    at,
                    "Of DL, only edgelist1 and a square fullmatrix with its diagonal and without embedded labels are read.");
        }
        GephiImporters.run("dl", text, intake);
        Matcher declared = DL_NODES.matcher(header);
        int read = intake.container().getUnloader().getNodeCount();
        if (declared.find() && Long.parseLong(declared.group(1)) != read) {
            intake.warn("The file says that it has " + declared.group(1) + " nodes, but its edges name " + read + ".");
        }
    }

    public static void readTlp(String text, Intake intake) throws IOException {
        GephiImporters.run(
                "tlp",
                TLP_NODES
                        .matcher(text)
                        .replaceAll(nodes -> Matcher.quoteReplacement(TLP_RANGE
                                .matcher(nodes.group())
                                .replaceAll(range ->
                                        spelledOut(Long.parseLong(range.group(1)), Long.parseLong(range.group(2)))))),
                intake);
    }

    private static String spelledOut(long first, long last) {
        ReadingLimits.checkGraph(last - first, 0);
        return LongStream.rangeClosed(first, last).mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    /** The importer would take the section on how ties are drawn for more ties. */
    public static void readVna(String text, Intake intake) throws IOException {
        GephiImporters.run("vna", VNA_LOOKS.matcher(text).replaceAll(""), intake);
    }
}
