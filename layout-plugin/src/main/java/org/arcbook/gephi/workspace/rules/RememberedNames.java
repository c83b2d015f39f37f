package org.arcbook.gephi.workspace.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/**
 * The labels of the nodes and the ends of the edges that rules name. They let a rule be read after its node is gone, and
 * keep it from passing to another edge when Gephi gives an id out again.
 */
final class RememberedNames {
    static final RememberedNames NONE = new RememberedNames(Map.of(), Map.of());

    final Map<String, String> labels;
    final Map<String, List<String>> ends;

    RememberedNames(Map<String, String> labels, Map<String, List<String>> ends) {
        this.labels = new TreeMap<>(labels);
        this.ends = new TreeMap<>(ends);
    }

    static List<String> nodesOf(Rule<String, String> rule) {
        return Stream.concat(rule.nodes().stream(), rule.laterNodes().stream()).collect(Collectors.toList());
    }

    /** The names for just these rules. What is noted of an edge stays; labels follow the graph. */
    RememberedNames of(List<Rule<String, String>> rules, Graph graph) {
        RememberedNames next = new RememberedNames(Map.of(), Map.of());
        Set<String> nodes = new HashSet<>();
        for (Rule<String, String> rule : rules) {
            nodes.addAll(nodesOf(rule));
            for (String id : rule.edges()) {
                Edge edge = graph.getEdge(id);
                List<String> pair = ends.containsKey(id) || edge == null ? ends.get(id) : endsOf(edge);
                if (pair != null) {
                    next.ends.put(id, pair);
                    nodes.addAll(pair);
                }
            }
        }
        for (String id : nodes) {
            Node node = graph.getNode(id);
            String label = node == null ? labels.getOrDefault(id, id) : SnapshotNode.labelOf(node);
            if (!label.equals(id)) {
                next.labels.put(id, label);
            }
        }
        return next;
    }

    static List<String> endsOf(Edge edge) {
        return List.of(
                String.valueOf(edge.getSource().getId()),
                String.valueOf(edge.getTarget().getId()));
    }

    RememberedNames merged(RememberedNames other) {
        RememberedNames both = new RememberedNames(other.labels, other.ends);
        both.labels.putAll(labels);
        both.ends.putAll(ends);
        return both;
    }
}
