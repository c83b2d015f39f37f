package org.arcbook.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Some of a graph's edges with the nodes they touch, numbered anew. */
public final class Subgraph {
    private final IntGraph graph;
    private final int[] nodes;
    private final int[] edges;

    private Subgraph(IntGraph graph, int[] nodes, int[] edges) {
        this.graph = graph;
        this.nodes = nodes;
        this.edges = edges;
    }

    /** The whole graph under its own numbers, isolated nodes included. */
    public static Subgraph whole(IntGraph graph) {
        return new Subgraph(graph, Permutations.identity(graph.nodeCount()), Permutations.identity(graph.edgeCount()));
    }

    /** These nodes, numbered as listed, with every edge between them. */
    public static Subgraph induced(IntGraph parent, int[] nodes) {
        int[] local = new int[parent.nodeCount()];
        Arrays.fill(local, -1);
        for (int i = 0; i < nodes.length; i++) {
            local[nodes[i]] = i;
        }
        IntGraph.Builder graph = new IntGraph.Builder(nodes.length);
        IntList edges = new IntList();
        for (int i = 0; i < nodes.length; i++) {
            for (int slot = parent.begin(nodes[i]); slot < parent.end(nodes[i]); slot++) {
                int other = local[parent.neighbourAt(slot)];
                if (other >= 0 && other < i) {
                    graph.add(other, i);
                    edges.add(parent.edgeAt(slot));
                }
            }
        }
        return new Subgraph(graph.build(), nodes, edges.toArray());
    }

    /** One subgraph for each list of edges, in time linear in the parent and the lists. */
    public static List<Subgraph> ofEdges(IntGraph parent, List<int[]> edgeLists) {
        int[] local = new int[parent.nodeCount()];
        Arrays.fill(local, -1);
        List<Subgraph> subgraphs = new ArrayList<>();
        IntList nodes = new IntList();
        IntUnaryOperator number = node -> {
            if (local[node] < 0) {
                local[node] = nodes.size();
                nodes.add(node);
            }
            return local[node];
        };
        for (int[] edges : edgeLists) {
            int[] sources = new int[edges.length];
            int[] targets = new int[edges.length];
            for (int i = 0; i < edges.length; i++) {
                sources[i] = number.applyAsInt(parent.source(edges[i]));
                targets[i] = number.applyAsInt(parent.target(edges[i]));
            }
            subgraphs.add(new Subgraph(new IntGraph(nodes.size(), sources, targets), nodes.toArray(), edges));
            while (!nodes.isEmpty()) {
                local[nodes.pop()] = -1;
            }
        }
        return subgraphs;
    }

    public IntGraph graph() {
        return graph;
    }

    public int parentNode(int node) {
        return nodes[node];
    }

    public int parentEdge(int edge) {
        return edges[edge];
    }

    /** What a layout of the parent does with this subgraph. */
    public IntLayout restrict(IntLayout ofParent) {
        int[] page = new int[edges.length];
        Arrays.setAll(page, e -> ofParent.page(edges[e]));
        return new IntLayout(
                ofParent.book(),
                Permutations.sortedBy(nodes.length, v -> ofParent.position(nodes[v])),
                page,
                ofParent.lanesOf(edges));
    }

    /** The parent's numbers of all edges. */
    public int[] parentEdges() {
        return edges;
    }
}
