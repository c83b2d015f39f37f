package org.arcbook.gephi.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.arcbook.gephi.rules.RuleStore;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.openide.util.Lookup;

/**
 * The graph in a file, with the file's ids and order, its loops and its parallel edges. Reading opens no other file and
 * no connection, and makes no workspace until one is asked for.
 */
public final class GraphFile {
    /** The extensions that {@link #read} knows. */
    public static final List<String> EXTENSIONS = List.of(
            "gexf", "graphml", "xml", "gml", "net", "dot", "gv", "csv", "tsv", "txt", "edges", "dl", "gdf", "tgf",
            "tlp", "vna", "json");

    private final Container container;
    private final List<String> warnings;
    private final List<Page> pages;
    private final List<Rule<String, String>> rules;
    private final Graph<String, String> graph = new IdGraph();

    private GraphFile(Intake intake) {
        container = intake.container();
        warnings = intake.warnings();
        container.getUnloader().getNodes().forEach(node -> graph.addVertex(node.getId()));
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            graph.addEdge(edge.getSource().getId(), edge.getTarget().getId(), edge.getId());
        }
        pages = intake.bekosRules().pages();
        rules = intake.bekosRules().rules(graph, intake.repeatedEdgeIds());
    }

    /**
     * Reads a file in the format that its extension names.
     *
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public static GraphFile read(Path file) throws IOException {
        try {
            TextFile text = TextFile.read(file);
            Intake intake = load(text, Set.of());
            // The file may use an id that was already given to an earlier edge that had none.
            return new GraphFile(intake.hasIdClash() ? load(text, intake.fileEdgeIds()) : intake);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } catch (StackOverflowError e) {
            throw new IOException(file + ": The file is nested too deeply.", e);
        }
    }

    private static Intake load(TextFile file, Set<String> reservedEdgeIds) throws IOException {
        if (file.text().isBlank()) {
            throw new IOException("The file is empty.");
        }
        try (Intake intake = new Intake(reservedEdgeIds)) {
            if (file.isEncodingGuessed()) {
                intake.warn("The file is not UTF-8, and was read as Windows-1252.");
            }
            parse(TextFile.extension(file.name()), file.text(), intake);
            intake.finish();
            return intake;
        }
    }

    private static void parse(String format, String text, Intake intake) throws IOException {
        switch (format) {
            case "gexf":
            case "graphml":
            case "xml":
                XmlText.read(text, intake);
                break;
            case "json":
                BekosRequest.read(text, intake);
                break;
            case "gml":
                GmlText.read(text, intake);
                break;
            case "net":
                PajekText.read(text, intake);
                break;
            case "dot":
            case "gv":
                DotText.read(text, intake);
                break;
            case "csv":
            case "tsv":
            case "txt":
            case "edges":
                EdgeTable.read(text, intake);
                warnOfLookAlikes(intake);
                break;
            case "dl":
            case "gdf":
            case "tgf":
            case "tlp":
            case "vna":
                intake.runImporter(format, text);
                break;
            default:
                throw new IOException("The extension names no graph format. Use .gexf, .graphml, .gml, .dot, .net,"
                        + " .csv, .tsv, .txt, .dl, .gdf, .tgf, .tlp or .vna.");
        }
    }

    /** Tables are typed by people, and every spelling of a name becomes a node of its own. */
    private static void warnOfLookAlikes(Intake intake) {
        Map<String, String> spellings = new HashMap<>();
        for (NodeDraft node : intake.container().getUnloader().getNodes()) {
            String folded =
                    Normalizer.normalize(node.getId(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = spellings.putIfAbsent(folded, node.getId());
            if (other != null) {
                intake.warn("\"" + other + "\" and \"" + node.getId() + "\" look alike, but were read as two nodes.");
            }
        }
    }

    /** Node ids and edge ids in the file's order. Each edge runs from the file's source to its target. */
    public Graph<String, String> graph() {
        return graph;
    }

    /** The pages that the file asks for. Most formats have none. */
    public List<Page> pages() {
        return pages;
    }

    /** The file's rules, on the ids of {@link #graph}. Most formats have none. */
    public List<Rule<String, String>> rules() {
        return rules;
    }

    /** Whether the file declares a node column with this id. */
    public boolean hasNodeColumn(String id) {
        return container.getUnloader().getNodeColumn(id) != null;
    }

    /** The edges, other than loops, that the file calls undirected. */
    public int undirectedEdgeCount() {
        int count = 0;
        for (EdgeDraft edge : drafts().getEdges()) {
            count += edge.getDirection() == EdgeDirection.UNDIRECTED && !edge.isSelfLoop() ? 1 : 0;
        }
        return count;
    }

    ContainerUnloader drafts() {
        return container.getUnloader();
    }

    /** What was skipped or guessed, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** Opens the graph with its labels, colours, columns and rules in a new workspace of the current project. */
    public Workspace openWorkspace() {
        ContainerUnloader drafts = container.getUnloader();
        MixedPairs.separate(drafts);
        // Closing sorts the nodes by size, which would lose the file's order.
        Map<NodeDraft, Float> sizes = new HashMap<>();
        for (NodeDraft node : drafts.getNodes()) {
            sizes.put(node, node.getSize());
            node.setSize(0);
        }
        container.closeLoader();
        sizes.forEach(NodeDraft::setSize);

        Workspace workspace =
                Lookup.getDefault().lookup(ProjectController.class).openNewWorkspace();
        Processor processor = Lookup.getDefault().lookup(Processor.class);
        processor.setContainers(new ContainerUnloader[] {drafts});
        processor.setWorkspace(workspace);
        processor.process();
        if (!pages.isEmpty() || !rules.isEmpty()) {
            RuleStore.change(workspace, sheet -> sheet.withPages(pages).with(rules));
        }
        return workspace;
    }

    /** A pseudograph without JGraphT's index of node pairs, which costs time and memory on large files. */
    private static final class IdGraph extends AbstractBaseGraph<String, String> {
        private static final long serialVersionUID = 1;

        IdGraph() {
            super(null, null, DefaultGraphType.directedPseudograph(), new DefaultGraphSpecificsStrategy<>());
        }
    }
}
