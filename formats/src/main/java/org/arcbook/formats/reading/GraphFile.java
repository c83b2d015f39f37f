package org.arcbook.formats.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.io.importer.api.Container;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The graph in a file, with the file's ids and order, its loops and its parallel edges. Reading opens no other file and
 * no connection.
 */
public final class GraphFile {
    /** The extensions that {@link #read} knows. */
    public static final List<String> EXTENSIONS =
            Stream.concat(Format.extensions().stream(), Stream.of("xlsx")).collect(Collectors.toUnmodifiableList());

    private final String title;
    private final Network network;
    private final List<String> warnings;
    private final List<Page> pages;
    private final List<Rule<String, String>> rules;
    private final Map<String, byte[]> savedWorkspace;
    private final @Nullable Container container;

    GraphFile(Intake intake, String title) {
        this.title = title;
        network = intake.network();
        warnings = intake.warnings();
        pages = intake.pages();
        rules = intake.rules(network.graph());
        savedWorkspace = intake.savedWorkspace();
        container = intake.container();
    }

    GraphFile(Network plain, String title) {
        this.title = title;
        network = plain;
        warnings = List.of();
        pages = List.of();
        rules = List.of();
        savedWorkspace = Map.of();
        container = null;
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
        return network.graph();
    }

    public Network network() {
        return network;
    }

    /** For the application, which cannot see JGraphT. */
    public int nodeCount() {
        return network.nodes().size();
    }

    public int edgeCount() {
        return network.edges().size();
    }

    /** The pages that the file asks for. Most formats have none. */
    public List<Page> pages() {
        return pages;
    }

    /** The file's rules, on the ids of {@link #graph}. Most formats have none. */
    public List<Rule<String, String>> rules() {
        return rules;
    }

    /** The edges, other than loops, that the file calls undirected. */
    public int undirectedEdgeCount() {
        return (int) network.edges().stream()
                .filter(edge -> !edge.isDirected() && !edge.source().equals(edge.target()))
                .count();
    }

    /** What was skipped or guessed, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** The parts of a project's workspace, by the identifier of the provider that saved each. Empty for other files. */
    public Map<String, byte[]> savedWorkspace() {
        return savedWorkspace;
    }

    /** The graph as Gephi imports it, with the positions and times that a network lacks. It fills one workspace only. */
    public Container container() {
        if (container != null) {
            return container;
        }
        try (Intake intake = new Intake(Set.of())) {
            intake.addPlain(network);
            return intake.container();
        }
    }
}
