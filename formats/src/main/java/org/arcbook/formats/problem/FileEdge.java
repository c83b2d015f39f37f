package org.arcbook.formats.problem;

import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** An edge of a graph file as the solver gets it, so that a reason names it by its ends. */
public final class FileEdge {
    private final Graph<String, String> graph;
    private final String id;

    public FileEdge(Graph<String, String> graph, String id) {
        this.graph = graph;
        this.id = id;
    }

    public String id() {
        return id;
    }

    public String source() {
        return graph.getEdgeSource(id);
    }

    public String target() {
        return graph.getEdgeTarget(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileEdge && id.equals(((FileEdge) other).id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    /** Only an edge with a parallel one needs its id. */
    @Override
    public String toString() {
        int alike = graph.getAllEdges(source(), target()).size()
                + (source().equals(target())
                        ? 0
                        : graph.getAllEdges(target(), source()).size());
        return "(" + source() + ", " + target() + (alike > 1 ? "; id " + id : "") + ")";
    }

    /** The same graph with one of these for each edge id. */
    public static Graph<String, FileEdge> graphOf(Graph<String, String> ids) {
        Graph<String, FileEdge> graph = new Unindexed();
        ids.vertexSet().forEach(graph::addVertex);
        ids.edgeSet().forEach(id -> graph.addEdge(ids.getEdgeSource(id), ids.getEdgeTarget(id), new FileEdge(ids, id)));
        return graph;
    }

    /** JGraphT's index of node pairs would cost time and memory on large files. */
    private static final class Unindexed extends AbstractBaseGraph<String, FileEdge> {
        private static final long serialVersionUID = 1;

        Unindexed() {
            super(null, null, DefaultGraphType.directedPseudograph(), new DefaultGraphSpecificsStrategy<>());
        }
    }
}
