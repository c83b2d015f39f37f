package org.arcbook.formats.problem;

import com.google.gson.JsonElement;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.text.Phrases;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;

/**
 * Reads the parts of a problem that name nodes, edges and pages, and checks that these exist.
 *
 * <p>An edge is an id or a pair of nodes. A pair names one edge: the first between the two that the same list has not
 * named yet, those in the pair's direction before the others. If none is left, it names the first again.
 */
public final class GraphNames {
    private final Graph<String, String> graph;
    private final List<NetworkNode> labeled;
    private final int pageCount;
    private final Map<String, List<String>> byLabel = new HashMap<>();
    private Optional<NetworkNode> labeledAsAnother = Optional.empty();
    private final Map<String, String> byComposedId = new HashMap<>();

    /** The graph is directed, and its edges are their ids. */
    public GraphNames(Graph<String, String> graph, int pageCount) {
        this(graph, List.of(), pageCount);
    }

    /** A node may be named by its label, too. */
    public GraphNames(Network network, int pageCount) {
        this(network.graph(), network.nodes(), pageCount);
    }

    private GraphNames(Graph<String, String> graph, List<NetworkNode> labeled, int pageCount) {
        this.graph = graph;
        this.labeled = labeled;
        this.pageCount = pageCount;
    }

    public List<Rule<String, String>> constraints(JsonElement list) {
        return Json.items("constraints", list, item -> checked(RuleJson.read(item, this::edges)));
    }

    /** Each edge's id with its page. */
    public List<Map.Entry<String, Integer>> assigned(JsonElement list) {
        List<Map.Entry<JsonElement, Integer>> given = Json.items("assigned", list, item -> {
            Fields fields = new Fields(item, "assignment", "{\"edge\": [\"a\", \"b\"], \"page\": 1}");
            JsonElement edge = fields.get("edge");
            int page = PageJson.number("page", fields.get("page"));
            fields.refuseOthers();
            checkPage(page);
            candidates(edge);
            return Map.entry(edge, page);
        });
        List<String> edges = edges(given.stream().map(Map.Entry::getKey).collect(Collectors.toList()));
        return IntStream.range(0, given.size())
                .mapToObj(i -> Map.entry(edges.get(i), given.get(i).getValue()))
                .collect(Collectors.toList());
    }

    /** Returns the rule if all that it names exists. */
    public Rule<String, String> checked(Rule<String, String> rule) {
        rule.pages().forEach(this::checkPage);
        return rule.map(this::node, this::edge);
    }

    private void checkPage(int page) {
        if (page > pageCount) {
            throw new IllegalArgumentException("There is no page " + page + ": the problem lists "
                    + (pageCount == 0 ? "no pages" : "only " + pageCount) + ".");
        }
    }

    /** The graph's own spelling: an accented letter may be stored as one character or as two. */
    public String node(String id) {
        if (graph.containsVertex(id)) {
            return id;
        }
        if (byComposedId.isEmpty()) {
            graph.vertexSet()
                    .forEach(node -> byComposedId.putIfAbsent(Normalizer.normalize(node, Normalizer.Form.NFC), node));
        }
        String node = byComposedId.get(Normalizer.normalize(id, Normalizer.Form.NFC));
        return node == null ? withLabel(id) : node;
    }

    /** If labels and ids overlap, the other names of a problem could be either, and so only ids count. */
    private String withLabel(String name) {
        if (byLabel.isEmpty()) {
            labeled.forEach(node -> byLabel.computeIfAbsent(
                            Normalizer.normalize(node.label(), Normalizer.Form.NFC), unused -> new ArrayList<>())
                    .add(node.id()));
            labeledAsAnother = labeled.stream()
                    .filter(node -> !node.label().equals(node.id()) && graph.containsVertex(node.label()))
                    .findFirst();
        }
        List<String> ids = byLabel.getOrDefault(Normalizer.normalize(name, Normalizer.Form.NFC), List.of());
        if (ids.isEmpty()) {
            String hint = Json.hint(name, graph.vertexSet());
            throw new IllegalArgumentException("The graph has no node " + name + "."
                    + (hint.isEmpty() ? Json.hint(name, byLabel.keySet()) : hint));
        }
        if (ids.size() > 1) {
            throw new IllegalArgumentException(
                    "Several nodes have the label " + name + ". Name one by its id: " + Phrases.some(ids, 5) + ".");
        }
        if (labeledAsAnother.isPresent()) {
            throw new IllegalArgumentException(
                    name + " is the label of node " + ids.get(0) + ". Name all nodes by their ids: "
                            + labeledAsAnother.get().label() + " is the id of one and the label of another.");
        }
        return ids.get(0);
    }

    private String edge(String id) {
        if (!graph.containsEdge(id)) {
            throw new IllegalArgumentException("The graph has no edge with the id " + id + ".");
        }
        return id;
    }

    private List<String> edges(List<JsonElement> names) {
        Set<String> named = names.stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> ids = new ArrayList<>();
        for (JsonElement name : names) {
            List<String> candidates = candidates(name);
            String id = candidates.stream()
                    .filter(edge -> !named.contains(edge))
                    .findFirst()
                    .orElse(candidates.get(0));
            named.add(id);
            ids.add(id);
        }
        return ids;
    }

    private List<String> candidates(JsonElement name) {
        if (name.isJsonPrimitive()) {
            return List.of(edge(Json.text("edge", name)));
        }
        if (!name.isJsonArray() || name.getAsJsonArray().size() != 2) {
            throw Json.wrong("edge", "an id or a pair such as [\"a\", \"b\"]", name);
        }
        List<String> ends = Json.texts("edge", name);
        List<String> edges = new ArrayList<>(graph.getAllEdges(node(ends.get(0)), node(ends.get(1))));
        edges.addAll(graph.getAllEdges(node(ends.get(1)), node(ends.get(0))));
        if (edges.isEmpty()) {
            throw new IllegalArgumentException(
                    "The graph has no edge between " + ends.get(0) + " and " + ends.get(1) + ".");
        }
        return edges;
    }
}
