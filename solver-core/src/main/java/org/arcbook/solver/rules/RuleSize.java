package org.arcbook.solver.rules;

import java.util.List;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Limits;
import org.arcbook.solver.model.problem.RuleSpec;

/** What rules expand to. One that names a single node can bear on the whole graph, so this is counted beforehand. */
final class RuleSize {
    // The least that each takes in a run.
    private static final int BYTES_PER_PRECEDENCE = 24;
    private static final int BYTES_PER_CONSTRAINT = 64;

    private final IntGraph graph;
    private long precedences;
    private long bytes;

    private RuleSize(IntGraph graph) {
        this.graph = graph;
    }

    static void requireWithinLimits(IntGraph simple, List<RuleSpec> rules) {
        RuleSize size = new RuleSize(simple);
        rules.forEach(size::add);
        Limits.requireRules(size.precedences, size.bytes + BYTES_PER_PRECEDENCE * size.precedences);
    }

    private void add(RuleSpec rule) {
        int[] nodes = rule.nodes();
        switch (rule.type()) {
            case BEFORE:
                precedences += Math.min(nodes.length, rule.laterNodes().length) == 0
                        ? 0
                        : nodes.length + rule.laterNodes().length;
                break;
            case REQUIRE_ORDER:
            case CONTIGUOUS:
                precedences += Math.max(0, nodes.length - 1);
                break;
            case FIRST:
            case LAST:
                precedences += graph.nodeCount() - 1;
                break;
            case UPWARD:
                precedences += graph.edgeCount();
                break;
            case INCIDENT_SAME_PAGE:
            case INCIDENT_DIFFERENT_PAGES:
                bytes += (long) Integer.BYTES * graph.degree(nodes[0]);
                break;
            case INCIDENT_BETWEEN:
            case INCIDENT_OUTSIDE:
            case INCIDENT_BETWEEN_IN_ORDER:
                bytes += BYTES_PER_CONSTRAINT * Math.max(0, graph.degree(nodes[0]) + graph.degree(nodes[1]) - 2L);
                break;
            case PAGES_PER_NODE:
            case FOREST:
            case TREE:
                bytes += (long) Integer.BYTES * graph.edgeCount();
                break;
            default:
                break;
        }
    }
}
