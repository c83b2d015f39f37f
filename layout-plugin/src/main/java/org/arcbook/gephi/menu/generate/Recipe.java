package org.arcbook.gephi.menu.generate;

import static org.arcbook.gephi.Bundles.GENERATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arcbook.graphs.Family;
import org.arcbook.graphs.NamedGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** One graph to make, and the name of its workspace. */
final class Recipe {
    final String name;
    final Supplier<Graph<Integer, DefaultEdge>> graph;

    private Recipe(String name, Supplier<Graph<Integer, DefaultEdge>> graph) {
        this.name = name;
        this.graph = graph;
    }

    static Recipe of(NamedGraph named) {
        return new Recipe(named.name(), named::graph);
    }

    static Recipe of(Family family, Map<String, Integer> values, long seed) {
        List<String> figures = family.parameters().stream()
                .map(parameter -> String.valueOf(values.getOrDefault(parameter.name(), parameter.defaultValue())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (family.isRandom()) {
            figures.add(GENERATE.text("seedInName", seed));
        }
        return new Recipe(
                family.title() + " (" + String.join(", ", figures) + ")", () -> family.generate(values, seed));
    }

    /** Why values that are each in range do not go together. It is known without making the graph. */
    static Optional<String> clash(Family family, Map<String, Integer> values) {
        try {
            family.check(values);
            return Optional.empty();
        } catch (IllegalArgumentException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** For what the catalogue lists and the bundle may not know. */
    static String textOr(String key, String fallback) {
        try {
            return GENERATE.text(key);
        } catch (MissingResourceException unlisted) {
            return fallback;
        }
    }
}
