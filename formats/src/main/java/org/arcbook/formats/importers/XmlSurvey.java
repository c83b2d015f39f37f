package org.arcbook.formats.importers;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.ContainerUnloader;

/** Counts the nodes and edges of GEXF or GraphML, and finds, with their lines, the faults that Gephi's importers pass over. */
final class XmlSurvey {
    private final XMLStreamReader reader;
    private final Intake intake;
    private final Set<String> nodes = new HashSet<>();
    /** The ends that no node has declared so far, each with the line of its first edge. */
    private final Map<String, Integer> unknown = new LinkedHashMap<>();

    private long edges;

    XmlSurvey(XMLStreamReader reader, Intake intake) {
        this.reader = reader;
        this.intake = intake;
    }

    /** False if the node has no id. */
    boolean node(String id) {
        if (id.isEmpty()) {
            intake.warn("Skipped the node on line " + line() + ", which has no id.");
            return false;
        }
        if (!nodes.add(id)) {
            intake.warnOfRepeatedNode(id, this::line);
        }
        unknown.remove(id);
        ReadingLimits.checkGraph(nodes.size(), edges);
        return true;
    }

    void edge(String source, String target) throws IOException {
        end("source", source);
        end("target", target);
        ReadingLimits.checkGraph(nodes.size(), ++edges);
    }

    private void end(String role, String id) throws IOException {
        if (id.isEmpty()) {
            throw fault("An edge has no " + role + ".");
        }
        if (!nodes.contains(id)) {
            unknown.putIfAbsent(id, line());
        }
    }

    /** After the import: whatever an importer drops, no answer is about what is left. */
    void confirm() throws IOException {
        unknown.forEach((node, line) -> intake.warnOfUndeclared(node, () -> line));
        ContainerUnloader read = intake.container().getUnloader();
        int named = nodes.size() + unknown.size();
        if (read.getNodeCount() != named || read.getEdgeCount() != edges) {
            throw new IOException("The file has " + named + " nodes and " + edges + " edges, but " + read.getNodeCount()
                    + " and " + read.getEdgeCount() + " were read. An element stands where it does not belong.");
        }
    }

    int line() {
        return reader.getLocation().getLineNumber();
    }

    IOException fault(String message) {
        return TextFile.faultOnLine(line(), message);
    }
}
