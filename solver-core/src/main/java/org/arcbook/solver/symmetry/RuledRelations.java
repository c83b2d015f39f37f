package org.arcbook.solver.symmetry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.jspecify.annotations.Nullable;

/** What an automorphism must keep for it to map the layouts that meet the rules to one another. */
final class RuledRelations {
    /** A precedence is listed pair by pair. */
    private static final int MOST_NODES_IN_PRECEDENCE = 300;

    private RuledRelations() {}

    /** Nodes after the graph's own stand for groups. Null if it is not worth looking for automorphisms. */
    static @Nullable Relations of(IntGraph graph, Rules rules) {
        int n = graph.nodeCount();
        BitSet named = namedNodes(graph, rules);
        if (n - named.cardinality() < 2
                || (n > MOST_NODES_IN_PRECEDENCE && !rules.precedence().isEmpty())) {
            return null;
        }
        Relations relations = Relations.of(graph);
        named.stream().forEach(node -> relations.link(node, node, node));
        if (!rules.precedence().isEmpty()) {
            BitSet[] after = rules.precedence().closure();
            for (int u = 0; u < n; u++) {
                for (int v = after[u].nextSetBit(0); v >= 0 && v < n; v = after[u].nextSetBit(v + 1)) {
                    relations.point(u, v, "before");
                }
            }
        }
        for (int[] set : rules.groups().sets()) {
            int group = relations.addNode();
            Arrays.stream(set).forEach(node -> relations.point(group, node, "holds"));
        }
        return relations;
    }

    /** These stay in place: the nodes that a rule other than a group names, and the ends of the edges that one bears on. */
    private static BitSet namedNodes(IntGraph graph, Rules rules) {
        BitSet nodes = new BitSet();
        BitSet edges = new BitSet();
        Arrays.stream(rules.fixedOrder()).forEach(nodes::set);
        for (RuleSpec rule : rules.sources()) {
            if (rule.type() != RuleType.TOGETHER) {
                IntStream.concat(Arrays.stream(rule.nodes()), Arrays.stream(rule.laterNodes()))
                        .forEach(nodes::set);
            }
        }
        for (Constraint constraint : rules.constraints()) {
            if (!constraint.treatsEdgesAlike()) {
                Arrays.stream(constraint.edges()).forEach(edges::set);
            }
        }
        Set<List<Integer>> joined = new HashSet<>();
        for (int e = 0; e < graph.edgeCount(); e++) {
            int u = Math.min(graph.source(e), graph.target(e));
            int v = graph.opposite(e, u);
            if (!joined.add(List.of(u, v)) || edges.get(e) || rules.pageLimits().restricts(e)) {
                nodes.set(u);
                nodes.set(v);
            }
        }
        return nodes;
    }
}
