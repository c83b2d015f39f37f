package org.arcbook.formats.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Stands between an importer and Gephi's container, which on its own drops an edge whose id is taken or whose direction
 * is not the default, and numbers edges with a counter that all files share.
 */
public final class Intake implements AutoCloseable {
    /** These cost the graph nothing, and come with every file from yEd or from an early Gephi. */
    private static final Pattern HARMLESS = Pattern.compile("Attribute (type|class) not found|Undefined GEXF version");

    private final Container container =
            Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    private final ContainerLoader loader = container.getLoader();
    private final Warnings warnings = new Warnings();
    private final Set<String> reservedIds;
    private final Set<String> fileEdgeIds = new HashSet<>();
    private final UntypedColumns nodeValues = new UntypedColumns();
    private final UntypedColumns edgeValues = new UntypedColumns();
    private final Set<String> repeatedEdgeIds = new HashSet<>();
    private final Set<String> repeatedNodeIds = new HashSet<>();
    private List<Page> pages = List.of();
    private Function<Graph<String, String>, List<Rule<String, String>>> rules = graph -> List.of();
    private Map<String, byte[]> savedWorkspace = Map.of();

    private List<String> firstNodes = List.of();
    private boolean idClash;
    private int nextId;
    private boolean directedByDefault = true;

    public Intake(Set<String> reservedIds) {
        this.reservedIds = reservedIds;
        loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    }

    public boolean hasNode(String id) {
        return loader.nodeExists(id);
    }

    public List<String> nodeIds() {
        List<String> ids = new ArrayList<>();
        container.getUnloader().getNodes().forEach(node -> ids.add(node.getId()));
        return ids;
    }

    /** Knows the undeclared columns only after {@link #finish}. */
    public Optional<ColumnDraft> nodeColumn(String id) {
        return Optional.ofNullable(loader.getNodeColumn(id));
    }

    /** In the {@link #network}, these nodes precede the others. */
    public void putFirst(List<String> ids) {
        firstNodes = ids;
    }

    public NodeDraft node(String id) {
        if (!hasNode(id)) {
            add(loader.factory().newNodeDraft(id));
        }
        return loader.getNode(id);
    }

    /** Of two nodes with one id, the first counts. */
    public void add(NodeDraft node) {
        if (hasNode(node.getId())) {
            warnOfRepeatedNode(node.getId(), () -> 0);
        } else {
            expect(1, 0);
            loader.addNode(node);
        }
    }

    public void add(EdgeDraft edge) {
        expect(0, 1);
        loader.addEdge(edge);
    }

    /** Adds nodes and edges without their looks. */
    public void addPlain(Network network) {
        network.nodes().forEach(node -> node(node.id()));
        network.edges().forEach(edge -> edge(edge.id(), edge.source(), edge.target(), edge.isDirected()));
    }

    /** Refuses the graph if this many more nodes and edges are too many. */
    public void expect(long nodes, long edges) {
        ContainerUnloader drafts = container.getUnloader();
        ReadingLimits.checkGraph(drafts.getNodeCount() + nodes, drafts.getEdgeCount() + edges);
    }

    /** Adds an edge, and its ends if they are new. An empty id stands for none, and no direction for the default. */
    public EdgeDraft edge(String id, String source, String target, @Nullable Boolean directed) {
        EdgeDraft edge = newEdge(id);
        edge.setSource(node(source));
        edge.setTarget(node(target));
        if (directed != null) {
            edge.setDirection(directed ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        }
        add(edge);
        return edge;
    }

    /** Sets a value in a column that the file does not declare. */
    public void setValue(ElementDraft element, String column, String value) {
        (element instanceof NodeDraft ? nodeValues : edgeValues).add(element, column, value);
    }

    /** igraph and Cytoscape number their nodes, and keep what users call them in a column. It labels the unlabeled. */
    public void labelByNames() {
        nodeValues.fill();
        ContainerUnloader drafts = container.getUnloader();
        for (String title : List.of("name", "shared name")) {
            for (ColumnDraft column : drafts.getNodeColumns()) {
                if (!column.isDynamic()
                        && title.equalsIgnoreCase(column.getTitle() == null ? column.getId() : column.getTitle())) {
                    drafts.getNodes().forEach(node -> label(node, node.getValue(column.getId())));
                }
            }
        }
    }

    private static void label(NodeDraft node, @Nullable Object name) {
        if (name != null && (node.getLabel() == null || node.getLabel().isBlank())) {
            node.setLabel(name instanceof Number ? name.toString().replaceFirst("\\.0$", "") : name.toString());
        }
    }

    public void setDirectedByDefault(boolean directed) {
        directedByDefault = directed;
    }

    /** The pages and rules that the file states or implies. The rules are worked out once the graph is whole. */
    public void setRules(List<Page> asked, Function<Graph<String, String>, List<Rule<String, String>>> stated) {
        pages = asked;
        rules = stated;
    }

    public List<Page> pages() {
        return pages;
    }

    public List<Rule<String, String>> rules(Graph<String, String> graph) {
        return rules.apply(graph);
    }

    /** The file holds a whole workspace, which is better than one made of the drafts. */
    public void setSavedWorkspace(Map<String, byte[]> parts) {
        savedWorkspace = parts;
    }

    public Map<String, byte[]> savedWorkspace() {
        return savedWorkspace;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** The line is 0 if it is not known. Finding it can take a pass over the file. */
    public void warnOfRepeatedNode(String id, LongSupplier line) {
        if (repeatedNodeIds.add(id)) {
            warnings.add(
                    "repeated node",
                    () -> onLine(line) + "Several nodes have the id " + TextFile.quoted(id)
                            + ", and were read as one.");
        }
    }

    public void warnOfUndeclared(String id, LongSupplier line) {
        warnings.add(
                "undeclared node",
                () -> onLine(line) + "An edge ends at " + TextFile.quoted(id)
                        + ", which is not among the nodes and was added.");
    }

    private static String onLine(LongSupplier line) {
        long number = line.getAsLong();
        return number == 0 ? "" : "Line " + number + ": ";
    }

    /** Gives the default direction to the edges that have none, and fills the undeclared columns. */
    public void finish() {
        nodeValues.fill();
        edgeValues.fill();
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            if (edge.getDirection() == null) {
                edge.setDirection(directedByDefault ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
            }
        }
    }

    @Override
    public void close() {
        drain(container.getReport());
    }

    public Network network() {
        Set<NodeDraft> nodes = new LinkedHashSet<>();
        firstNodes.forEach(id -> nodes.add(loader.getNode(id)));
        container.getUnloader().getNodes().forEach(nodes::add);
        return Drafts.network(nodes, container.getUnloader());
    }

    public Container container() {
        return container;
    }

    public List<String> warnings() {
        return warnings.sentences();
    }

    public boolean hasIdClash() {
        return idClash;
    }

    public Set<String> fileEdgeIds() {
        return fileEdgeIds;
    }

    public Set<String> repeatedEdgeIds() {
        return repeatedEdgeIds;
    }

    /** An empty id stands for none. */
    public EdgeDraft newEdge(String id) {
        if (!id.isEmpty()) {
            if (!fileEdgeIds.add(id)) {
                repeatedEdgeIds.add(id);
                warn("Several edges have the id " + TextFile.quoted(id) + "; the later ones got new ids.");
            } else if (loader.edgeExists(id)) {
                idClash = true;
            } else {
                return loader.factory().newEdgeDraft(id);
            }
        }
        String free;
        do {
            free = Integer.toString(nextId++);
        } while (reservedIds.contains(free) || fileEdgeIds.contains(free));
        return loader.factory().newEdgeDraft(free);
    }

    /** Takes over a report's warnings, and deletes the temporary file behind it. */
    public void drain(@Nullable Report report) {
        if (report == null) {
            return;
        }
        try {
            report.close();
            if (!report.isEmpty()) {
                report.getIssues(Integer.MAX_VALUE).forEachRemaining(issue -> {
                    if (issue.getLevel().compareTo(Issue.Level.WARNING) >= 0
                            && !HARMLESS.matcher(issue.getMessage()).lookingAt()) {
                        warn(issue.getMessage());
                    }
                });
            }
        } catch (RuntimeException e) {
            // A report cannot read back a message with a line break and a semicolon, and cannot be closed after a
            // critical one.
            warn("There are more warnings.");
        } finally {
            report.clean();
        }
    }
}
