package org.arcbook.gephi.workspace.fingerprint;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.gephi.graph.api.GraphModel;

/** What a proof is about: the ids of the nodes, and how often each two are joined. Labels and looks do not count. */
public final class GraphStructure {
    private final Set<String> nodes;
    private final Map<Join, Integer> edges = new HashMap<>();

    public GraphStructure(Collection<String> nodeIds) {
        nodes = new HashSet<>(nodeIds);
    }

    public static GraphStructure of(Snapshot snapshot) {
        GraphStructure structure = new GraphStructure(
                snapshot.nodes().stream().map(SnapshotNode::id).collect(Collectors.toList()));
        snapshot.graph()
                .edgeSet()
                .forEach(
                        edge -> structure.join(edge.source().id(), edge.target().id(), edge.isDirected()));
        return structure;
    }

    /** Whether a snapshot's visible graph is still the model's. May wait for the graph's lock. */
    public static boolean isUnchanged(Snapshot then, GraphModel model) {
        return of(then.visible()).isSameAs(of(Snapshot.of(model)));
    }

    /** A key for two node ids that is the same either way round. */
    public static List<String> pair(String one, String other) {
        return one.compareTo(other) <= 0 ? List.of(one, other) : List.of(other, one);
    }

    public void join(String source, String target, boolean directed) {
        edges.merge(new Join(directed ? List.of(source, target) : pair(source, target), directed), 1, Integer::sum);
    }

    public boolean isSameAs(GraphStructure other) {
        return nodes.equals(other.nodes) && edges.equals(other.edges);
    }

    public long nodesMissingFrom(GraphStructure other) {
        return nodes.stream().filter(id -> !other.nodes.contains(id)).count();
    }

    public long edgesMissingFrom(GraphStructure other) {
        return edges.entrySet().stream()
                .mapToLong(entry -> Math.max(0, entry.getValue() - other.edges.getOrDefault(entry.getKey(), 0)))
                .sum();
    }

    private static final class Join {
        private final List<String> ends;
        private final boolean directed;

        Join(List<String> ends, boolean directed) {
            this.ends = ends;
            this.directed = directed;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Join && directed == ((Join) other).directed && ends.equals(((Join) other).ends);
        }

        @Override
        public int hashCode() {
            // Numeric ids collide under a list's own factor of 31.
            return ends.get(0).hashCode() * 1_000_003 + ends.get(1).hashCode();
        }
    }
}
