package org.arcbook.formats.problem;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.model.Limits;

/** Reads and writes one rule on the ids of nodes and edges, as an item of a problem's {@code constraints}. */
public final class RuleJson {
    private static final Map<String, Function<RuleJson, Rule<String, String>>> TYPES = types();

    private final Fields fields;
    private final Function<List<JsonElement>, List<String>> edgeIds;

    private RuleJson(JsonElement value, Function<List<JsonElement>, List<String>> edgeIds) {
        fields = new Fields(value, "rule", "{\"type\": \"upward\"}");
        this.edgeIds = edgeIds;
    }

    private static Map<String, Function<RuleJson, Rule<String, String>>> types() {
        Map<String, Function<RuleJson, Rule<String, String>>> types = new LinkedHashMap<>();
        types.put("before", json -> Rule.before(json.nodes("first"), json.nodes("second")));
        types.put("consecutive", json -> json.onTwoNodes(Rule::consecutive));
        types.put("not-consecutive", json -> json.onTwoNodes(Rule::notConsecutive));
        types.put("require-order", json -> Rule.requireOrder(json.nodes("nodes")));
        types.put("forbid-order", json -> Rule.forbidOrder(json.nodes("nodes")));
        types.put("contiguous", json -> Rule.contiguous(json.nodes("nodes")));
        types.put("together", json -> Rule.together(json.nodes("nodes")));
        types.put("first", json -> Rule.first(json.node()));
        types.put("last", json -> Rule.last(json.node()));
        types.put("not-first", json -> Rule.notFirst(json.node()));
        types.put("not-last", json -> Rule.notLast(json.node()));
        types.put("not-ends", json -> json.onTwoNodes(Rule::notEnds));
        types.put("upward", json -> Rule.upward());
        types.put("hamiltonian-path", json -> Rule.hamiltonianPath());
        types.put("hamiltonian-cycle", json -> Rule.hamiltonianCycle());
        types.put("same-page", json -> Rule.samePage(json.edges()));
        types.put("different-pages", json -> Rule.differentPages(json.edges()));
        types.put("not-same-page", json -> Rule.notSamePage(json.edges()));
        types.put("on-pages", json -> Rule.onPages(json.edges(), json.pages()));
        types.put("incident-on-pages", RuleJson::incidentOnPages);
        types.put("incident-same-page", json -> Rule.incidentSamePage(json.node()));
        types.put("incident-different-pages", json -> Rule.incidentDifferentPages(json.node()));
        types.put("pages-per-node", RuleJson::pagesPerNode);
        return types;
    }

    /** Reads what {@link #write} wrote. No graph is needed, so edges must be given by id, and no id is checked. */
    public static Rule<String, String> read(JsonElement rule) {
        return read(
                rule, edges -> edges.stream().map(id -> Json.text("edges", id)).collect(Collectors.toList()));
    }

    public static Rule<String, String> read(JsonElement value, Function<List<JsonElement>, List<String>> edgeIds) {
        RuleJson json = new RuleJson(value, edgeIds);
        String type = Json.text("type", json.fields.get("type"));
        Function<RuleJson, Rule<String, String>> reader = TYPES.get(Json.keyword("type", json.fields.get("type")));
        if (reader == null) {
            throw new IllegalArgumentException("The rule type \"" + type + "\" is unknown. The types are "
                    + String.join(", ", TYPES.keySet()) + ".");
        }
        Rule<String, String> rule = reader.apply(json);
        json.fields.refuseOthers();
        return rule;
    }

    /** Edges are written by id. */
    public static JsonObject write(Rule<String, String> rule) {
        JsonObject object = new JsonObject();
        object.addProperty("type", rule.type());
        JsonArray pages = new JsonArray();
        rule.pages().forEach(pages::add);
        Map<String, JsonArray> lists = new LinkedHashMap<>();
        lists.put(rule.type().equals("before") ? "first" : "nodes", Json.array(rule.nodes()));
        lists.put("second", Json.array(rule.laterNodes()));
        lists.put("edges", Json.array(rule.edges()));
        lists.put("pages", pages);
        lists.forEach((field, list) -> {
            if (!list.isEmpty() || needs(rule.type(), field)) {
                object.add(field, list);
            }
        });
        rule.most().ifPresent(most -> object.addProperty("most", most));
        rule.side().ifPresent(side -> object.addProperty("side", Json.word(side)));
        return object;
    }

    /** Whether the field is written even when its list is empty. */
    private static boolean needs(String type, String field) {
        switch (field) {
            case "nodes":
                return List.of("require-order", "forbid-order", "contiguous", "together", "incident-on-pages")
                        .contains(type);
            case "edges":
                return List.of("same-page", "different-pages", "not-same-page", "on-pages")
                        .contains(type);
            case "pages":
                return type.endsWith("on-pages");
            default:
                return type.equals("before");
        }
    }

    private Rule<String, String> incidentOnPages() {
        if (!fields.has("side")) {
            return Rule.incidentOnPages(nodes("nodes"), pages());
        }
        Rule.Side side = Json.constant("side", fields.get("side"), Rule.Side.class);
        return onTwoNodes((u, v) -> Rule.incidentOnPages(u, v, side, pages()));
    }

    private Rule<String, String> pagesPerNode() {
        long most = Json.whole("most", fields.get("most"));
        if (most < 1 || most > Limits.MAX_PAGES) {
            throw Json.wrong("most", "from 1 to " + Limits.MAX_PAGES, fields.get("most"));
        }
        return Rule.pagesPerNode((int) most);
    }

    private List<String> nodes(String field) {
        return Json.texts(field, fields.get(field));
    }

    private List<String> exactly(int count, String wanted) {
        List<String> nodes = nodes("nodes");
        if (nodes.size() != count) {
            throw Json.wrong("nodes", wanted, fields.get("nodes"));
        }
        return nodes;
    }

    private String node() {
        return exactly(1, "a list of one node").get(0);
    }

    private Rule<String, String> onTwoNodes(BiFunction<String, String, Rule<String, String>> factory) {
        List<String> two = exactly(2, "a list of two nodes");
        return factory.apply(two.get(0), two.get(1));
    }

    private List<String> edges() {
        return edgeIds.apply(Json.list("edges", fields.get("edges")).asList());
    }

    private List<Integer> pages() {
        return Json.list("pages", fields.get("pages")).asList().stream()
                .map(page -> PageJson.number("pages", page))
                .collect(Collectors.toList());
    }
}
