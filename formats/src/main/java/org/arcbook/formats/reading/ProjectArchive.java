package org.arcbook.formats.reading;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Unpacking;
import org.arcbook.formats.text.XmlText;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/**
 * Reads the workspaces of a .gephi project as graphs. Gephi's own loader would close the open project first, and load
 * any DTD that the project's XML names.
 */
public final class ProjectArchive {
    private static final String DOCTYPE = "<!DOCTYPE";
    private static final String GRAPH = "graphstore";
    private static final List<String> KEPT = List.of(GRAPH, "arcbook");
    /** The first byte of a graph that Gephi 0.9.0 saved, in place of a version. */
    private static final byte UNVERSIONED = (byte) 205;

    /** By the identifier of the provider that saved them. */
    private final Map<String, byte[]> saved = new HashMap<>();

    private ProjectArchive() {}

    /**
     * Refuses a file that Gephi's loader must not be given.
     *
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public static void check(Path file) throws IOException {
        try (BufferedInputStream in = Unpacking.open(file)) {
            if (!Unpacking.isZip(in)) {
                throw new IOException("This is not a Gephi project, or it is damaged.");
            }
            try (ZipFile zip = Unpacking.zip(file, in)) {
                requireCurrent(zip);
                for (ZipEntry entry : Unpacking.filesIn(zip)) {
                    if (entry.getName().endsWith("_xml") && hasDoctype(zip, entry)) {
                        throw new IOException("The project's " + entry.getName()
                                + " has a DOCTYPE. Gephi writes none, and it could load other files.");
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + ": " + Unpacking.cause(e), e);
        }
    }

    private static boolean hasDoctype(ZipFile zip, ZipEntry entry) throws IOException {
        int matched = 0;
        try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
            for (int c = in.read(); c >= 0 && matched < DOCTYPE.length(); c = in.read()) {
                // Gephi drops the characters that XML forbids before it parses, so they must not hide the word.
                if (c >= ' ' && c <= '~') {
                    matched = c == DOCTYPE.charAt(matched) ? matched + 1 : c == '<' ? 1 : 0;
                }
            }
        } catch (ZipException | EOFException e) {
            // Gephi cannot read past the damage either, and still opens the project's other parts.
        }
        return matched == DOCTYPE.length();
    }

    static boolean isProject(ZipFile zip) {
        return zip.getEntry("Project_xml") != null || zip.getEntry("Project") != null;
    }

    private static void requireCurrent(ZipFile zip) throws IOException {
        if (zip.getEntry("Project_xml") == null) {
            throw new IOException(
                    isProject(zip)
                            ? "This project is from Gephi 0.8 or older. Export its graph from that Gephi as GEXF."
                            : "This archive is not a Gephi project.");
        }
    }

    static UnparsedGraph.Supply workspaces(ZipFile zip) throws IOException {
        requireCurrent(zip);
        Iterator<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> entry.getName().matches("Workspace_\\d*_xml"))
                .iterator();
        return () -> entries.hasNext() ? workspace(zip, entries.next()) : null;
    }

    private static UnparsedGraph workspace(ZipFile zip, ZipEntry entry) {
        String name = "";
        try {
            String xml = new String(Unpacking.bytesOf(zip, entry), StandardCharsets.UTF_8);
            name = XmlText.tree(xml.replaceAll("\\p{Cntrl}", " ")).attribute("name");
            ProjectArchive workspace = new ProjectArchive();
            for (String provider : KEPT) {
                ZipEntry part = zip.getEntry(entry.getName().replace("_xml", "_" + provider + "_bytes"));
                if (part != null && part.getSize() > 0) {
                    workspace.saved.put(provider, Unpacking.bytesOf(zip, part));
                }
            }
            return new UnparsedGraph(name, workspace::read);
        } catch (IOException | IllegalArgumentException e) {
            return UnparsedGraph.broken(name, e);
        }
    }

    /** Copies only what a network holds. All else stays in the saved parts. */
    private void read(Intake intake) throws IOException {
        byte[] bytes = saved.get(GRAPH);
        if (bytes == null) {
            return;
        }
        org.gephi.graph.api.Graph graph = model(bytes).getGraph();
        ContainerLoader loader = intake.container().getLoader();
        List<Column> nodeColumns = declare(graph.getModel().getNodeTable(), loader::addNodeColumn);
        List<Column> edgeColumns = declare(graph.getModel().getEdgeTable(), loader::addEdgeColumn);
        for (Node node : graph.getNodes().toArray()) {
            NodeDraft draft = intake.node(String.valueOf(node.getId()));
            draft.setSize(node.size());
            copy(node, draft, nodeColumns);
        }
        for (Edge edge : graph.getEdges().toArray()) {
            EdgeDraft draft = intake.edge(
                    String.valueOf(edge.getId()),
                    String.valueOf(edge.getSource().getId()),
                    String.valueOf(edge.getTarget().getId()),
                    edge.isDirected());
            draft.setWeight(edge.hasDynamicWeight() ? 1 : edge.getWeight());
            copy(edge, draft, edgeColumns);
        }
        intake.setSavedWorkspace(saved);
    }

    private static GraphModel model(byte[] bytes) throws IOException {
        try {
            return bytes[0] == UNVERSIONED
                    ? GraphModel.Serialization.readWithoutVersionHeader(stream(bytes), 0)
                    : GraphModel.Serialization.read(stream(bytes));
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    "The workspace's graph is damaged, or comes from a Gephi later than 0.10."
                            + " Export it from Gephi as GEXF.",
                    e);
        }
    }

    /** The user's columns of single values, which are declared to the container. */
    private static List<Column> declare(Table table, BiFunction<String, Class<?>, ColumnDraft> declaration) {
        List<Column> columns = new ArrayList<>(table.toList());
        columns.removeIf(column ->
                column.isProperty() || column.isDynamic() || !AttributeUtils.isSimpleType(column.getTypeClass()));
        columns.forEach(column ->
                declaration.apply(column.getId(), column.getTypeClass()).setTitle(column.getTitle()));
        return columns;
    }

    private static void copy(Element element, ElementDraft draft, List<Column> columns) {
        draft.setLabel(element.getLabel());
        // Gephi marks an edge without a colour of its own as transparent.
        if (element.alpha() > 0) {
            draft.setColor(element.getColor());
        }
        for (Column column : columns) {
            Object value = element.getAttribute(column);
            if (value != null) {
                draft.setValue(column.getId(), value);
            }
        }
    }

    private static DataInputStream stream(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }
}
