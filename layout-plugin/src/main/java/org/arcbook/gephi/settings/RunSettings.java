package org.arcbook.gephi.settings;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.project.Sections;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;
import org.gephi.layout.api.LayoutModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What a workspace's next run will ask, as every form shows it. Safe on any thread. The methods that make a request
 * throw an {@link IllegalArgumentException} that names a bad setting.
 */
public final class RunSettings {
    private static final SettingsSection SECTION = new SettingsSection();
    private static final double MOST_SECONDS = 1e7;
    private static final double MOST_SPACING = 1e5;
    private static final Map<String, Placement> PLACEMENTS = Map.of("line", Placement.LINE, "circle", Placement.CIRCLE);
    private static final Map<String, PageShape> SHAPES =
            Arrays.stream(PageShape.values()).collect(Collectors.toMap(RunSettings::keyOf, shape -> shape));
    private static final Map<String, RunRequest> GOALS = Map.ofEntries(
            Map.entry("fewest-stacks", RunRequest.of(Goal.FEWEST_STACKS)),
            Map.entry("fewest-queues", RunRequest.of(Goal.FEWEST_QUEUES)),
            Map.entry("fewest-pages", RunRequest.of(Goal.FEWEST_PAGES)),
            Map.entry("fewest-riques", RunRequest.of(Goal.FEWEST_RIQUES)),
            Map.entry("fewest-deques", RunRequest.of(Goal.FEWEST_DEQUES)),
            Map.entry("fewest-conflicts", RunRequest.of(Goal.FEWEST_CONFLICTS)),
            Map.entry("fit", RunRequest.of(Goal.DECIDE)),
            Map.entry("extend", RunRequest.extension()));

    private static final Set<Setting<?>> OF_ANY_GOAL =
            Set.of(Setting.GOAL, Setting.PLACEMENT, Setting.SPACING, Setting.SEED, Setting.THREADS);

    private final @Nullable Workspace workspace;
    private volatile Map<String, String> own = Map.of();

    /** Without a workspace, the settings are shared with nothing and saved nowhere. */
    public RunSettings(@Nullable Workspace workspace) {
        this.workspace = workspace;
    }

    public static RunSettings of(Workspace workspace) {
        return Workspaces.attached(workspace, SharedWithPanel.class, () -> new SharedWithPanel(workspace))
                .join(workspace.getLookup().lookup(LayoutModel.class));
    }

    /** The request's value of {@link Setting#GOAL}. */
    public static String goalOf(RunRequest request) {
        if (request.isArcDiagram()) {
            return Setting.ARC_DIAGRAM;
        }
        return GOALS.entrySet().stream()
                .filter(goal -> request.isExtension()
                        ? goal.getValue().isExtension()
                        : !goal.getValue().isExtension() && goal.getValue().goal() == request.goal())
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private static String keyOf(PageShape shape) {
        return shape.name().toLowerCase(Locale.ROOT);
    }

    public <T> T get(Setting<T> setting) {
        try {
            return Optional.ofNullable(values().get(setting.key))
                    .map(setting.parser)
                    .orElse(setting.initial);
        } catch (NumberFormatException damaged) {
            return setting.initial;
        }
    }

    public <T> void set(Setting<T> setting, T value) {
        change(values -> values.put(setting.key, String.valueOf(value)));
    }

    public void reset() {
        change(Map::clear);
    }

    /** For a form that can be cancelled. */
    public RunSettings copy() {
        RunSettings copy = new RunSettings(null);
        copy.adopt(this, true);
        return copy;
    }

    /** Takes the values that the other has set: all of them, or those that have not been set here. */
    public void adopt(RunSettings other, boolean overrides) {
        Map<String, String> theirs = other.values();
        if (!theirs.isEmpty()) {
            change(values -> theirs.forEach(overrides ? values::put : values::putIfAbsent));
        }
    }

    /** Pages left over from a fit would quietly change what "fewest pages" means, and the other goals need some. */
    public void chooseGoal(String goal, boolean pagesAreListed) {
        set(Setting.GOAL, goal);
        if (!goal.equals("fit") && !goal.equals("fewest-conflicts")) {
            Setting.GIVEN.values().forEach(count -> set(count, 0));
        } else if (Setting.GIVEN.values().stream().allMatch(count -> get(count) == 0) && !pagesAreListed) {
            set(Setting.STACKS, RunRequest.DEFAULT_STACKS);
        }
    }

    /** Shows what a request asks, so that Run tries the same again. */
    public void follow(RunRequest request) {
        set(Setting.GOAL, goalOf(request));
        if (request.isArcDiagram()) {
            return;
        }
        set(Setting.GROUP_COLUMN, request.groupColumn());
        Setting.GIVEN.forEach((kind, count) -> set(count, request.count(kind)));
        set(Setting.ADDED_SHAPE, keyOf(request.addedShape()));
        set(Setting.ALGORITHM, request.algorithm());
        if (!request.isExtension() && request.hasFixedOrder() != fixesOrder()) {
            keepOrder(request.hasFixedOrder());
        }
    }

    /** Whether these settings still ask what the request asked. */
    public boolean asks(RunRequest request) {
        RunSettings following = copy();
        following.follow(request);
        return following.question().equals(question());
    }

    public boolean asksForArcDiagram() {
        return get(Setting.GOAL).equals(Setting.ARC_DIAGRAM);
    }

    /** Whether the setting makes a difference under the chosen goal. */
    public boolean heeds(Setting<?> setting) {
        if (setting.equals(Setting.ADDED_SHAPE)) {
            return Optional.ofNullable(GOALS.get(get(Setting.GOAL)))
                    .filter(RunRequest::addsPages)
                    .isPresent();
        }
        return !asksForArcDiagram() || OF_ANY_GOAL.contains(setting);
    }

    public boolean fixesOrder() {
        return !get(Setting.ORDER).equals("free");
    }

    public void keepOrder(boolean keep) {
        set(Setting.ORDER, keep ? "as-drawn" : "free");
    }

    /** The values that decide which algorithms apply. */
    public List<?> question() {
        return Stream.of(
                        Setting.GOAL,
                        Setting.STACKS,
                        Setting.QUEUES,
                        Setting.RIQUES,
                        Setting.DEQUES,
                        Setting.ADDED_SHAPE,
                        Setting.ORDER,
                        Setting.ORDER_COLUMN,
                        Setting.GROUP_COLUMN,
                        Setting.ALGORITHM)
                .map(setting -> String.valueOf(get(setting)))
                .collect(Collectors.toList());
    }

    /** The request that all the settings make. */
    public RunRequest request() {
        if (asksForArcDiagram()) {
            return arcDiagram();
        }
        RunRequest request = complete(onGivenPages(lookUp(Setting.GOAL, GOALS)))
                .adding(lookUp(Setting.ADDED_SHAPE, SHAPES))
                .algorithm(get(Setting.ALGORITHM))
                .together(get(Setting.GROUP_COLUMN));
        switch (request.isExtension() ? "free" : get(Setting.ORDER)) {
            case "free":
                return request;
            case "left-to-right":
                return request.order(model -> NodeOrders.LEFT_TO_RIGHT);
            case "as-drawn":
                return request.order(NodeOrders::asDrawn);
            case "column":
                String column = get(Setting.ORDER_COLUMN);
                return request.order(model -> NodeOrders.byColumn(model, column));
            default:
                throw unknown(Setting.ORDER);
        }
    }

    /** The request for an arc diagram, whatever the goal. */
    public RunRequest arcDiagram() {
        String group = get(Setting.DIAGRAM_GROUP);
        String order = get(Setting.DIAGRAM_ORDER);
        return complete(RunRequest.arcDiagram(Look.DEFAULT
                .with(Look.Role.GROUP, group.equals(Setting.AUTOMATIC) ? null : group)
                .with(Look.Role.ORDER, order.isEmpty() ? null : order)
                .with(Look.Option.ONE_SIDED, get(Setting.DIAGRAM_SIDES).equals("one"))));
    }

    public RunRequest onGivenPages(RunRequest question) {
        RunRequest request = question;
        for (Map.Entry<PageKind, Setting<Integer>> given : Setting.GIVEN.entrySet()) {
            request = request.pages(given.getKey(), get(given.getValue()));
        }
        return request;
    }

    /** Adds the time, the seed, the threads and the drawing to a question. An extension is drawn like the old layout. */
    public RunRequest complete(RunRequest question) {
        RunRequest request = question.timeLimit(
                        Duration.ofNanos((long) Math.ceil(1e9 * positive(Setting.TIME_LIMIT, MOST_SECONDS))))
                .seed(get(Setting.SEED))
                .threads(get(Setting.THREADS));
        return request.isExtension() ? request : request.drawing(drawing());
    }

    /** Checks the drawing settings now, so that a mistake in them does not waste a run. */
    public Consumer<WriteBack> drawing() {
        Placement shape = lookUp(Setting.PLACEMENT, PLACEMENTS);
        double distance = positive(Setting.SPACING, MOST_SPACING);
        boolean colour = get(Setting.COLOUR_BY_PAGE);
        return writeBack ->
                writeBack.place(shape, distance).colourByPage(colour).apply();
    }

    private <T> T lookUp(Setting<String> setting, Map<String, T> meanings) {
        return Optional.ofNullable(meanings.get(get(setting))).orElseThrow(() -> unknown(setting));
    }

    /** A later version may have saved the value. */
    private IllegalArgumentException unknown(Setting<String> setting) {
        return new IllegalArgumentException(SETTINGS.text("unknownValue", setting.title(), get(setting)));
    }

    private double positive(Setting<Double> setting, double most) {
        double value = get(setting);
        if (Double.isNaN(value) || value <= 0 || value > most) {
            throw new IllegalArgumentException(SETTINGS.text("outOfRange", setting.title(), most));
        }
        return value;
    }

    private Map<String, String> values() {
        return workspace == null ? own : Sections.of(workspace).get(SECTION).orElse(Map.of());
    }

    private synchronized void change(Consumer<Map<String, String>> edit) {
        Map<String, String> values = new TreeMap<>(values());
        edit.accept(values);
        if (workspace == null) {
            own = values;
        } else {
            Sections.of(workspace).put(SECTION, values);
            SharedWithPanel.repaint();
        }
    }

    /** Makes the settings show each run that draws, wherever it began. Nobody chose a comparison's last rival. */
    public static final class Follower implements RunListener {
        @Override
        public void started(Workspace workspace, RunRequest request) {
            if (request.draws()) {
                of(workspace).follow(request);
            }
        }
    }
}
