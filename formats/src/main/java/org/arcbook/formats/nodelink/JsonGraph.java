package org.arcbook.formats.nodelink;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.bekos.BekosRequest;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.numbered.MutualListing;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.text.ReadingLimits;
import org.gephi.io.importer.api.EdgeDraft;

/** Finds the nodes and edges in a JSON document, by the fields that each dialect has. */
public final class JsonGraph {
    /** Python writes these bare words for numbers that JSON lacks. Strings are matched to be passed over. */
    private static final Pattern NO_NUMBER = Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|NaN|-?Infinity");

    private static final List<String> EDGE_LISTS = List.of("links", "edges", "adjacency");

    private final List<JsonItem> nodes = new ArrayList<>();
    private final List<JsonItem> edges = new ArrayList<>();
    private final JsonObject root;
    private final Intake intake;

    private JsonGraph(JsonObject root, Intake intake) {
        this.root = root;
        this.intake = intake;
    }

    public static void read(String text, Intake intake) throws IOException {
        ReadingLimits.checkTree(text);
        String strict = !text.contains("NaN") && !text.contains("Infinity")
                ? text
                : NO_NUMBER
                        .matcher(text)
                        .replaceAll(word -> word.group(1) == null ? "null" : Matcher.quoteReplacement(word.group()));
        boolean bare = strict.stripLeading().startsWith("[");
        JsonObject root = Json.parseObject(bare ? "{\"elements\":" + strict + "}" : strict, "file");
        if (BekosRequest.isRequest(root)) {
            BekosRequest.read(root, intake);
        } else {
            new JsonGraph(unwrapped(root), intake).graph();
        }
    }

    /** The JSON Graph Format puts it all into one field, where NetworkX has the graph's attributes. */
    private static JsonObject unwrapped(JsonObject root) {
        JsonElement inner = root.get("graph");
        return inner != null && inner.isJsonObject() && !root.has("nodes") && !root.has("elements")
                ? inner.getAsJsonObject()
                : root;
    }

    private void graph() throws IOException {
        if (root.has("hyperedges")) {
            throw new IOException("Hyperedges cannot be laid out.");
        }
        JsonElement elements = root.get("elements");
        JsonObject lists = elements != null && elements.isJsonObject() ? elements.getAsJsonObject() : root;
        Optional<Boolean> stated = JsonItem.flag(root, "directed");
        boolean directed = stated.orElse(elements != null);
        intake.setDirectedByDefault(directed);

        String edgeList = "edges";
        if (elements != null && elements.isJsonArray()) {
            JsonItem.allOf("elements", elements).forEach(item -> (item.isEdge() ? edges : nodes).add(item));
        } else {
            edgeList = edgeList(lists, elements != null);
            if (lists.has("nodes")) {
                nodes.addAll(JsonItem.allOf("nodes", lists.get("nodes")));
            }
            if (edgeList.equals("adjacency")) {
                adjacency(directed);
                return;
            }
            if (lists.has(edgeList)) {
                edges.addAll(JsonItem.allOf(edgeList, lists.get(edgeList)));
            }
        }

        List<JsonElement> ends = new ArrayList<>();
        for (JsonItem edge : edges) {
            ends.add(edge.end(0));
            ends.add(edge.end(1));
        }
        NodeReferences names = addNodes(ends);
        for (JsonItem edge : edges) {
            join(edge, edge.id(), names.idOf(edge.end(0)), names.idOf(edge.end(1)));
        }
    }

    /** Edges under a name that is not known must not pass for no edges. */
    private static String edgeList(JsonObject lists, boolean mayLack) throws IOException {
        List<String> present = EDGE_LISTS.stream().filter(lists::has).collect(Collectors.toList());
        if (present.size() > 1) {
            throw new IOException("The graph has both \"" + present.get(0) + "\" and \"" + present.get(1)
                    + "\". Keep the one that holds its edges.");
        }
        if (present.isEmpty() && !(mayLack && lists.keySet().stream().allMatch("nodes"::equals))) {
            throw new IOException("This JSON is neither a problem, whose \"graph\" names a file, nor a graph, which has"
                    + " \"nodes\" with \"links\", \"edges\" or \"adjacency\", or Cytoscape's \"elements\"."
                    + (lists.has("children") ? " Write a tree with node_link_data." : ""));
        }
        if (Stream.of("status", "order", "pages").allMatch(lists::has)) {
            throw new IOException("This is a result, not a graph. Give it to --extend or --continue.");
        }
        return present.isEmpty() ? "edges" : present.get(0);
    }

    /** NetworkX lists the neighbors of each node: an undirected edge at both ends, and a loop once. */
    private void adjacency(boolean directed) throws IOException {
        JsonArray lists = Json.list("adjacency", root.get("adjacency"));
        if (lists.size() != nodes.size()) {
            throw new IOException("There are " + nodes.size() + " nodes, but " + lists.size() + " lists of neighbors.");
        }
        List<List<JsonItem>> neighbors = new ArrayList<>();
        List<JsonElement> ends = new ArrayList<>();
        for (JsonElement list : lists) {
            List<JsonItem> items = JsonItem.allOf("adjacency[" + neighbors.size() + "]", list);
            neighbors.add(items);
            items.forEach(item -> ends.add(item.neighbor()));
        }
        NodeReferences names = addNodes(ends);
        MutualListing listing = new MutualListing();
        for (int node = 0; node < neighbors.size(); node++) {
            for (JsonItem item : neighbors.get(node)) {
                int other = names.placeOf(item.neighbor());
                if (directed || listing.add(node, other) || node == other) {
                    join(item, "", names.idAt(node), names.idAt(other));
                }
            }
        }
        Optional<String> fault = listing.fault(names::idAt);
        if (fault.isPresent()) {
            throw new IOException(fault.get());
        }
    }

    private NodeReferences addNodes(List<JsonElement> ends) throws IOException {
        intake.expect(nodes.size(), ends.size() / 2);
        boolean fromNetworkx = root.has("directed") && root.has("multigraph");
        NodeReferences names = new NodeReferences(nodes, ends, fromNetworkx, intake);
        for (int place = 0; place < nodes.size(); place++) {
            nodes.get(place).describe(intake.node(names.idAt(place)), intake);
        }
        return names;
    }

    private void join(JsonItem item, String id, String source, String target) {
        EdgeDraft edge = intake.edge(id, source, target, item.directed().orElse(null));
        item.describe(edge, intake);
    }
}
