package org.arcbook.gephi.workspace.rules;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.drawing.export.XmlCharacters;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Goal;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes the rules in force as a problem for the command line, and beside it the graph that they are about. */
public final class ProblemFile {
    private static final String GRAPHML = "http://graphml.graphdrawing.org/xmlns";

    private ProblemFile() {}

    public static Path graphBeside(Path problem) {
        return problem.resolveSibling(
                problem.getFileName().toString().replaceFirst("(?i)\\.(json|zip)$", "") + "-graph.graphml");
    }

    public static void write(Path problem, AppliedRules rules, Goal goal) throws IOException {
        Path graph = graphBeside(problem);

        String json = ProblemJson.write(
                graph.getFileName().toString(), rules.sheet().pages(), goal, List.of(), rules.activeOnIds());
        writeWithGraph(problem, rules.snapshot(), part -> Files.writeString(part, json));
    }

    /** Writes a file, and the graph {@link #graphBeside} it. Neither is replaced before both are written. */
    public static void writeWithGraph(Path file, Snapshot snapshot, WholeFile.Content content) throws IOException {
        String graphMl = graphMl(snapshot);
        WholeFile.write(file, part -> {
            content.writeTo(part);
            WholeFile.write(graphBeside(file), graphPart -> Files.writeString(graphPart, graphMl));
        });
    }

    /** Gephi's exporter hides its failures, and would write the rules a second time, in their column. */
    private static String graphMl(Snapshot snapshot) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Element root = document.createElementNS(GRAPHML, "graphml");
            document.appendChild(root);
            child(root, "key", Map.of("id", "label", "for", "node", "attr.name", "label", "attr.type", "string"));
            Element graph = child(root, "graph", Map.of("edgedefault", "undirected"));
            for (SnapshotNode node : snapshot.nodes()) {
                child(child(graph, "node", Map.of("id", XmlCharacters.id(node.id()))), "data", Map.of("key", "label"))
                        .setTextContent(XmlCharacters.replaced(node.label()));
            }
            for (SnapshotEdge edge : snapshot.graph().edgeSet()) {
                child(
                                graph,
                                "edge",
                                Map.of(
                                        "id",
                                        XmlCharacters.id(edge.id()),
                                        "source",
                                        edge.source().id(),
                                        "target",
                                        edge.target().id()))
                        .setAttribute("directed", Boolean.toString(edge.isDirected()));
            }
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.INDENT, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(document), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static Element child(Element parent, String name, Map<String, String> attributes) {
        Element child = parent.getOwnerDocument().createElementNS(GRAPHML, name);
        attributes.forEach(child::setAttribute);
        parent.appendChild(child);
        return child;
    }
}
