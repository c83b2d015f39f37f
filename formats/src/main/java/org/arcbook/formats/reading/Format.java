package org.arcbook.formats.reading;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.bekos.BekosRequest;
import org.arcbook.formats.importers.GephiImporters;
import org.arcbook.formats.importers.RareFormats;
import org.arcbook.formats.importers.XmlGraph;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.notations.DimacsText;
import org.arcbook.formats.notations.DotBracketText;
import org.arcbook.formats.notations.DotText;
import org.arcbook.formats.notations.GmlText;
import org.arcbook.formats.notations.NautyText;
import org.arcbook.formats.notations.PajekText;
import org.arcbook.formats.tables.EdgeTable;
import org.arcbook.formats.tables.KonectText;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.TextLines;
import org.arcbook.formats.text.Unpacking;

/** The formats of graph files: their extensions, how each begins, and who reads it. */
public enum Format {
    XML("(?i)<(\\?xml|!--|!DOCTYPE|(\\w+:)?(gexf|graphml))", "gexf", "graphml", "xml"),
    JSON("\\{\\s*\"", "json"),
    GML("(?i)((creator|version)\\h+(\"[^\"]*\"|[\\d.]+)\\s*){0,3}graph\\s*\\[", "gml"),
    DOT("(?i)(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|[^\\s{]+))?\\s*\\{", "dot", "gv"),
    PAJEK("(?i)\\*(network|vertices)\\b", "net", "paj"),
    NAUTY("(>>(graph6|sparse6|digraph6)<<)", "g6", "s6", "d6", "graph6", "sparse6"),
    DIMACS("(c(\\h[^\n]*+)?\n\\s*+)*+p\\h+\\w+\\h+\\d+\\h+\\d+\\h*(\n|$)", "col", "clq", "gr", "dimacs"),
    KONECT("(?!)"),
    DOT_BRACKET("(>[^\n]*\n\\s*)?[A-Za-z][A-Za-z.&]*[-\\d.\\h]*\n\\s*[.\\[\\]{}<>()]{5}", "dbn"),
    DL("(?i)dl[\\s,]+n\\w?\\s*=", "dl"),
    GDF("(?i)nodedef>", "gdf"),
    TGF("(?!)", "tgf"),
    TLP("\\(tlp\\b", "tlp"),
    VNA("(?i)\\*(node|tie) (data|properties)", "vna"),
    TABLE("(?!)", "csv", "tsv", "txt", "edges", "edgelist", "el", "tab", "dat");

    private static final Pattern COMMENTS = Pattern.compile("(?s)(?:\\s++|(?:[#%]|//)[^\n]*+|/\\*.*?\\*/)*+");

    private final Pattern beginning;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> extensions;

    Format(String beginning, String... extensions) {
        this.beginning = Pattern.compile(beginning);
        this.extensions = List.of(extensions);
    }

    static List<String> extensions() {
        return Stream.of(values())
                .flatMap(format -> format.extensions.stream())
                .collect(Collectors.toUnmodifiableList());
    }

    static Optional<Format> namedBy(String fileName) {
        String extension = extensionOf(fileName);
        return Stream.of(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    static String extensionOf(String fileName) {
        return TextFile.extension(Unpacking.withoutPacking(fileName));
    }

    /** The name is empty for a stream. */
    static UnparsedGraph.Supply partsOf(String fileName, TextFile file) throws IOException {
        if (file.text().isBlank()) {
            throw new IOException("The file is empty.");
        }
        UnparsedGraph.Supply parts = of(fileName, file.text()).partsOf(file.text());
        return () -> {
            UnparsedGraph part = parts.next();
            return part == null ? null : part.warning(file.warnings());
        };
    }

    /** Editors and browsers add .txt to any name, so a beginning that only one format has counts for more. */
    private static Format of(String fileName, String text) throws IOException {
        if (text.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
            throw new IOException("Matrix Market files are not read. Delete the comments and the line of sizes,"
                    + " and the rest is an edge list.");
        }
        if (KonectText.begins(text)) {
            return KONECT;
        }
        Matcher matcher = COMMENTS.matcher(text);
        int start = matcher.lookingAt() ? matcher.end() : 0;
        for (Format format : values()) {
            if (matcher.usePattern(format.beginning)
                    .region(start, text.length())
                    .lookingAt()) {
                return format;
            }
        }
        Optional<Format> named = namedBy(fileName);
        if (named.orElse(TABLE) == TABLE && NautyText.begins(text)) {
            return NAUTY;
        }
        String extension = extensionOf(fileName);
        if (named.isEmpty() && !extension.isEmpty()) {
            throw new IOException(
                    extension.equals("gephi")
                            ? "This is not a Gephi project, or it is damaged."
                            : "The extension ." + extension + " names no graph format, and the content shows none."
                                    + " Name an edge list .txt or .csv.");
        }
        return named.orElse(TABLE);
    }

    private UnparsedGraph.Supply partsOf(String text) throws IOException {
        switch (this) {
            case XML:
                return one(intake -> XmlGraph.read(text, intake));
            case JSON:
                return one(intake -> BekosRequest.read(text, intake));
            case GML:
                return UnparsedGraph.Supply.of(GmlText.graphs(text));
            case DOT:
                return UnparsedGraph.Supply.of(DotText.graphs(text));
            case PAJEK:
                return UnparsedGraph.Supply.of(PajekText.networks(text));
            case NAUTY:
                return new NautyText(new TextLines(text));
            case DOT_BRACKET:
                return UnparsedGraph.Supply.of(DotBracketText.structures(text));
            case DIMACS:
                return one(intake -> DimacsText.read(text, intake));
            case KONECT:
                return one(intake -> KonectText.read(text, intake));
            case DL:
                return one(intake -> RareFormats.readDl(text, intake));
            case TLP:
                return one(intake -> RareFormats.readTlp(text, intake));
            case VNA:
                return one(intake -> RareFormats.readVna(text, intake));
            case TABLE:
                return one(intake -> EdgeTable.read(text, intake));
            default:
                return one(intake -> GephiImporters.run(extensions.get(0), text, intake));
        }
    }

    private static UnparsedGraph.Supply one(UnparsedGraph.Parser parser) {
        return UnparsedGraph.Supply.of(List.of(new UnparsedGraph("", parser)));
    }
}
