package org.arcbook.gephi.settings;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.solver.api.PageKind;

/** One of the {@link RunSettings}. Keys and values are a stored format. Choices are strings: Gephi forgets a plugin's enums. */
public final class Setting<T> {
    /** The goal whose question the three settings of the diagram make. */
    public static final String ARC_DIAGRAM = "arc-diagram";

    /** In the place of a column, where Arcbook is to pick one. No column of the user's has such an id. */
    public static final String AUTOMATIC = "arcbook_auto";

    public static final Setting<String> GOAL = choice(
            "goal",
            "fewest-stacks",
            "fewest-queues",
            "fewest-pages",
            "fewest-riques",
            "fewest-deques",
            "fewest-conflicts",
            "fit",
            "extend",
            ARC_DIAGRAM);
    public static final Setting<Integer> STACKS = of("stacks", 0, Integer::valueOf);
    public static final Setting<Integer> QUEUES = of("queues", 0, Integer::valueOf);
    public static final Setting<Integer> RIQUES = of("riques", 0, Integer::valueOf);
    public static final Setting<Integer> DEQUES = of("deques", 0, Integer::valueOf);
    /** The number of given pages of each kind. */
    static final Map<PageKind, Setting<Integer>> GIVEN = Collections.unmodifiableMap(new EnumMap<>(
            Map.of(PageKind.STACK, STACKS, PageKind.QUEUE, QUEUES, PageKind.RIQUE, RIQUES, PageKind.DEQUE, DEQUES)));

    public static final Setting<String> ADDED_SHAPE = choice("addedShape", "any", "matching", "forest", "tree");
    public static final Setting<String> ORDER = choice("order", "free", "left-to-right", "column", "as-drawn");
    public static final Setting<String> ORDER_COLUMN = of("orderColumn", "id", String::valueOf);
    /** The id of the column whose groups stay together. Empty for none. */
    public static final Setting<String> GROUP_COLUMN = of("groupColumn", "", String::valueOf);

    public static final Setting<String> PLACEMENT = choice("placement", "line", "circle");
    public static final Setting<Double> SPACING = of("spacing", WriteBack.DEFAULT_SPACING, Double::valueOf);
    public static final Setting<Boolean> COLOUR_BY_PAGE = of("colorByPage", true, Boolean::valueOf);
    public static final Setting<String> ALGORITHM = of("algorithm", RunRequest.AUTO, String::valueOf);
    public static final Setting<Double> TIME_LIMIT =
            of("timeLimit", (double) RunRequest.DEFAULT_SECONDS, Double::valueOf);
    public static final Setting<Long> SEED = of("seed", 1L, Long::valueOf);
    public static final Setting<Integer> THREADS = of("threads", 0, Integer::valueOf);

    /** Apart from the other goals' groups and order, so that each kind of drawing keeps its own. Empty for none. */
    public static final Setting<String> DIAGRAM_GROUP = of("diagramGroup", AUTOMATIC, String::valueOf);

    public static final Setting<String> DIAGRAM_ORDER = of("diagramOrder", "", String::valueOf);
    public static final Setting<String> DIAGRAM_SIDES = choice("diagramSides", "both", "one");

    public final String key;
    public final T initial;
    /** Empty unless the setting has a fixed list of values. */
    public final List<String> choices;

    final Function<String, T> parser;

    private Setting(String key, T initial, List<String> choices, Function<String, T> parser) {
        this.key = key;
        this.initial = initial;
        this.choices = choices;
        this.parser = parser;
    }

    private static <T> Setting<T> of(String key, T initial, Function<String, T> parser) {
        return new Setting<>(key, initial, List.of(), parser);
    }

    private static Setting<String> choice(String key, String... values) {
        return new Setting<>(key, values[0], List.of(values), String::valueOf);
    }

    public String title() {
        return SETTINGS.text(key);
    }

    /** A value that this version does not know is its own name. */
    public String nameOf(String value) {
        return choices.contains(value) ? SETTINGS.text(key + "." + value) : value;
    }
}
