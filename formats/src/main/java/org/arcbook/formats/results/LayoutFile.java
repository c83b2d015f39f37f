package org.arcbook.formats.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.text.TextFile;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
import org.arcbook.solver.model.Limits;
import org.jspecify.annotations.Nullable;

/** The layout, whole or partial, in a graph file's position and page columns or in a JSON result. */
final class LayoutFile {
    // The columns that the plugin writes.
    private static final String POSITION = "arcbook_position";
    private static final String PAGE = "arcbook_page";
    private static final String PAGE_KIND = "arcbook_page_kind";
    private static final String ENTERS = "arcbook_enters";
    private static final String LEAVES = "arcbook_leaves";

    private final List<String> order = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private final List<PagedEdge> edges = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Goal goal;
    private String boundToken = "";

    private LayoutFile() {}

    /**
     * Reads a file in the format that its extension names.
     *
     * @throws IOException with one line for the user, also if the file holds no layout
     */
    static LayoutFile read(Path file) throws IOException {
        GraphFile graph = TextFile.isJson(file) ? null : GraphFile.read(file);
        LayoutFile layout = new LayoutFile();
        try {
            if (graph == null) {
                layout.readResult(TextFile.read(file).text());
            } else {
                layout.warnings.addAll(graph.warnings());
                layout.readColumns(graph.network());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
        return layout;
    }

    /** The ids of the nodes that have a position, from left to right. */
    List<String> order() {
        return order;
    }

    /** Columns know only the pages up to the last one with an edge, and no shapes. */
    List<Page> pages() {
        return pages;
    }

    /** The edges that have a page. */
    List<PagedEdge> edges() {
        return edges;
    }

    /** What was skipped or guessed, one sentence each. */
    List<String> warnings() {
        return warnings;
    }

    /** What a result says that it minimised. */
    Optional<Goal> goal() {
        return Optional.ofNullable(goal);
    }

    /** Empty if the file has none. */
    String boundToken() {
        return boundToken;
    }

    private void readResult(String text) {
        JsonObject result = Json.parseObject(text, "result");
        if (!result.has("order") || !result.has("edges") || !result.has("pages")) {
            throw new IllegalArgumentException(
                    "There is no layout in this file: a result with one has \"pages\", \"order\" and \"edges\".");
        }
        pages.addAll(PageJson.read(result.get("pages")));
        order.addAll(Json.texts("order", result.get("order")));
        edges.addAll(Json.items("edges", result.get("edges"), this::resultEdge));
        goal = result.has("minimize") ? ProblemJson.goal(result.get("minimize")) : null;
        boundToken = result.has("boundToken") ? Json.text("boundToken", result.get("boundToken")) : "";
    }

    private PagedEdge resultEdge(JsonElement item) {
        JsonObject edge = item.isJsonObject() ? item.getAsJsonObject() : new JsonObject();
        if (!edge.keySet().containsAll(Set.of("source", "target", "page"))) {
            throw new IllegalArgumentException("An edge needs \"source\", \"target\" and \"page\".");
        }
        long page = Json.whole("page", edge.get("page"));
        if (page < 1 || page > pages.size()) {
            throw new IllegalArgumentException("The result has no page " + page + ".");
        }
        return new PagedEdge(
                edge.has("id") ? Json.text("id", edge.get("id")) : "",
                Json.text("source", edge.get("source")),
                Json.text("target", edge.get("target")),
                (int) page,
                lane(
                        edge.has("enters") ? Json.text("enters", edge.get("enters")) : "",
                        edge.has("leaves") ? Json.text("leaves", edge.get("leaves")) : "",
                        "An edge"));
    }

    /** Nothing unless both ends are given. */
    private static Optional<PageLane> lane(String enters, String leaves, String edge) {
        for (String end : List.of(enters, leaves)) {
            if (!Set.of("", "head", "tail").contains(end)) {
                throw new IllegalArgumentException(edge + " must enter and leave at head or tail, not " + end + ".");
            }
        }
        return enters.isEmpty() || leaves.isEmpty()
                ? Optional.empty()
                : Optional.of(PageLane.of(enters.equals("head"), leaves.equals("head")));
    }

    private void readColumns(Network network) {
        IntFunction<String> position = column(network.nodeAttributes(), POSITION);
        Map<String, Double> positions = new LinkedHashMap<>();
        for (int i = 0; i < network.nodes().size(); i++) {
            NetworkNode node = network.nodes().get(i);
            Double value = number(position.apply(i), "The position of node ", node.id());
            if (value != null) {
                positions.put(node.id(), value);
            }
        }
        if (positions.isEmpty()) {
            throw new IllegalArgumentException("There is no layout in this file: no node has a value in the column "
                    + POSITION + ". Write one with --output, or export one from Gephi.");
        }
        if (new HashSet<>(positions.values()).size() < positions.size()) {
            warnings.add("Some nodes share a position, and are kept in the order of the file.");
        }
        order.addAll(positions.keySet());
        order.sort(Comparator.comparing(node -> Objects.requireNonNull(positions.get(node))));
        readPages(network, positions.keySet());
    }

    /** As in Gephi, an edge has no page while one of its ends has no position. */
    private void readPages(Network network, Set<String> placed) {
        IntFunction<String> pageColumn = column(network.edgeAttributes(), PAGE);
        IntFunction<String> kindColumn = column(network.edgeAttributes(), PAGE_KIND);
        IntFunction<String> enters = column(network.edgeAttributes(), ENTERS);
        IntFunction<String> leaves = column(network.edgeAttributes(), LEAVES);
        Map<Integer, Page> kinds = new HashMap<>();
        for (int i = 0; i < network.edges().size(); i++) {
            NetworkEdge edge = network.edges().get(i);
            Double value = number(pageColumn.apply(i), "The page of edge ", edge.id());
            if (value == null || value < 1) {
                continue;
            }
            int page = value.intValue();
            if (page > Limits.MAX_PAGES || value > page) {
                throw new IllegalArgumentException(
                        "The page of edge " + edge.id() + " must be a whole number up to " + Limits.MAX_PAGES + ".");
            }
            String word = kindColumn.apply(i);
            if (!word.isEmpty()) {
                Page kind = kind(edge, word);
                if (!kind.equals(kinds.computeIfAbsent(page, unused -> kind))) {
                    throw new IllegalArgumentException(
                            "Page " + page + " is called both a " + kinds.get(page) + " and a " + kind + ".");
                }
            }
            while (pages.size() < page) {
                pages.add(Page.stack());
            }
            String source = edge.source();
            String target = edge.target();
            if (placed.contains(source) && placed.contains(target)) {
                edges.add(new PagedEdge(
                        edge.id(), source, target, page, lane(enters.apply(i), leaves.apply(i), "Edge " + edge.id())));
            }
        }
        kinds.forEach((page, kind) -> pages.set(page - 1, kind));
        if (kinds.size() < pages.size()) {
            warnings.add("The file does not give the kind of every page; those without one are taken as stacks.");
        }
    }

    private static Page kind(NetworkEdge edge, String word) {
        return Arrays.stream(PageKind.values())
                .filter(kind -> Json.word(kind).equals(word))
                .map(Page::of)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The page kind of edge " + edge.id()
                        + " must be stack, queue, rique or deque, not " + word + "."));
    }

    /** The text of each cell. Other tools renumber a file's columns and keep their titles. */
    private static IntFunction<String> column(List<Attribute> columns, String id) {
        Optional<Attribute> found = columns.stream()
                .filter(column -> column.id().equals(id))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> id.equalsIgnoreCase(column.title().replace(' ', '_')))
                        .findFirst());
        return row -> found.map(column -> column.valueAt(row))
                .map(cell -> cell.toString().strip())
                .orElse("");
    }

    private static @Nullable Double number(String text, String what, String id) {
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            return Double.isFinite(value) ? value : null;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + id + " must be a number, not " + text + ".", e);
        }
    }

    /** An edge of the file, with its page from 1. */
    static final class PagedEdge {
        final String id;
        final String source;
        final String target;
        final int page;
        final Optional<PageLane> lane;

        PagedEdge(String id, String source, String target, int page, Optional<PageLane> lane) {
            this.id = id;
            this.source = source;
            this.target = target;
            this.page = page;
            this.lane = lane;
        }
    }
}
