package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.tables.AdjacencyMatrix;
import org.arcbook.formats.tables.EdgeData;
import org.arcbook.formats.tables.Row;
import org.arcbook.formats.tables.Spellings;
import org.arcbook.formats.tables.lists.Term.Shape;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/** Reads a list of edges, a dictionary of neighbours or a matrix, as Python, Sage and Mathematica write them. */
public final class LiteralGraph {
    private static final Pattern GRAPH = Pattern.compile(
            "(\\w+\\.)*((Multi)?(Di)?Graph|(Out)?(Multi)?Edge(Data)?View|(Multi)?AdjacencyView|AdjacencyGraph|array|[Mm]atrix)");
    private static final Pattern HARMLESS_SETTING =
            Pattern.compile("loops|multiedges|weighted|name|sparse|immutable|dtype|pos");
    private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");
    private static final Pattern JSON_NEIGHBOURS =
            Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:\\s*+\\[\\s*+[^\\[{]");

    private final Intake intake;
    private final boolean stated;
    private final Spellings nodes;
    private boolean directed;

    private LiteralGraph(Intake intake, boolean stated) {
        this.intake = intake;
        this.stated = stated;
        nodes = new Spellings(intake, false);
    }

    /** The whole text parses. A JSON object counts only if it lists its own keys, since JSON has many graph formats. */
    public static boolean isIn(String text) {
        boolean json = JSON_OBJECT.matcher(text).lookingAt();
        try {
            if (json && !JSON_NEIGHBOURS.matcher(text).lookingAt()) {
                return false;
            }
            Term whole = LiteralText.parse(text);
            return !json || (listsItsKeys(lists(whole)) && lists(whole).stream().anyMatch(list -> list.width() > 1));
        } catch (IOException e) {
            return !json && e instanceof LiteralText.NestedTooDeeply;
        }
    }

    public static void read(String text, ReadingOptions options, Intake intake) throws IOException {
        new LiteralGraph(intake, options.format().isPresent()).read(LiteralText.parse(text));
    }

    private void read(Term whole) throws IOException {
        if (whole.shape == Shape.CALL && GRAPH.matcher(whole.word).matches()) {
            readCall(whole);
        } else if (!whole.isSequence()
                || (whole.shape == Shape.TUPLE && whole.parts.stream().anyMatch(part -> part.shape == Shape.ATOM))) {
            readEdge(whole);
        } else if (whole.isDictionary()) {
            readDictionary(whole);
        } else if (!readMatrix(whole)) {
            refuseOtherLists(whole);
            for (Term edge : whole.parts) {
                readEdge(edge);
            }
        }
    }

    /** Mathematica's options follow the graph as rules, and Sage's as settings, some of which change its meaning. */
    private void readCall(Term call) throws IOException {
        directed |= call.word.contains("DiGraph") || call.word.startsWith("Out");
        List<Term> given = new ArrayList<>();
        for (Term argument : call.parts) {
            if (argument.shape == Shape.SETTING
                    && !HARMLESS_SETTING.matcher(argument.part(0).word).matches()) {
                throw argument.place().fault("The setting " + TextFile.quoted(argument.part(0).word) + " is not read.");
            }
            if (argument.shape != Shape.SETTING && argument.shape != Shape.ARC) {
                given.add(argument);
            }
        }
        if (given.size() == 1 && call.word.endsWith("Graph") && isNodesAndEdges(given.get(0))) {
            given = given.get(0).parts;
        }
        if (given.isEmpty() || given.size() > 2 || given.stream().anyMatch(part -> part.shape == Shape.ATOM)) {
            throw call.place().fault(call.word + " must be given the edges, or the nodes and the edges.");
        }
        Term last = given.get(given.size() - 1);
        if (call.word.matches(".*(AdjacencyGraph|atrix)")) {
            if (given.size() > 1 || rowsOfNumbers(last).isEmpty()) {
                throw call.place().fault(call.word + " must be given rows of numbers, and nothing else.");
            }
            AdjacencyMatrix.readBare(rowsOfNumbers(last), intake);
            return;
        }
        if (given.size() == 2) {
            for (Term node : given.get(0).parts) {
                nodes.node(node.name(), node.place());
            }
        }
        int declared = intake.nodeIds().size();
        read(last);
        // Mathematica's internal form gives the edges by the places of their ends.
        if (given.size() == 2 && intake.nodeIds().size() > declared) {
            throw last.place().fault("The edges name nodes that are not in the list of nodes.");
        }
    }

    private static boolean isNodesAndEdges(Term pair) {
        return pair.isSequence()
                && pair.parts.size() == 2
                && pair.part(0).shape == Shape.LIST
                && pair.part(1).shape == Shape.LIST
                && pair.part(1).parts.stream().allMatch(Term::isSequence);
    }

    private static List<Row> rowsOfNumbers(Term list) {
        return list.parts.stream()
                        .allMatch(row -> row.isSequence() && row.parts.stream().allMatch(Term::isNumber))
                ? list.parts.stream()
                        .map(row -> new Row(
                                row.line,
                                row.parts.stream().map(cell -> cell.word).collect(Collectors.toList())))
                        .collect(Collectors.toList())
                : List.of();
    }

    private boolean readMatrix(Term list) throws IOException {
        List<Row> rows = list.part(0).parts.size() == list.parts.size() ? rowsOfNumbers(list) : List.of();
        if (!AdjacencyMatrix.isBare(rows)) {
            return false;
        }
        AdjacencyMatrix.readBare(rows, intake);
        return true;
    }

    /** Lists of whole numbers are also how programs keep faces, and the neighbours of the nodes 0, 1, 2 and so on. */
    private void refuseOtherLists(Term list) throws IOException {
        List<Row> rows = stated || list.part(0).shape != Shape.LIST ? List.of() : rowsOfNumbers(list);
        if (rows.isEmpty()
                || !rows.stream().allMatch(row -> row.cells.stream().allMatch(cell -> cell.matches("\\d{1,9}")))) {
            return;
        }
        if (rows.stream().allMatch(row -> row.width() == 3)) {
            throw list.place()
                    .doubt(
                            "Lists of three whole numbers need not be edges with weights.",
                            "If they are, give --format literal.");
        }
        if (rows.size() > 3 && (answerEachOther(rows, 0) || answerEachOther(rows, 1))) {
            throw list.place()
                    .doubt(
                            "The lists may be edges, or the neighbors of one node after another.",
                            "If they are edges, give --format literal; else write a dictionary.");
        }
    }

    private static boolean answerEachOther(List<Row> rows, int firstNode) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cells.stream()
                        .mapToInt(cell -> Integer.parseInt(cell) - firstNode)
                        .allMatch(j -> j != i
                                && j >= 0
                                && j < rows.size()
                                && rows.get(j).cells.contains(Integer.toString(i + firstNode))));
    }

    private EdgeDraft readEdge(Term edge) throws IOException {
        boolean call = edge.shape == Shape.CALL && edge.word.matches("(Undirected|Directed)Edge");
        boolean sign = edge.shape == Shape.EDGE || edge.shape == Shape.ARC;
        int size = edge.parts.size();
        // NetworkX puts the key of a parallel edge before its data.
        if (!(call || sign || edge.isSequence())
                || size < 2
                || size > 4
                || (size == 4 && !edge.part(3).isDictionary())) {
            throw edge.place()
                    .fault("An edge must come here: two nodes, and perhaps a weight, a label or a dictionary.");
        }
        EdgeDraft made = intake.edge(
                "",
                nodes.node(edge.part(0).name(), edge.place()),
                nodes.node(edge.part(1).name(), edge.place()),
                edge.isSequence() ? directed : edge.shape == Shape.ARC || edge.word.startsWith("Directed"));
        if (size > 2) {
            if (size == 3
                    && edge.part(2).shape == Shape.ATOM
                    && !edge.part(2).word.equals("None")
                    && !stated) {
                intake.warn("Line " + edge.line + ": The third of three values was read as the edge's "
                        + (edge.part(2).isNumber() ? "weight." : "label."));
            }
            describe(made, edge.part(size - 1));
        }
        return made;
    }

    private void describe(EdgeDraft edge, Term data) throws IOException {
        if (data.isNumber()) {
            edge.setWeight(Tokens.number(data.word));
        } else if (data.shape == Shape.ATOM && !data.word.equals("None")) {
            edge.setLabel(data.word);
        } else if (data.isDictionary()) {
            for (Term entry : data.parts) {
                if (entry.part(1).shape == Shape.ATOM) {
                    EdgeData.set(edge, entry.part(0).word, entry.part(1).word, intake);
                }
            }
        } else if (data.shape != Shape.ATOM) {
            throw data.place().fault("A weight, a label or a dictionary must come here.");
        }
    }

    private void readDictionary(Term dictionary) throws IOException {
        if (dictionary.parts.stream()
                .allMatch(entry -> entry.part(0).shape == Shape.TUPLE && entry.part(1).shape == Shape.ATOM)) {
            for (Term entry : dictionary.parts) {
                describe(readEdge(entry.part(0)), entry.part(1));
            }
            return;
        }
        List<Row> lists = lists(dictionary);
        if (!stated && !listsItsKeys(lists)) {
            refuseOtherDictionaries(dictionary, lists);
        }
        Neighbourhoods graph = Neighbourhoods.of(lists, nodes, directed, intake);
        for (int i = 0; i < lists.size(); i++) {
            for (Term neighbour : dictionary.part(i).part(1).parts) {
                for (Term data : dataOfEachEdge(neighbour)) {
                    if (data.isNumber() && Tokens.number(data.word) == 0 && !stated) {
                        throw data.place()
                                .doubt(
                                        "A 0 may be an edge's weight, or stand for no edge.",
                                        "If it is a weight, give --format literal.");
                    }
                    Optional<EdgeDraft> edge = graph.join(lists.get(i), nameOf(neighbour));
                    if (edge.isPresent()) {
                        describe(edge.get(), data);
                    }
                }
            }
        }
        graph.warnIfOneSided();
    }

    /** Sage lists the labels of parallel edges, and NetworkX keeps their dictionaries by their keys. */
    private static List<Term> dataOfEachEdge(Term neighbour) {
        if (neighbour.shape != Shape.ENTRY) {
            return List.of(new Term(Shape.LIST, "", List.of(), neighbour.line));
        }
        Term data = neighbour.part(1);
        if (!data.isDictionary()) {
            return data.shape == Shape.LIST ? data.parts : List.of(data);
        }
        return !data.parts.isEmpty()
                        && data.parts.stream()
                                .allMatch(entry -> entry.part(0).isNumber()
                                        && entry.part(1).isDictionary())
                ? data.parts.stream().map(entry -> entry.part(1)).collect(Collectors.toList())
                : List.of(data);
    }

    private static String nameOf(Term neighbour) throws IOException {
        return (neighbour.shape == Shape.ENTRY ? neighbour.part(0) : neighbour).name();
    }

    /** Each key with its neighbours. */
    private static List<Row> lists(Term dictionary) throws IOException {
        List<Row> lists = new ArrayList<>();
        for (Term entry : dictionary.parts) {
            if (entry.shape != Shape.ENTRY
                    || !(entry.part(1).isSequence()
                            || (entry.part(1).word.equals("set")
                                    && entry.part(1).parts.isEmpty()))) {
                throw entry.place().fault("Each node of a dictionary needs a list of its neighbors.");
            }
            List<String> names = new ArrayList<>(List.of(entry.part(0).name()));
            for (Term neighbour : entry.part(1).parts) {
                names.add(nameOf(neighbour));
            }
            lists.add(new Row(entry.line, names));
        }
        return lists;
    }

    private static boolean listsItsKeys(List<Row> lists) {
        Set<String> keys = lists.stream().map(list -> list.cell(0)).collect(Collectors.toSet());
        return lists.stream().allMatch(list -> keys.containsAll(list.cells));
    }

    /** Such as the columns of a table, the nodes and the edges, or neighbours with their weights. */
    private static void refuseOtherDictionaries(Term dictionary, List<Row> lists) throws IOException {
        Set<String> keys = lists.stream().map(list -> list.cell(0)).collect(Collectors.toSet());
        boolean columns = lists.size() > 1
                && !keys.stream().allMatch(Tokens::isNumber)
                && lists.stream().flatMap(list -> list.cells.stream().skip(1)).noneMatch(keys::contains);
        boolean tuples = dictionary.parts.stream()
                .anyMatch(entry -> !entry.part(0).isSequence()
                        && entry.part(1).parts.stream().anyMatch(Term::isSequence));
        if (columns || tuples) {
            throw dictionary
                    .place()
                    .doubt(
                            "The dictionary does not look like nodes with their neighbors.",
                            "If it is, give --format literal.");
        }
    }
}
