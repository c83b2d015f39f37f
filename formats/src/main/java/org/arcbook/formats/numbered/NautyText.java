package org.arcbook.formats.numbered;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Decoding;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.TextLines;
import org.arcbook.formats.text.Tokens;
import org.arcbook.formats.text.Unpacking;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.jspecify.annotations.Nullable;

/**
 * Reads graph6, sparse6 and digraph6, one graph a line. JGraphT decodes the first two, once the line is known to have
 * the right length: it would take a line that is too long, and count to any number of nodes.
 */
public final class NautyText implements UnparsedGraph.Supply {
    private static final Pattern HEADER = Pattern.compile("^>>(graph6|sparse6|digraph6)<<");
    /** With these, nauty reports on its work when both of its streams go to one file. */
    private static final Pattern REMARK = Pattern.compile(">[A-Z] .*|#.*");

    /** A word of the right length is graph6 too, but more likely the title of a table. */
    private static final Pattern WORD = Pattern.compile("[A-Z][a-z]{3,}");

    private static final int ZERO = 63;
    private static final int LONGEST_TITLE = 200;
    private static final int LOOK_AHEAD = 1 << 16;

    private final TextLines lines;
    private long number;

    public NautyText(TextLines lines) {
        this.lines = lines;
    }

    /** Looks no further than the first line, and takes nothing from the stream. */
    public static boolean begins(BufferedInputStream in) throws IOException {
        String first = Decoding.latin(Unpacking.peek(in, LOOK_AHEAD), LOOK_AHEAD);
        return isGraph(code(first)) && !WORD.matcher(code(first)).matches();
    }

    public static boolean begins(String text) {
        List<String> codes = text.lines()
                .map(NautyText::code)
                .filter(code -> !code.isEmpty())
                .limit(2)
                .collect(Collectors.toList());
        return !codes.isEmpty() && codes.stream().allMatch(NautyText::isGraph);
    }

    @Override
    public @Nullable UnparsedGraph next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            long at = ++number;
            String code = code(line);
            if (!code.isEmpty()) {
                return UnparsedGraph.plain(
                        code.length() > LONGEST_TITLE ? "" : code,
                        () -> read(code, at).network());
            }
        }
        return null;
    }

    private static String code(String line) {
        String code = HEADER.matcher(Tokens.stripped(line)).replaceFirst("");
        return REMARK.matcher(code).matches() ? "" : code;
    }

    private static boolean isGraph(String code) {
        return !code.isEmpty() && faultOf(code).isEmpty();
    }

    private static Optional<String> faultOf(String code) {
        if (code.startsWith(";")) {
            return Optional.of("Incremental sparse6 is not read. Convert the file with copyg -s.");
        }
        String body = body(code);
        OptionalInt stray = body.chars().filter(c -> c < ZERO || c > '~').findFirst();
        if (stray.isPresent()) {
            return Optional.of("\"" + (char) stray.getAsInt() + "\" is no character of graph6 or sparse6.");
        }
        if (body.length() < sizeLength(body)) {
            return Optional.of("The number of nodes is cut short.");
        }
        double n = (double) nodes(body);
        double length = sizeLength(body) + Math.ceil(code.startsWith("&") ? n * n / 6 : n * (n - 1) / 12);
        if (code.startsWith(":") || body.length() == length) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "A graph of %.0f nodes takes %.0f characters, but there are %d.",
                n,
                length,
                body.length()));
    }

    private static String body(String code) {
        return code.substring(code.startsWith(":") || code.startsWith("&") ? 1 : 0);
    }

    private static int sizeLength(String body) {
        return body.startsWith("~~") ? 8 : body.startsWith("~") ? 4 : 1;
    }

    private static long nodes(String body) {
        long nodes = 0;
        for (int i = sizeLength(body) / 4; i < sizeLength(body); i++) {
            nodes = nodes << 6 | (body.charAt(i) - ZERO);
        }
        return nodes;
    }

    private static NumberedGraph read(String code, long line) throws IOException {
        Optional<String> fault = faultOf(code);
        if (fault.isPresent()) {
            throw TextFile.faultOnLine(line, fault.get());
        }
        String body = body(code);
        NumberedGraph graph = new NumberedGraph(nodes(body), 0, code.startsWith("&"));
        int n = graph.nodes;
        String bits = body.substring(sizeLength(body));
        if (graph.directed) {
            LongStream.range(0, (long) n * n)
                    .filter(bit -> isSet(bits, bit))
                    .forEach(bit -> graph.add((int) (bit / n), (int) (bit % n)));
        } else if (n == 1) {
            // Only sparse6 has bits here: a 0 for each loop. JGraphT reads past their end.
            for (long bit = 0; bit < 6L * bits.length() && !isSet(bits, bit); bit++) {
                graph.add(0, 0);
            }
        } else if (n > 1 && !bits.isEmpty()) {
            readUndirected(code, line, graph);
        }
        return graph;
    }

    private static boolean isSet(String bits, long bit) {
        return ((bits.charAt((int) (bit / 6)) - ZERO) & (32 >> (bit % 6))) != 0;
    }

    private static void readUndirected(String code, long line, NumberedGraph graph) throws IOException {
        Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
        importer.addEdgeConsumer(ends ->
                graph.add(Math.min(ends.getFirst(), ends.getSecond()), Math.max(ends.getFirst(), ends.getSecond())));
        try {
            importer.importInput(new StringReader(code));
        } catch (ImportException e) {
            throw TextFile.faultOnLine(line, String.valueOf(e.getMessage()));
        }
    }
}
