package org.arcbook.formats.importers;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;

/** A first pass over GEXF or GraphML. It finds, with their lines, the faults that Gephi's importers pass over. */
public final class XmlSurvey {
    private final XMLStreamReader reader;
    private final Intake intake;
    private final Set<String> nodes = new HashSet<>();
    /** The ends that no node has declared so far, each with the line of its first edge. */
    private final Map<String, Integer> unknown = new LinkedHashMap<>();

    private int depth = 1;
    /** Inside the data of a node or an edge, any element may stand; this is the depth where that began, or 0. */
    private int dataDepth;

    private int graphs;
    private int openGraphs;
    private long edges;
    private boolean edgesComeEarly;

    /** Reads from the root's start tag to the end. */
    XmlSurvey(XMLStreamReader reader, Intake intake) throws XMLStreamException, IOException {
        this.reader = reader;
        this.intake = intake;
        while (reader.hasNext()) {
            reader.next();
            if (reader.isStartElement()) {
                open();
            } else if (reader.isEndElement()) {
                openGraphs -= dataDepth == 0 && reader.getLocalName().equalsIgnoreCase("graph") ? 1 : 0;
                dataDepth = dataDepth == depth-- ? 0 : dataDepth;
            }
        }
        if (graphs == 0) {
            throw new IOException("The file has no <graph>.");
        }
        unknown.forEach((node, line) -> intake.warnOfUndeclared(node, () -> line));
    }

    /** Whether Gephi's importer would skip edges of inner graphs, or take a node's place from an edge. */
    boolean needsEdgesLast() {
        return graphs > 1 || edgesComeEarly;
    }

    private void open() throws IOException {
        if (++depth > ReadingLimits.DEPTH) {
            throw fault(ReadingLimits.tooDeep());
        }
        switch (dataDepth > 0 ? "" : reader.getLocalName().toLowerCase(Locale.ROOT)) {
            case "data":
                dataDepth = depth;
                break;
            case "graph":
                if (graphs++ > 0 && openGraphs == 0) {
                    throw fault("A second graph begins. Put each in a file of its own.");
                }
                openGraphs++;
                break;
            case "node":
                node();
                break;
            case "edge":
                end("source");
                end("target");
                ReadingLimits.checkGraph(nodes.size(), ++edges);
                break;
            case "hyperedge":
                throw fault("Hyperedges cannot be laid out.");
            default:
                break;
        }
    }

    private void node() throws IOException {
        String id = attribute("id");
        if (id.isEmpty()) {
            intake.warn("Skipped the node on line " + line() + ", which has no id.");
            return;
        }
        if (!nodes.add(id)) {
            intake.warnOfRepeatedNode(id, this::line);
        }
        edgesComeEarly |= unknown.remove(id) != null || !unknown.isEmpty();
        ReadingLimits.checkGraph(nodes.size(), edges);
    }

    private void end(String role) throws IOException {
        String id = attribute(role);
        if (id.isEmpty()) {
            throw fault("An edge has no " + role + ".");
        }
        if (!nodes.contains(id)) {
            unknown.putIfAbsent(id, line());
        }
    }

    private String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equalsIgnoreCase(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    private int line() {
        return reader.getLocation().getLineNumber();
    }

    private IOException fault(String message) {
        return TextFile.faultOnLine(line(), message);
    }
}
