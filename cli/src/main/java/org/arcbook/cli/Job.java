package org.arcbook.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A problem as JSON states it. Its fields are checked at once; its nodes, when the graph has been read. */
final class Job {
    private static final List<String> FIELDS =
            List.of("id graph pages minimize order assigned extend constraints algorithm timeLimit shrink seed threads"
                    .split(" ", -1));

    private final JsonObject fields;
    private final Path graph;
    private final @Nullable Path earlier;
    private final ProblemOptions flags;
    private final List<Page> pages;
    private final Source source;
    private final @Nullable StoredGraph found;
    private final @Nullable String id;
    private final List<Consumer<Problem.Builder<String, Edge>>> settings;

    /** Opens what the field {@code graph} names. */
    interface Source {
        GraphsInFile open(Path graph) throws IOException;
    }

    /** The graph's path is relative to {@code folder}. Of the flags, only those that set no field count here. */
    Job(JsonObject fields, Path folder, ProblemOptions flags) {
        this(fields, folder, flags, GraphsInFile::open);
    }

    Job(JsonObject fields, Path folder, ProblemOptions flags, Source source) {
        this.source = source;
        found = null;
        id = idOf(fields);
        pages = new ArrayList<>();
        settings = new ArrayList<>();
        this.fields = fields;
        this.flags = flags;
        fields.entrySet().forEach(field -> read(field.getKey(), field.getValue()));
        if (!has("graph")) {
            throw new IllegalArgumentException("The problem names no \"graph\".");
        }
        graph = folder.resolve(Json.text("graph", fields.get("graph")));
        Path named = has("extend") ? folder.resolve(Json.text("extend", fields.get("extend"))) : null;
        earlier = flags.earlier().orElse(named);
        if (earlier != null && fixesOrder()) {
            throw new IllegalArgumentException("Give a layout to extend or an order, not both.");
        }
    }

    private Job(Job whole, StoredGraph found) {
        String number = found.number() == 0 ? "" : "#" + found.number();
        this.found = found;
        id = whole.id == null ? null : whole.id + number;
        graph = Path.of(whole.graph + number);
        fields = whole.fields;
        earlier = whole.earlier;
        flags = whole.flags;
        pages = whole.pages;
        settings = whole.settings;
        source = whole.source;
    }

    GraphsInFile graphs() throws IOException {
        return source.open(graph);
    }

    /** The same problem on one of its {@link #graphs}. */
    Job on(StoredGraph one) {
        return new Job(this, one);
    }

    boolean isOneOfSeveral() {
        return found != null && found.number() > 0;
    }

    /** Refuses a file of several graphs, unless one has been chosen. */
    StoredGraph onlyGraph() throws IOException {
        if (found != null) {
            return found;
        }
        try (GraphsInFile graphs = graphs()) {
            return graphs.only("'arcbook solve' takes them all.");
        }
    }

    /** The folder that the paths in a problem file or a jobs file start from. */
    static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    /** The id to repeat in a result, even if the rest of the problem is wrong. */
    static @Nullable String idOf(JsonObject fields) {
        JsonElement id = fields.get("id");
        return id != null && id.isJsonPrimitive() ? id.getAsString() : null;
    }

    @Nullable
    String id() {
        return id;
    }

    Path graph() {
        return graph;
    }

    /** The file with the layout to extend. */
    Optional<Path> earlier() {
        return Optional.ofNullable(earlier);
    }

    boolean fixesOrder() {
        return flags.isFileOrder() || has("order");
    }

    /** The nodes in the order that the problem fixes, if it {@link #fixesOrder}. */
    List<String> order(Graph<String, String> loaded) {
        GraphNames names = new GraphNames(loaded, 0);
        return flags.isFileOrder()
                ? List.copyOf(loaded.vertexSet())
                : Json.items("order", fields.get("order"), node -> names.node(Json.text("order", node)));
    }

    /** The graph file's own pages and rules stand in for those that the problem does not state. */
    Problem<String, Edge> problem(Graph<String, String> loaded, FileRules file, @Nullable EarlierLayout old) {
        List<Page> asked = flags.shaped(pages(file, old));
        Problem.Builder<String, Edge> builder = Problem.of(EdgeGraph.of(loaded)).pages(asked);
        // An empty list of pages is still a question about those pages.
        builder.goal(has("pages") || !asked.isEmpty() ? Goal.DECIDE : Goal.FEWEST_STACKS);
        flags.prepare(builder);
        settings.forEach(setting -> setting.accept(builder));
        GraphNames names = new GraphNames(loaded, asked.size());
        if (fixesOrder()) {
            builder.order(order(loaded));
        }
        if (old != null) {
            builder.order(old.order);
        }
        keptPages(names, old).forEach(kept -> builder.assign(new Edge(loaded, kept.getKey()), kept.getValue()));
        for (Rule<String, String> rule :
                has("constraints") ? names.constraints(fields.get("constraints")) : file.rules) {
            builder.rule(names.checked(rule).map(node -> node, id -> new Edge(loaded, id)));
        }
        if (flags.isUpward()) {
            builder.rule(Rule.upward());
        }
        return builder.build();
    }

    private List<Page> pages(FileRules file, @Nullable EarlierLayout old) {
        if (old == null) {
            return has("pages") ? pages : file.pages;
        }
        if (flags.countsPages()) {
            return flags.toppedUp(old.pages);
        }
        if (has("pages") && pages.size() < old.pages.size()) {
            throw new IllegalArgumentException("\"pages\" must begin with the "
                    + Summary.count(old.pages.size(), "page") + " of the earlier layout.");
        }
        return old.joinedWith(has("pages") ? pages : file.pages);
    }

    /** The edges that keep a page. An assigned page replaces the earlier layout's. */
    List<Map.Entry<String, Integer>> keptPages(GraphNames names, @Nullable EarlierLayout old) {
        List<Map.Entry<String, Integer>> kept =
                new ArrayList<>(has("assigned") ? names.assigned(fields.get("assigned")) : List.of());
        if (old != null) {
            Map<String, Integer> others = new LinkedHashMap<>(old.pageOfEdge);
            kept.forEach(assigned -> others.remove(assigned.getKey()));
            kept.addAll(others.entrySet());
        }
        return kept;
    }

    boolean assignsEdges() {
        return has("assigned") && !fields.getAsJsonArray("assigned").isEmpty();
    }

    boolean has(String field) {
        return fields.has(field) && !fields.get(field).isJsonNull();
    }

    private static Duration seconds(String field, JsonElement value) {
        return Duration.ofNanos((long)
                Math.ceil(Math.min(Json.number(field, value).doubleValue(), 1e9) * 1e9));
    }

    private void read(String field, JsonElement value) {
        if (value.isJsonNull()) {
            return;
        }
        switch (field) {
            case "id":
            case "graph":
            case "extend":
                Json.text(field, value);
                break;
            case "pages":
                pages.addAll(PageJson.read(value));
                break;
            case "minimize":
                Goal goal = ProblemJson.goal(value);
                settings.add(builder -> builder.goal(goal));
                break;
            case "order":
                Json.texts(field, value);
                break;
            case "algorithm":
                String algorithm = Json.keyword(field, value);
                settings.add(builder -> builder.algorithm(algorithm));
                break;
            case "timeLimit":
                Duration limit = seconds(field, value);
                settings.add(builder -> builder.timeLimit(limit));
                break;
            case "shrink":
                Duration shrinking = seconds(field, value);
                settings.add(builder -> builder.shrinkFor(shrinking));
                break;
            case "seed":
                long seed = Json.whole(field, value);
                settings.add(builder -> builder.seed(seed));
                break;
            case "threads":
                int threads = (int) Math.max(Integer.MIN_VALUE, Math.min(Json.whole(field, value), 1024));
                settings.add(builder -> builder.threads(threads));
                break;
            case "assigned":
            case "constraints":
                Json.list(field, value);
                break;
            default:
                throw new IllegalArgumentException("The field \"" + field + "\" is unknown." + Json.hint(field, FIELDS)
                        + " A problem has " + String.join(", ", FIELDS) + ".");
        }
    }
}
