package org.arcbook.network;

import java.util.List;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A graph with its labels, colours, sizes, weights and attributes, in the order of its file or workspace. Immutable.
 * Only this type and {@link #graph()} are public API.
 */
public final class Network {
    private final List<NetworkNode> nodes;
    private final List<NetworkEdge> edges;
    private final List<Attribute> nodeAttributes;
    private final List<Attribute> edgeAttributes;
    private volatile @Nullable Graph<String, String> graph;

    public Network(List<NetworkNode> nodes, List<NetworkEdge> edges) {
        this(nodes, edges, List.of(), List.of());
    }

    /** No two nodes and no two edges may share an id, and every edge runs between two of the nodes. */
    public Network(
            List<NetworkNode> nodes,
            List<NetworkEdge> edges,
            List<Attribute> nodeAttributes,
            List<Attribute> edgeAttributes) {
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
        this.nodeAttributes = List.copyOf(nodeAttributes);
        this.edgeAttributes = List.copyOf(edgeAttributes);
    }

    /** The node ids and edge ids in order, with loops and parallel edges. Each edge runs from source to target. */
    public Graph<String, String> graph() {
        Graph<String, String> known = graph;
        if (known == null) {
            known = new AsUnmodifiableGraph<>(new IdGraph(nodes, edges));
            graph = known;
        }
        return known;
    }

    public List<NetworkNode> nodes() {
        return nodes;
    }

    public List<NetworkEdge> edges() {
        return edges;
    }

    public List<Attribute> nodeAttributes() {
        return nodeAttributes;
    }

    public List<Attribute> edgeAttributes() {
        return edgeAttributes;
    }

    /** A pseudograph without JGraphT's index of node pairs, which costs time and memory on large files. */
    private static final class IdGraph extends AbstractBaseGraph<String, String> {
        private static final long serialVersionUID = 1;

        IdGraph(List<NetworkNode> nodes, List<NetworkEdge> edges) {
            super(null, null, DefaultGraphType.directedPseudograph(), new DefaultGraphSpecificsStrategy<>());
            nodes.forEach(node -> addVertex(node.id()));
            edges.forEach(edge -> addEdge(edge.source(), edge.target(), edge.id()));
            // JGraphT skips a repeated id, and the answer would be about another graph.
            if (vertexSet().size() != nodes.size() || edgeSet().size() != edges.size()) {
                throw new IllegalArgumentException("Two nodes or two edges have the same id.");
            }
        }
    }
}
