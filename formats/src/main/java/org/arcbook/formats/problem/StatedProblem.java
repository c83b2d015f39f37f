package org.arcbook.formats.problem;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.jspecify.annotations.Nullable;

/** A problem as JSON states it. Its fields are checked at once; its nodes and edges, when the graph has been read. */
public final class StatedProblem {
    private static final List<String> FIELDS = List.of(
            "id graph format header source target pages minimize addedShape order assigned extend continue constraints algorithm timeLimit shrink seed threads"
                    .split(" ", -1));

    private static final Pattern NAMES_A_GRAPH = Pattern.compile("graph\\W?\\s*+[:=]\\s*+[^\\s{\\[]");

    private final JsonObject fields;
    private final Path folder;
    private final List<Page> pages = new ArrayList<>();
    private final List<Consumer<Problem.Builder<?, ?>>> settings = new ArrayList<>();

    /** Its paths are relative to {@code folder}. */
    public StatedProblem(JsonObject fields, Path folder) {
        this.fields = fields;
        this.folder = folder;
        fields.entrySet().forEach(field -> read(field.getKey(), field.getValue()));
        if (!has("graph")) {
            throw new IllegalArgumentException("The problem names no \"graph\".");
        }
    }

    /** Tells a problem, also a faulty one, from a graph in JSON, which has lists or objects that no problem has. */
    public static boolean isIn(String json) {
        try {
            JsonObject fields = Json.parseObject(json);
            JsonElement graph = fields.get("graph");
            return graph != null
                    ? !graph.isJsonObject() && !graph.isJsonArray()
                    : fields.entrySet().stream()
                            .allMatch(field -> FIELDS.contains(field.getKey())
                                    || field.getValue().isJsonPrimitive());
        } catch (IllegalArgumentException e) {
            return NAMES_A_GRAPH.matcher(json).find();
        }
    }

    public Path graph() {
        return path("graph");
    }

    /** What is said about the graph's file. */
    public ReadingOptions reading() {
        return new ReadingOptions(
                text("format"),
                has("header") ? fields.get("header").getAsBoolean() : null,
                text("source"),
                text("target"));
    }

    /** Makes another problem read the graph's file as this one does. */
    public void copyReadingTo(JsonObject other) {
        Stream.of("format", "header", "source", "target")
                .filter(this::has)
                .forEach(field -> other.add(field, fields.get(field)));
    }

    private @Nullable String text(String field) {
        return has(field) ? Json.text(field, fields.get(field)) : null;
    }

    /** The file with the layout to extend. */
    public Optional<Path> earlier() {
        return has("extend") ? Optional.of(path("extend")) : Optional.empty();
    }

    /** The file with the result to go on from. */
    public Optional<Path> continued() {
        return has("continue") ? Optional.of(path("continue")) : Optional.empty();
    }

    private Path path(String field) {
        return folder.resolve(Json.text(field, fields.get(field)));
    }

    public Optional<List<Page>> pages() {
        return has("pages") ? Optional.of(pages) : Optional.empty();
    }

    public Optional<Goal> goal() {
        return has("minimize") ? Optional.of(ProblemJson.goal(fields.get("minimize"))) : Optional.empty();
    }

    /** Sets the goal, the algorithm, the limits and the seed, where they are stated. */
    public void applySettings(Problem.Builder<?, ?> problem) {
        settings.forEach(setting -> setting.accept(problem));
    }

    public List<String> order(GraphNames names) {
        return has("order")
                ? Json.items("order", fields.get("order"), node -> names.node(Json.text("order", node)))
                : List.of();
    }

    /** Edge ids with their pages. */
    public List<Map.Entry<String, Integer>> assigned(GraphNames names) {
        return has("assigned") ? names.assigned(fields.get("assigned")) : List.of();
    }

    public Optional<List<Rule<String, String>>> rules(GraphNames names) {
        return has("constraints") ? Optional.of(names.constraints(fields.get("constraints"))) : Optional.empty();
    }

    /** The folder that the paths in a problem file or a jobs file start from. */
    public static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    /** The id to repeat in a result, even if the rest of the problem is wrong. */
    public static @Nullable String idOf(JsonObject fields) {
        JsonElement id = fields.get("id");
        return id != null && id.isJsonPrimitive() ? id.getAsString() : null;
    }

    public boolean assignsEdges() {
        return has("assigned") && !fields.getAsJsonArray("assigned").isEmpty();
    }

    public boolean has(String field) {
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
            case "format":
            case "source":
            case "target":
            case "extend":
            case "continue":
                Json.text(field, value);
                break;
            case "header":
                if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isBoolean()) {
                    throw Json.wrong(field, "true or false", value);
                }
                break;
            case "pages":
                pages.addAll(PageJson.read(value));
                break;
            case "minimize":
                Goal goal = ProblemJson.goal(value);
                settings.add(builder -> builder.goal(goal));
                break;
            case "addedShape":
                PageShape shape = Json.constant(field, value, PageShape.class);
                settings.add(builder -> builder.addedShape(shape));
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
