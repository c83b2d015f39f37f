package org.arcbook.gephi.layout;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.gephi.settings.AlgorithmObjections;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Algorithm;
import org.arcbook.solver.api.Goal;
import org.gephi.graph.api.GraphModel;

/** The Layout panel's settings, and the request that they make. */
final class LayoutSettings {
    private static final String EXTEND = "extend";
    private static final double MOST_SECONDS = 1e7;
    private static final double MOST_SPACING = 1e5;
    private static final Map<String, Goal> GOALS = Map.of(
            "fewest-stacks",
            Goal.FEWEST_STACKS,
            "fewest-queues",
            Goal.FEWEST_QUEUES,
            "fewest-pages",
            Goal.FEWEST_PAGES,
            "fewest-conflicts",
            Goal.FEWEST_CONFLICTS,
            "fit",
            Goal.DECIDE);
    private static final Map<String, Placement> PLACEMENTS = Map.of("line", Placement.LINE, "circle", Placement.CIRCLE);

    private final Setting<String> goal = Setting.choice(
            "pages", "goal", "fewest-stacks", "fewest-queues", "fewest-pages", "fewest-conflicts", "fit", EXTEND);
    private final Setting<Integer> stacks = Setting.of("pages", "stacks", Integer.class, 0);
    private final Setting<Integer> queues = Setting.of("pages", "queues", Integer.class, 0);
    private final Setting<String> order = Setting.choice("pages", "order", "free", "left-to-right", "column");
    private final Setting<String> orderColumn;
    private final Setting<Double> timeLimit = Setting.of("search", "timeLimit", Double.class, 5.0);
    private final Setting<Long> seed = Setting.of("search", "seed", Long.class, 1L);
    private final Setting<Integer> threads = Setting.of("search", "threads", Integer.class, 0);
    private final Setting<String> placement = Setting.choice("drawing", "placement", "line", "circle");
    private final Setting<Double> spacing = Setting.of("drawing", "spacing", Double.class, WriteBack.DEFAULT_SPACING);
    private final Setting<Boolean> colourByPage = Setting.of("drawing", "colorByPage", Boolean.class, true);

    private final Setting<String> algorithm = Setting.choice("search", "algorithm", this::algorithms, RunRequest.AUTO)
            .hinting(this::algorithmHint);
    private final AlgorithmObjections objections = new AlgorithmObjections();
    private final Supplier<Optional<GraphModel>> graph;

    LayoutSettings(Supplier<Optional<GraphModel>> graph) {
        this.graph = graph;
        orderColumn = Setting.choice(
                "pages",
                "orderColumn",
                () -> graph.get().map(NodeOrders::sortableColumns).orElse(Map.of()),
                "id");
    }

    /** The panel asks for these whenever it paints the row, so the marks are ready by the time the list opens. */
    private Map<String, String> algorithms() {
        try {
            List<?> values = Stream.of(goal, stacks, queues, order, orderColumn, algorithm)
                    .map(Setting::getValue)
                    .collect(Collectors.toList());
            graph.get().flatMap(Workspaces::holding).ifPresent(open -> objections.update(open, request(), values));
        } catch (IllegalArgumentException explainedByRun) {
            objections.forget();
        }
        Map<String, String> names = new LinkedHashMap<>();
        AlgorithmObjections.ALGORITHMS.stream()
                .map(Algorithm::name)
                .forEach(name -> names.put(
                        name, objections.standAgainst(name) ? SETTINGS.text("algorithm.marked", name) : name));
        return names;
    }

    private String algorithmHint() {
        String name = algorithm.getValue();
        // The panel reads a hint as HTML.
        return name.equals(RunRequest.AUTO)
                ? SETTINGS.text("algorithm.hint")
                : objections.explain(name).replace("&", "&amp;").replace("<", "&lt;");
    }

    List<Setting<?>> all() {
        return List.of(
                goal,
                stacks,
                queues,
                order,
                orderColumn,
                placement,
                spacing,
                colourByPage,
                algorithm,
                timeLimit,
                seed,
                threads);
    }

    RunRequest request() {
        RunRequest request = (goal.getValue().equals(EXTEND)
                        ? RunRequest.extension()
                        : RunRequest.of(lookUp(goal, GOALS)))
                .pages(stacks.getValue(), queues.getValue())
                .timeLimit(Duration.ofNanos((long) Math.ceil(1e9 * positive(timeLimit, MOST_SECONDS))))
                .algorithm(algorithm.getValue())
                .seed(seed.getValue())
                .threads(threads.getValue())
                .drawing(drawing());
        switch (request.isExtension() ? "free" : order.getValue()) {
            case "free":
                return request;
            case "left-to-right":
                return request.order(model -> NodeOrders.LEFT_TO_RIGHT);
            case "column":
                String column = orderColumn.getValue();
                return request.order(model -> NodeOrders.byColumn(model, column));
            default:
                throw order.unknownValue();
        }
    }

    /** Checks the drawing settings now, so that a mistake in them does not waste a run. */
    private Consumer<WriteBack> drawing() {
        Placement shape = lookUp(placement, PLACEMENTS);
        double distance = positive(spacing, MOST_SPACING);
        boolean colour = colourByPage.getValue();
        return writeBack ->
                writeBack.place(shape, distance).colourByPage(colour).apply();
    }

    private static <T> T lookUp(Setting<String> setting, Map<String, T> meanings) {
        T meaning = meanings.get(setting.getValue());
        if (meaning == null) {
            throw setting.unknownValue();
        }
        return meaning;
    }

    private static double positive(Setting<Double> setting, double most) {
        double value = setting.getValue();
        if (Double.isNaN(value) || value <= 0 || value > most) {
            throw new IllegalArgumentException(SETTINGS.text("outOfRange", setting.getDisplayName(), most));
        }
        return value;
    }
}
