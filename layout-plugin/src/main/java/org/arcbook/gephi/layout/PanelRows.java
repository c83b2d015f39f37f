package org.arcbook.gephi.layout;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.arcbook.gephi.settings.AlgorithmObjections;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Algorithm;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.LayoutProperty;

/** The Layout panel's rows. */
final class PanelRows {
    private final AlgorithmObjections objections = new AlgorithmObjections();
    private final Supplier<RunSettings> settings;
    private final Supplier<Optional<GraphModel>> graph;

    PanelRows(Supplier<RunSettings> settings, Supplier<Optional<GraphModel>> graph) {
        this.settings = settings;
        this.graph = graph;
    }

    LayoutProperty[] all() {
        return new LayoutProperty[] {
            row(Setting.GOAL).under("pages"),
            row(Setting.STACKS).under("pages"),
            row(Setting.QUEUES).under("pages"),
            row(Setting.ORDER).under("pages"),
            row(Setting.ORDER_COLUMN)
                    .offering(() -> graph.get().map(NodeOrders::sortableColumns).orElse(Map.of()))
                    .under("pages"),
            row(Setting.GROUP_COLUMN)
                    .offering(() -> graph.get().map(NodeOrders::groupings).orElse(Map.of()))
                    .under("pages"),
            row(Setting.PLACEMENT).under("drawing"),
            row(Setting.SPACING).under("drawing"),
            row(Setting.COLOUR_BY_PAGE).under("drawing"),
            row(Setting.ALGORITHM)
                    .offering(this::algorithms)
                    .hinting(this::algorithmHint)
                    .under("search"),
            row(Setting.TIME_LIMIT).under("search"),
            row(Setting.SEED).under("search"),
            row(Setting.THREADS).under("search"),
            row(Setting.RIQUES).under("more"),
            row(Setting.DEQUES).under("more"),
            row(Setting.ADDED_SHAPE).under("more")
        };
    }

    private <T> SettingRow<T> row(Setting<T> setting) {
        return new SettingRow<>(setting, settings);
    }

    /** The panel asks for these whenever it paints the row, so the marks are ready by the time the list opens. */
    private Map<String, String> algorithms() {
        graph.get().flatMap(Workspaces::holding).ifPresent(open -> objections.update(open, settings.get(), 0));
        Map<String, String> names = new LinkedHashMap<>();
        AlgorithmObjections.ALGORITHMS.stream()
                .map(Algorithm::name)
                .forEach(name -> names.put(
                        name, objections.standAgainst(name) ? SETTINGS.text("algorithm.marked", name) : name));
        return names;
    }

    private String algorithmHint() {
        String name = settings.get().get(Setting.ALGORITHM);
        // The panel reads a hint as HTML.
        return name.equals(RunRequest.AUTO)
                ? SETTINGS.text("algorithm.hint")
                : objections.explain(name).replace("&", "&amp;").replace("<", "&lt;");
    }
}
