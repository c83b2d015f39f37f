package org.arcbook.formats.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.arcbook.gephi.workspace.rules.RuleStore;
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
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * The graph in a file, with the file's ids and order, its loops and its parallel edges. Reading opens no other file and
 * no connection, and makes no workspace until one is asked for.
 */
public final class GraphFile {
    /** The extensions that {@link #read} knows. */
    public static final List<String> EXTENSIONS = Format.extensions();

    private final String title;
    private final @Nullable Supplier<Workspace> savedWorkspace;
    private final Supplier<Container> source;
    private final int undirectedEdgeCount;
    private final Set<String> nodeColumns = new HashSet<>();
    private final List<String> warnings;
    private final List<Page> pages;
    private final List<Rule<String, String>> rules;
    private final Graph<String, String> graph = new IdGraph();

    GraphFile(Intake intake, String title) {
        this.title = title;
        savedWorkspace = intake.savedWorkspace();
        Container container = intake.container();
        source = () -> container;
        container.getUnloader().getNodeColumns().forEach(column -> nodeColumns.add(column.getId()));
        warnings = intake.warnings();
        container.getUnloader().getNodes().forEach(node -> graph.addVertex(node.getId()));
        int undirected = 0;
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            graph.addEdge(edge.getSource().getId(), edge.getTarget().getId(), edge.getId());
            undirected += edge.getDirection() == EdgeDirection.UNDIRECTED && !edge.isSelfLoop() ? 1 : 0;
        }
        undirectedEdgeCount = undirected;
        pages = intake.bekosRules().pages();
        rules = !intake.rules().isEmpty() ? intake.rules() : intake.bekosRules().rules(graph, intake.repeatedEdgeIds());
    }

    GraphFile(NumberedGraph numbered, String title) {
        this.title = title;
        savedWorkspace = null;
        warnings = List.of();
        pages = List.of();
        rules = List.of();
        numbered.copyTo(graph::addVertex, graph::addEdge);
        undirectedEdgeCount = numbered.directed
                ? 0
                : (int) graph.edgeSet().stream()
                        .filter(edge -> !graph.getEdgeSource(edge).equals(graph.getEdgeTarget(edge)))
                        .count();
        source = () -> {
            try (Intake intake = new Intake(Set.of())) {
                numbered.copyTo(intake);
                return intake.container();
            }
        };
    }

    /**
     * Reads a file that holds one graph, or the graph that {@link GraphsInFile#open(Path) the path numbers}.
     *
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public static GraphFile read(Path file) throws IOException {
        try (GraphsInFile graphs = GraphsInFile.open(file)) {
            return graphs.only("").read();
        }
    }

    /** As {@link StoredGraph#title}. */
    public String title() {
        return title;
    }

    /** Node ids and edge ids in the file's order. Each edge runs from the file's source to its target. */
    public Graph<String, String> graph() {
        return graph;
    }

    /** For the application, which cannot see JGraphT. */
    public int nodeCount() {
        return graph.vertexSet().size();
    }

    public int edgeCount() {
        return graph.edgeSet().size();
    }

    /** The pages that the file asks for. Most formats have none. */
    public List<Page> pages() {
        return pages;
    }

    /** The file's rules, on the ids of {@link #graph}. Most formats have none. */
    public List<Rule<String, String>> rules() {
        return rules;
    }

    /** Whether it was saved as a workspace, with all that Arcbook keeps there. */
    public boolean isWorkspace() {
        return savedWorkspace != null;
    }

    /** Whether the file declares a node column with this id. */
    public boolean hasNodeColumn(String id) {
        return nodeColumns.contains(id);
    }

    /** The edges, other than loops, that the file calls undirected. */
    public int undirectedEdgeCount() {
        return undirectedEdgeCount;
    }

    ContainerUnloader drafts() {
        return source.get().getUnloader();
    }

    /** What was skipped or guessed, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** Opens the graph with its labels, colours, columns and rules in a new workspace of the current project. */
    public Workspace openWorkspace() {
        return openWorkspace(Lookup.getDefault().lookup(ProjectController.class)::openNewWorkspace);
    }

    /** The same, in the blank workspace that the caller makes, unless the graph was saved as a workspace. */
    public Workspace openWorkspace(Supplier<Workspace> blank) {
        if (savedWorkspace != null) {
            return savedWorkspace.get();
        }
        Container container = source.get();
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

        Workspace workspace = blank.get();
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
