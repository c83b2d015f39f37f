package org.arcbook.formats.problem;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;

/** Writes a problem file for the command line, and names its goals. */
public final class ProblemJson {
    private static final Map<Goal, String> GOALS = Map.of(
            Goal.FEWEST_STACKS,
            "stacks",
            Goal.FEWEST_QUEUES,
            "queues",
            Goal.FEWEST_RIQUES,
            "riques",
            Goal.FEWEST_DEQUES,
            "deques",
            Goal.FEWEST_PAGES,
            "pages",
            Goal.FEWEST_CONFLICTS,
            "conflicts");

    private ProblemJson() {}

    /** The value of the field {@code minimize}, for a goal that minimises. */
    public static String word(Goal goal) {
        return Objects.requireNonNull(GOALS.get(goal));
    }

    /** Reads the field {@code minimize}. */
    public static Goal goal(JsonElement value) {
        String name = Json.keyword("minimize", value);
        return GOALS.keySet().stream()
                .filter(goal -> name.equals(GOALS.get(goal)))
                .findFirst()
                .orElseThrow(() -> Json.wrong("minimize", "stacks, queues, riques, deques, pages or conflicts", value));
    }

    /**
     * The text of a problem file, with one rule on each line.
     *
     * @param graph the path of the graph file, from the problem file's folder
     * @param order the nodes whose relative order is fixed, if any
     */
    public static String write(
            String graph, List<Page> pages, Goal goal, List<String> order, List<Rule<String, String>> rules) {
        List<String> fields = new ArrayList<>();
        fields.add("\"graph\": " + new JsonPrimitive(graph));
        if (!pages.isEmpty() || goal == Goal.DECIDE) {
            fields.add("\"pages\": " + PageJson.write(pages));
        }
        if (goal != Goal.DECIDE) {
            fields.add("\"minimize\": " + new JsonPrimitive(word(goal)));
        }
        if (!order.isEmpty()) {
            fields.add("\"order\": " + Json.array(order));
        }
        if (!rules.isEmpty()) {
            fields.add(rules.stream()
                    .map(rule -> RuleJson.write(rule).toString())
                    .collect(Collectors.joining(",\n    ", "\"constraints\": [\n    ", "\n  ]")));
        }
        return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
    }
}
