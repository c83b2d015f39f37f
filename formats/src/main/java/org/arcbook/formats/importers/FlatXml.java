package org.arcbook.formats.importers;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.gephi.io.importer.api.EdgeDraft;

/**
 * A copy of GEXF or GraphML in the one shape that Gephi's importers read rightly: the declarations, all nodes, and all
 * edges, none inside another. They skip an edge inside a node, and take a node's place from an edge that comes first.
 */
final class FlatXml {
    private final XMLStreamReader reader;
    private final XmlSurvey survey;
    private final Intake intake;
    private final boolean gexf;

    private final StringBuilder head = new StringBuilder();
    private final List<StringBuilder> nodes = new ArrayList<>();
    private final List<StringBuilder> edges = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<String> yedKeys = new HashSet<>();
    private final Map<String, XmlLooks> nodeLooks = new HashMap<>();
    private final Map<Integer, XmlLooks> edgeLooks = new HashMap<>();
    private boolean hasGraph;

    /** An element whose end is still to come. It inherits what it does not set. */
    private static final class Open {
        final String name;
        /** Where its content goes. */
        StringBuilder copy;
        /** Whether its own tags are copied. */
        boolean tagged;
        /** Inside data, any element may stand. */
        boolean inData;

        boolean inYed;
        int graphs;
        /** What an inner graph says of its edges, or empty. */
        String direction = "";

        XmlLooks looks = new XmlLooks();

        Open(String name, StringBuilder copy) {
            this.name = name;
            this.copy = copy;
        }

        Open inner(String innerName) {
            Open inner = new Open(innerName, copy);
            inner.inData = inData;
            inner.inYed = inYed;
            inner.graphs = graphs;
            inner.direction = direction;
            inner.looks = looks;
            return inner;
        }
    }

    /** Reads from the root's start tag to the end. */
    FlatXml(XMLStreamReader reader, XmlSurvey survey, Intake intake) throws XMLStreamException, IOException {
        this.reader = reader;
        this.survey = survey;
        this.intake = intake;
        gexf = reader.getLocalName().equalsIgnoreCase("gexf");
        open.push(new Open("", head));
        startTag(head, gexf ? "gexf" : "graphml", attributes());
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Open closed = open.pop();
                closed.copy.append(closed.tagged ? "</" + closed.name + ">" : "");
            } else if (reader.isCharacters() || event == XMLStreamConstants.CDATA) {
                text();
            }
        }
        if (!hasGraph) {
            throw new IOException("The file has no <graph>.");
        }
    }

    /** Gives up the copy, which is as large as the file. */
    String take() {
        for (List<StringBuilder> elements : List.of(nodes, edges)) {
            elements.forEach(head::append);
            elements.clear();
        }
        String copy = head.append(gexf ? "</gexf>" : "</graphml>").toString();
        head.setLength(0);
        head.trimToSize();
        return copy;
    }

    /** After the import, which has kept the order of the edges. */
    void applyLooks() {
        nodeLooks.forEach((id, looks) -> looks.applyTo(intake.node(id)));
        int index = 0;
        for (EdgeDraft edge : intake.container().getUnloader().getEdges()) {
            XmlLooks looks = edgeLooks.get(index++);
            if (looks != null) {
                looks.applyTo(edge);
            }
        }
    }

    private void start() throws IOException {
        if (open.size() >= ReadingLimits.DEPTH) {
            throw survey.fault(ReadingLimits.tooDeep());
        }
        Open outer = open.element();
        Open element = outer.inner(reader.getLocalName().toLowerCase(Locale.ROOT));
        Map<String, String> attributes = attributes();
        open.push(element);
        if (element.inYed) {
            element.looks.takeFromYed(element.name, attributes);
        } else if (!element.inData && isCopied(element, outer, attributes)) {
            element.tagged = true;
            startTag(element.copy, element.name, attributes);
        }
    }

    private boolean isCopied(Open element, Open outer, Map<String, String> attributes) throws IOException {
        switch (element.name) {
            case "graph":
                graph(element, attributes);
                return element.graphs == 1;
            case "node":
                String id = attributes.getOrDefault("id", "");
                attributes.remove("pid");
                begin(element, survey.node(id) ? nodes : new ArrayList<>());
                if (!id.isEmpty()) {
                    nodeLooks.put(id, element.looks);
                }
                return true;
            case "edge":
                edge(element, attributes);
                return true;
            case "key":
                return !attributes.getOrDefault("yfiles.type", "").endsWith("graphics")
                        || !yedKeys.add(attributes.getOrDefault("id", ""));
            case "data":
            case "desc":
            case "default":
                element.inData = true;
                element.inYed = yedKeys.contains(attributes.get("key"));
                if (element.inYed || outer.name.equals("graph") || outer.name.equals("port")) {
                    element.copy = new StringBuilder();
                }
                return true;
            case "color":
                if (!element.looks.takeFromGexf(attributes)) {
                    intake.warn("Skipped the color on line " + survey.line() + ", which cannot be read.");
                }
                return false;
            case "size":
                attributes.keySet().retainAll(Set.of("value"));
                return !attributes.isEmpty();
            case "hyperedge":
                throw survey.fault("Hyperedges cannot be laid out.");
            case "locator":
            case "include":
                throw survey.fault("A part of the graph is in another file, which is not opened.");
            default:
                return true;
        }
    }

    private void graph(Open element, Map<String, String> attributes) throws IOException {
        if (hasGraph && element.graphs == 0) {
            throw survey.fault("A second graph begins. Put each in a file of its own.");
        }
        hasGraph = true;
        if (++element.graphs > 1) {
            element.direction = attributes.getOrDefault(gexf ? "defaultedgetype" : "edgedefault", element.direction);
        }
    }

    private void edge(Open element, Map<String, String> attributes) throws IOException {
        survey.edge(attributes.getOrDefault("source", ""), attributes.getOrDefault("target", ""));
        if (!element.direction.isEmpty()) {
            attributes.putIfAbsent(
                    gexf ? "type" : "directed",
                    gexf ? element.direction : String.valueOf(!element.direction.equals("undirected")));
        }
        attributes.computeIfPresent(
                "directed", (name, flag) -> flag.replace("1", "true").replace("0", "false"));
        begin(element, edges);
        edgeLooks.put(edges.size() - 1, element.looks);
    }

    private static void begin(Open element, List<StringBuilder> kind) {
        element.copy = new StringBuilder();
        element.looks = new XmlLooks();
        kind.add(element.copy);
    }

    private void text() {
        Open element = open.peek();
        if (element != null && element.inYed) {
            element.looks.takeTextFromYed(element.name, reader.getText());
        } else if (element != null && element.inData) {
            escape(element.copy, reader.getText(), false);
        }
    }

    /** Gephi's importers go by local names in any case, too. */
    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT);
            String prefix = reader.getAttributePrefix(i);
            if (prefix == null || prefix.isEmpty() || !attributes.containsKey(name)) {
                attributes.put(name, reader.getAttributeValue(i));
            }
        }
        attributes.remove("xmlns");
        return attributes;
    }

    private static void startTag(StringBuilder copy, String name, Map<String, String> attributes) {
        copy.append('<').append(name);
        attributes.forEach((attribute, value) -> {
            escape(copy.append(' ').append(attribute).append("=\""), value, true);
            copy.append('"');
        });
        copy.append('>');
    }

    /** A parser turns the line breaks of an attribute into spaces, which could make two ids one. */
    private static void escape(StringBuilder copy, String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '<' || c == '>' || c == '&' || (inAttribute && (c == '"' || c < ' '))) {
                copy.append("&#").append((int) c).append(';');
            } else {
                copy.append(c);
            }
        }
    }
}
