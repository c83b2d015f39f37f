package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.NodeDraft;

/**
 * Reads Pajek's networks and project files. Gephi's importer knows no comments and no matrices, stops after two
 * sections of edges, and gives no line for a fault.
 */
public final class PajekText {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\\h]+");
    private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
    private static final Pattern NETWORK = Pattern.compile("(?i)\\*network\\b\\s*(.*)");
    private static final Pattern ABOUT_NODES =
            Pattern.compile("\\*(partition|vector|permutation|cluster|hierarchy|description)");

    private final Intake intake;
    private String section = "";
    private long number;
    private int count = -1;
    /** In a two-mode network, the nodes of the first mode; else 0. */
    private int firstMode;

    private long cells;
    /** The ids that stand in for the file's numbers, if any. */
    private Map<String, String> names = Map.of();

    private PajekText(Intake intake) {
        this.intake = intake;
    }

    public static List<UnparsedGraph> networks(String text) {
        List<String> lines = List.of(text.split("\n", -1));
        List<UnparsedGraph> networks = new ArrayList<>();
        String title = null;
        int start = 0;
        for (int at = 0; at < lines.size(); at++) {
            Matcher network = NETWORK.matcher(Tokens.stripped(lines.get(at)));
            if (network.matches()) {
                if (title != null) {
                    networks.add(part(title, lines, start, at));
                    start = at;
                }
                title = network.group(1);
            }
        }
        networks.add(part(title == null ? "" : title, lines, start, lines.size()));
        return networks;
    }

    private static UnparsedGraph part(String title, List<String> lines, int from, int to) {
        return new UnparsedGraph(title, intake -> new PajekText(intake).read(lines, from, to));
    }

    /** NetworkX begins in lower case, and gives each node a label, a position and a shape. Else there are none. */
    private static Map<String, String> networkxLabels(List<String> lines) {
        List<String> first = words(lines.get(0));
        long count = first.size() == 2 && first.get(0).equals("*vertices") ? whole(first, 1) : 0;
        Map<String, String> labels = new HashMap<>();
        for (int node = 1; node <= count; node++) {
            List<String> words = node < lines.size() ? words(lines.get(node)) : List.of();
            if (words.size() < 5 || whole(words, 0) != node) {
                return Map.of();
            }
            labels.put(Integer.toString(node), words.get(1));
        }
        return labels;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .collect(Collectors.toList());
    }

    private void read(List<String> lines, int from, int to) throws IOException {
        names = ShownNames.replacing(networkxLabels(lines.subList(from, to)), intake);
        for (int at = from; at < to; at++) {
            String line = Tokens.stripped(lines.get(at));
            if (!line.isEmpty() && !line.startsWith("%") && !line.startsWith("#")) {
                number = at + 1L;
                readLine(line);
            }
        }
        endMatrix();
        if (count < 0) {
            throw new IOException("A Pajek file needs a line such as \"*Vertices 34\".");
        }
    }

    private void readLine(String line) throws IOException {
        List<String> words = words(line);
        if (line.startsWith("*")) {
            begin(line, words);
        } else if (section.equals("*vertices")) {
            describe(intake.node(vertex(words, 0)), words, line.contains("\""));
        } else if (section.equals("*matrix")) {
            for (String word : words) {
                cell(word);
            }
        } else if (section.startsWith("*arcs") || section.startsWith("*edges")) {
            // A relation's number may come first.
            edges(words.get(0).endsWith(":") ? words.subList(1, words.size()) : words);
        } else if (section.isEmpty()) {
            intake.warn("Skipped line " + number + ", which stands above *Vertices.");
        }
    }

    private void begin(String line, List<String> words) throws IOException {
        endMatrix();
        String name = words.get(0).toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
        if (ABOUT_NODES.matcher(name).matches()) {
            intake.warn("Skipped " + TextFile.quoted(line) + " on line " + number + ".");
        } else if (name.equals("*vertices")
                && count >= 0
                && ABOUT_NODES.matcher(section).matches()) {
            return;
        } else if (name.equals("*vertices") && count < 0 && whole(words, 1) >= 0) {
            ReadingLimits.checkGraph(whole(words, 1), 0);
            count = (int) whole(words, 1);
            firstMode = whole(words, 2) > 0 && whole(words, 2) < count ? (int) whole(words, 2) : 0;
            IntStream.rangeClosed(1, count)
                    .mapToObj(this::id)
                    .forEach(id -> intake.node(id).setLabel(id));
        } else if (!name.equals("*network") && (count < 0 || !name.matches("\\*(matrix|(arcs|edges)(list)?)"))) {
            throw fault(TextFile.quoted(line) + " cannot be read. A Pajek network needs one *Vertices with a count,"
                    + " then *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix.");
        }
        section = name;
    }

    private static void describe(NodeDraft node, List<String> words, boolean quoted) {
        // Without a label, two numbers are the position.
        int position = !quoted && words.size() == 3 && Tokens.isNumber(words.get(1)) ? 1 : 2;
        if (position == 2 && words.size() > 1 && !words.get(1).isBlank()) {
            node.setLabel(words.get(1).strip());
        }
        if (words.size() > position + 1
                && Tokens.isNumber(words.get(position))
                && Tokens.isNumber(words.get(position + 1))) {
            node.setX((float) Tokens.number(words.get(position)));
            node.setY((float) Tokens.number(words.get(position + 1)));
        }
        int colour = words.lastIndexOf("ic");
        if (colour > 1 && colour + 1 < words.size()) {
            node.setColor(words.get(colour + 1));
        }
    }

    private void edges(List<String> words) throws IOException {
        boolean list = section.endsWith("list");
        String source = vertex(words, 0);
        for (int i = 1; i < (list ? words.size() : 2); i++) {
            EdgeDraft edge = intake.edge("", source, vertex(words, i), section.startsWith("*arcs"));
            if (!list && words.size() > 2 && Tokens.isNumber(words.get(2))) {
                edge.setWeight(Tokens.number(words.get(2)));
            }
        }
    }

    private void cell(String word) throws IOException {
        if (!Tokens.isNumber(word) || cells == matrixCells()) {
            throw fault(TextFile.quoted(word) + " does not belong in a matrix of " + matrixCells() + " numbers.");
        }
        int columns = count - firstMode;
        if (Tokens.number(word) != 0) {
            intake.edge("", id(cells / columns + 1), id(firstMode + cells % columns + 1), true)
                    .setWeight(Tokens.number(word));
        }
        cells++;
    }

    private long matrixCells() {
        return (long) (firstMode == 0 ? count : firstMode) * (count - firstMode);
    }

    private void endMatrix() throws IOException {
        if (section.equals("*matrix") && cells < matrixCells()) {
            throw fault("The matrix ends after " + cells + " of its " + matrixCells() + " numbers.");
        }
        cells = 0;
    }

    private static long whole(List<String> words, int index) {
        return index < words.size() && COUNT.matcher(words.get(index)).matches()
                ? Long.parseLong(words.get(index))
                : -1;
    }

    private String vertex(List<String> words, int index) throws IOException {
        long vertex = whole(words, index);
        if (vertex < 1 || vertex > count) {
            throw fault(
                    "Field " + (index + 1) + " is not the number of one of the *Vertices, from 1 to " + count + ".");
        }
        return id(vertex);
    }

    private String id(long vertex) {
        return names.getOrDefault(Long.toString(vertex), Long.toString(vertex));
    }

    private IOException fault(String message) {
        return TextFile.faultOnLine(number, message);
    }
}
