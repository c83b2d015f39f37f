package org.arcbook.formats.reading;

import static org.arcbook.formats.reading.FormatClue.beginning;
import static org.arcbook.formats.reading.TextReader.many;
import static org.arcbook.formats.reading.TextReader.one;
import static org.arcbook.formats.reading.TextReader.told;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.importers.GephiImporters;
import org.arcbook.formats.importers.RareFormats;
import org.arcbook.formats.importers.XmlGraph;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.nodelink.JsonGraph;
import org.arcbook.formats.notations.DotText;
import org.arcbook.formats.notations.GmlText;
import org.arcbook.formats.notations.LglText;
import org.arcbook.formats.notations.PajekText;
import org.arcbook.formats.notations.SifText;
import org.arcbook.formats.numbered.DimacsText;
import org.arcbook.formats.numbered.LedaText;
import org.arcbook.formats.numbered.MatrixMarketText;
import org.arcbook.formats.numbered.MetisText;
import org.arcbook.formats.numbered.NautyText;
import org.arcbook.formats.numbered.PlanarCode;
import org.arcbook.formats.rna.BpseqText;
import org.arcbook.formats.rna.ConnectText;
import org.arcbook.formats.rna.DotBracketText;
import org.arcbook.formats.tables.KonectText;
import org.arcbook.formats.tables.Tables;
import org.arcbook.formats.tables.lists.CountedLists;
import org.arcbook.formats.tables.lists.LiteralGraph;
import org.arcbook.formats.tables.lists.NeighbourLists;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.TextLines;
import org.arcbook.formats.text.Unpacking;
import org.jspecify.annotations.Nullable;

/**
 * The formats of graph files: the name by which users choose each, what shows it, who reads it, and its extensions.
 * FormatClue is tried from the top.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state, and the list is made by List.of.
public enum Format {
    MATRIX_MARKET("mtx", MatrixMarketText::begins, one(MatrixMarketText::read), "mtx", "mm"),

    LGL("lgl", LglText::fits, one(LglText::read), "lgl"),

    KONECT("konect", KonectText::begins, one(KonectText::read)),

    XML(
            "xml",
            beginning("(?i)<(\\?xml|!--|!DOCTYPE|(\\w+:)?(gexf|graphml))"),
            one(XmlGraph::read),
            "gexf",
            "graphml",
            "xml"),

    LITERAL("literal", LiteralGraph::isIn, told(LiteralGraph::read)),

    JSON("json", beginning("(\\[\\s*)?\\{\\s*\""), one(JsonGraph::read), "json", "cyjs"),

    GML(
            "gml",
            beginning("(?i)((creator|version)\\h+(\"[^\"]*\"|[\\d.]+)\\s*){0,3}graph\\s*\\["),
            many(GmlText::graphs),
            "gml"),

    DOT(
            "dot",
            beginning("(?i)(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|[^\\s{]+))?\\s*\\{"),
            many(DotText::graphs),
            "dot",
            "gv"),

    PAJEK("pajek", beginning("(?i)\\*(network|vertices)\\b"), many(PajekText::networks), "net", "paj"),

    /** Before graph6, which waits for the end of a line. */
    PLANAR_CODE(
            "planar_code",
            beginning(">>planar_code"),
            (text, options) -> {
                throw new IOException("This is planar code, which is binary. Give --format planar_code.");
            },
            "pc",
            "plc",
            "planarcode",
            "planar_code") {
        @Override
        UnparsedGraph.@Nullable Supply streamed(BufferedInputStream in, boolean named) throws IOException {
            return PlanarCode.begins(in) || named ? new PlanarCode(in) : null;
        }
    },

    NAUTY(
            "graph6",
            beginning(">>(graph6|sparse6|digraph6)<<"),
            (text, options) -> new NautyText(new TextLines(text)),
            "g6",
            "s6",
            "d6",
            "graph6",
            "sparse6") {
        @Override
        UnparsedGraph.@Nullable Supply streamed(BufferedInputStream in, boolean named) throws IOException {
            return NautyText.begins(in) ? new NautyText(new TextLines(in)) : null;
        }
    },

    METIS("metis", MetisText::fits, one(MetisText::read), "metis", "graph"),

    LEDA("leda", beginning("LEDA\\.GRAPH"), one(LedaText::read), "gw", "lgr", "leda"),

    SIF("sif", FormatClue.NONE, one(SifText::read), "sif"),

    DIMACS(
            "dimacs",
            beginning("(c(\\h[^\n]*+)?\n\\s*+)*+p\\h+\\w+\\h+\\d+\\h+\\d+\\h*(\n|$)"),
            one(DimacsText::read),
            "col",
            "clq",
            "gr",
            "dimacs"),

    DOT_BRACKET(
            "dbn",
            beginning("(>[^\n]*\n\\s*)?[A-Za-z][A-Za-z.&+]*[-\\d.\\h]*\n\\s*[.\\[\\]{}<>()&+]{5}"),
            many(DotBracketText::structures),
            "dbn"),
    BPSEQ("bpseq", BpseqText::begins, many(BpseqText::structures), "bpseq"),
    CONNECT("ct", ConnectText::begins, many(ConnectText::structures), "ct"),

    DL("dl", beginning("(?i)dl[\\s,]+n\\w?\\s*="), one(RareFormats::readDl), "dl"),

    GDF("gdf", beginning("(?i)nodedef>"), one((text, intake) -> GephiImporters.run("gdf", text, intake)), "gdf"),

    TGF("tgf", FormatClue.NONE, one((text, intake) -> GephiImporters.run("tgf", text, intake)), "tgf"),

    TLP("tlp", beginning("\\(tlp\\b"), one(RareFormats::readTlp), "tlp"),

    VNA("vna", beginning("(?i)\\*(node|tie) (data|properties)"), one(RareFormats::readVna), "vna"),

    MULTILINE_ADJLIST("multiline-adjlist", CountedLists::areIn, one(CountedLists::read)),

    ADJLIST("adjlist", NeighbourLists::areIn, told(NeighbourLists::read), "adjlist"),

    MATRIX("matrix", FormatClue.NONE, table(Tables.Kind.MATRIX)),

    EDGE_LIST("edgelist", FormatClue.NONE, table(Tables.Kind.EDGES), "edges", "edgelist", "el", "ncol"),

    TABLE("table", FormatClue.NONE, table(Tables.Kind.ANY), "csv", "tsv", "txt", "tab", "dat");

    private final String word;
    private final FormatClue clue;
    private final TextReader reader;
    private final List<String> extensions;

    Format(String word, FormatClue clue, TextReader reader, String... extensions) {
        this.word = word;
        this.clue = clue;
        this.reader = reader;
        this.extensions = List.of(extensions);
    }

    /**
     * For a format that is binary, or whose generator may write for hours: its graphs as they arrive. Null, with nothing
     * taken from the stream, if it does not begin as this format does.
     *
     * @param named whether the extension or the user names this format
     */
    UnparsedGraph.@Nullable Supply streamed(BufferedInputStream in, boolean named) throws IOException {
        return null;
    }

    private static TextReader table(Tables.Kind kind) {
        return told((text, options, intake) -> Tables.read(text, kind, options, intake));
    }

    /** Whether this is one of the plain forms that people save under any name. */
    boolean isTabular() {
        return this == LITERAL || compareTo(MULTILINE_ADJLIST) >= 0;
    }

    boolean isShownBy(String text) {
        return clue.isIn(text);
    }

    UnparsedGraph.Supply partsOf(String text, ReadingOptions options) throws IOException {
        return reader.partsOf(text, options);
    }

    /** The name by which users choose it. */
    public String word() {
        return word;
    }

    /** Without their dots. */
    public List<String> ownExtensions() {
        return extensions;
    }

    /** The names by which users choose a format, in alphabetical order. */
    public static List<String> words() {
        return Stream.of(values()).map(format -> format.word).sorted().collect(Collectors.toUnmodifiableList());
    }

    /** By its name or by one of its extensions. */
    public static Format called(String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.word.equals(wanted))
                .findFirst()
                .or(() -> namedBy("." + wanted))
                .orElseThrow(() -> new IllegalArgumentException("The format " + TextFile.quoted(word)
                        + " is unknown. There are " + String.join(", ", words()) + "."));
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
}
