package org.arcbook.gephi.workspace.rules;

import static org.arcbook.gephi.Bundles.RULES;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** A sheet held against a snapshot: which rules are in force, and why the others that are switched on are not. */
public final class AppliedRules {
    private final RuleSheet sheet;
    private final Snapshot snapshot;
    private final Map<String, SnapshotNode> nodes = new HashMap<>();
    private final Map<String, SnapshotEdge> edges = new HashMap<>();
    private final Map<Rule<String, String>, Rule<SnapshotNode, SnapshotEdge>> active = new LinkedHashMap<>();
    private final Map<Rule<String, String>, String> causes = new HashMap<>();
    private final RuleWords words;

    /** The model tells what is deleted from what a filter hides. */
    public AppliedRules(RuleSheet sheet, Snapshot snapshot, GraphModel model) {
        this.sheet = sheet;
        this.snapshot = snapshot;
        RememberedNames names = sheet.names();
        words = new RuleWords(
                id -> nodes.containsKey(id) ? nodes.get(id).label() : names.labels.getOrDefault(id, id),
                names.ends::get);
        if (!sheet.rules().isEmpty()) {
            snapshot.nodes().forEach(node -> nodes.put(node.id(), node));
            findEdges();
        }
        for (Rule<String, String> rule : sheet.rules()) {
            String cause = obstacle(rule, model.getGraph());
            if (cause != null) {
                causes.put(rule, cause);
            } else if (sheet.isOn(rule)) {
                active.put(rule, rule.map(nodes::get, edges::get));
            }
        }
    }

    /** An edge that was drawn again has a new id. It is the one meant if no other could be. */
    private void findEdges() {
        Map<String, List<String>> ends = sheet.names().ends;
        for (SnapshotEdge edge : snapshot.graph().edgeSet()) {
            List<String> noted = ends.get(edge.id());
            if (noted == null
                    || sorted(noted)
                            .equals(sorted(
                                    List.of(edge.source().id(), edge.target().id())))) {
                edges.put(edge.id(), edge);
            }
        }
        Map<List<String>, Long> named =
                ends.values().stream().collect(Collectors.groupingBy(AppliedRules::sorted, Collectors.counting()));
        ends.forEach((id, pair) -> {
            if (!edges.containsKey(id)
                    && nodes.keySet().containsAll(pair)
                    && named.getOrDefault(sorted(pair), 0L) == 1) {
                SnapshotNode source = nodes.get(pair.get(0));
                SnapshotNode target = nodes.get(pair.get(1));
                Set<SnapshotEdge> joining = new HashSet<>(snapshot.graph().getAllEdges(source, target));
                snapshot.graph().getAllEdges(target, source).stream()
                        .filter(edge -> !edge.isDirected())
                        .forEach(joining::add);
                if (joining.size() == 1) {
                    edges.put(id, joining.iterator().next());
                }
            }
        });
    }

    private static List<String> sorted(List<String> pair) {
        return pair.stream().sorted().collect(Collectors.toList());
    }

    private @Nullable String obstacle(Rule<String, String> rule, Graph whole) {
        for (String id : RememberedNames.nodesOf(rule)) {
            if (!nodes.containsKey(id)) {
                return RULES.text(whole.getNode(id) == null ? "node.deleted" : "node.hidden", words.node(id));
            }
        }
        for (String id : rule.edges()) {
            if (!edges.containsKey(id)) {
                Edge edge = whole.getEdge(id);
                boolean hidden = edge != null
                        && RememberedNames.endsOf(edge)
                                .equals(sheet.names().ends.get(id));
                return RULES.text(hidden ? "edge.hidden" : "edge.deleted", words.edge(id));
            }
        }
        for (int page : rule.pages()) {
            if (page < 1 || page > sheet.pages().size()) {
                return RULES.text("page.missing", page);
            }
        }
        // Which end of an undirected edge Gephi calls its source is chance, and must not lead to a "no".
        boolean undirected = rule.equals(Rule.<String, String>upward())
                && snapshot.graph().edgeSet().stream()
                        .anyMatch(edge -> !edge.isDirected() && !edge.source().equals(edge.target()));
        return undirected ? RULES.text("undirected") : null;
    }

    public RuleSheet sheet() {
        return sheet;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public RuleWords words() {
        return words;
    }

    /** Each rule in force as the sheet has it, and on the snapshot's nodes and edges. */
    public Map<Rule<String, String>, Rule<SnapshotNode, SnapshotEdge>> active() {
        return Collections.unmodifiableMap(active);
    }

    /** The rules in force, on the ids that the snapshot's nodes and edges have. */
    public List<Rule<String, String>> activeOnIds() {
        return active.values().stream()
                .map(rule -> rule.map(SnapshotNode::id, SnapshotEdge::id))
                .collect(Collectors.toList());
    }

    /** Why the rule cannot apply to the snapshot, whether or not it is switched on. */
    public Optional<String> causeOf(Rule<String, String> rule) {
        return Optional.ofNullable(causes.get(rule));
    }

    /** The id that a rule's edge has in the snapshot. */
    public Optional<String> edgeId(String named) {
        return Optional.ofNullable(edges.get(named)).map(SnapshotEdge::id);
    }

    /** Such as "2 rules and 1 page shape". Empty if nothing is in force. */
    public String inForce() {
        long shapes = sheet.pages().stream()
                .filter(page -> page.shape() != PageShape.ANY)
                .count();
        String key = shapes == 0 ? "count.rules" : active.isEmpty() ? "count.shapes" : "count.both";
        return shapes == 0 && active.isEmpty() ? "" : RULES.text(key, active.size(), shapes);
    }

    /** A sentence on the rules that are switched on and cannot apply. Empty if there are none. */
    public String leftOut() {
        long count = causes.keySet().stream().filter(sheet::isOn).count();
        return count == 0 ? "" : RULES.text("leftOut", count);
    }

    /** The stored form of what is in force. Empty if nothing is. */
    public String textInForce() {
        return inForce().isEmpty()
                ? ""
                : RuleSheet.EMPTY.withPages(sheet.pages()).with(activeOnIds()).text();
    }
}
