package org.arcbook.formats.bekos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;

/**
 * Pages and constraints as the system of Bekos, Haug, Kaufmann and Männecke names them, translated with that system's
 * meaning. A mistake throws an {@link IllegalArgumentException} for the user.
 */
public final class BekosRules {
    private static final Map<String, Page> KINDS =
            Map.of("STACK", Page.stack(), "QUEUE", Page.queue(), "RIQUE", Page.rique(), "DEQUE", Page.deque());
    private static final Map<String, PageShape> SHAPES = Map.of(
            "NONE",
            PageShape.ANY,
            "DISPERSIBLE",
            PageShape.MATCHING,
            "FOREST",
            PageShape.FOREST,
            "TREE",
            PageShape.TREE);

    private final List<String> pageIds = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    /** An empty shape stands for none. */
    void addPage(String id, String type, String shape) {
        Page page = KINDS.get(type);
        PageShape required = SHAPES.get(shape.isEmpty() ? "NONE" : shape);
        if (page == null) {
            throw new IllegalArgumentException(
                    "Page " + id + " has " + (type.isEmpty() ? "no type" : "the type " + type)
                            + ". Arcbook has only STACK, QUEUE, RIQUE and DEQUE pages.");
        }
        if (required == null) {
            throw new IllegalArgumentException("Page " + id + " has the constraint " + shape
                    + ". Arcbook has only NONE, DISPERSIBLE, FOREST and TREE.");
        }
        if (pageIds.contains(id)) {
            throw new IllegalArgumentException("Two pages have the id " + id + ".");
        }
        pageIds.add(id);
        pages.add(page.withShape(required));
    }

    void addConstraint(String type, List<String> arguments, List<String> modifier) {
        constraints.add(new Constraint(type, arguments, modifier));
    }

    void handTo(Intake intake) {
        intake.setRules(List.copyOf(pages), graph -> rules(graph, intake.repeatedEdgeIds()));
    }

    /** One rule for each constraint, in their order. None may name an edge id that the file uses twice. */
    private List<Rule<String, String>> rules(Graph<String, String> graph, Set<String> repeatedEdgeIds) {
        GraphNames names = new GraphNames(graph, pages.size());
        List<Rule<String, String>> rules = new ArrayList<>();
        for (Constraint constraint : constraints) {
            try {
                Rule<String, String> rule = names.checked(constraint.rule(graph));
                rule.edges().stream()
                        .filter(repeatedEdgeIds::contains)
                        .findFirst()
                        .ifPresent(id -> {
                            throw new IllegalArgumentException("Several edges have the id " + id + ".");
                        });
                rules.add(rule);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "constraints[" + rules.size() + "], " + constraint.type + ": " + e.getMessage(), e);
            }
        }
        return List.copyOf(rules);
    }

    private final class Constraint {
        private final String type;
        private final List<String> arguments;
        private final List<String> modifier;

        Constraint(String type, List<String> arguments, List<String> modifier) {
            this.type = type;
            this.arguments = arguments;
            this.modifier = modifier;
        }

        Rule<String, String> rule(Graph<String, String> graph) {
            switch (type) {
                case "NODES_PREDECESSOR":
                    return Rule.before(arguments, someModifier("later node"));
                case "NODES_ABSOLUTE_ORDER":
                case "NODES_REQUIRE_ABSOLUTE_ORDER":
                    return Rule.contiguous(arguments);
                case "NODES_REQUIRE_PARTIAL_ORDER":
                    return Rule.requireOrder(arguments);
                case "NODES_FORBID_PARTIAL_ORDER":
                    return Rule.forbidOrder(arguments);
                case "NODES_CONSECUTIVE":
                    return onTwoNodes(Rule::consecutive);
                case "NODES_NON_CONSECUTIVE":
                    return onTwoNodes(Rule::notConsecutive);
                case "NODES_NON_EXTREMES":
                    return onTwoNodes(Rule::notEnds);
                case "NODES_SET_FIRST":
                    return Rule.first(node());
                case "NODES_SET_LAST":
                    return Rule.last(node());
                case "NODES_SET_NOT_FIRST":
                    return Rule.notFirst(node());
                case "NODES_SET_NOT_LAST":
                    return Rule.notLast(node());
                case "TREAT_GRAPH_DIRECTED":
                    return Rule.upward();
                case "HAMILTONIAN_PATH":
                    return Rule.hamiltonianPath();
                case "HAMILTONIAN_CYCLE":
                    return Rule.hamiltonianCycle();
                default:
                    return ruleOnEdges(graph);
            }
        }

        private Rule<String, String> ruleOnEdges(Graph<String, String> graph) {
            switch (type) {
                case "EDGES_SAME_PAGES":
                    return Rule.samePage(arguments);
                case "EDGES_DIFFERENT_PAGES":
                    return Rule.differentPages(arguments);
                case "NOT_ALL_IN_SAME_PAGE":
                    return Rule.notSamePage(arguments);
                case "EDGES_ON_PAGES":
                    return Rule.onPages(arguments, pageNumbers());
                case "EDGES_FROM_NODES_ON_PAGES":
                    return Rule.incidentOnPages(arguments, pageNumbers());
                case "EDGES_ON_PAGES_INCIDENT_NODE":
                    if (arguments.isEmpty()) {
                        throw new IllegalArgumentException("The editor saves this constraint without its node and"
                                + " pages. Use EDGES_FROM_NODES_ON_PAGES, or the JSON request.");
                    }
                    return Rule.incidentOnPages(List.of(node()), pageNumbers());
                case "EDGES_TO_SUB_ARC_ON_PAGES":
                    return onTwoNodes((u, v) -> Rule.incidentOnPages(u, v, Rule.Side.BETWEEN_IN_ORDER, pageNumbers()));
                case "EDGES_SAME_PAGES_INCIDENT_NODE":
                    return Rule.incidentSamePage(node());
                case "EDGES_DIFFERENT_PAGES_INCIDENT_NODE":
                    return differentPagesAt(node(), graph);
                default:
                    throw new IllegalArgumentException("Arcbook has no such rule.");
            }
        }

        /** That system also parts parallel edges and loops, which Arcbook's rule of this name does not. */
        private Rule<String, String> differentPagesAt(String node, Graph<String, String> graph) {
            if (graph.containsVertex(node)) {
                Set<String> neighbours = Graphs.neighborSetOf(graph, node);
                if (neighbours.contains(node)
                        || neighbours.size() < graph.edgesOf(node).size()) {
                    return Rule.differentPages(graph.edgesOf(node));
                }
            }
            return Rule.incidentDifferentPages(node);
        }

        private String node() {
            return exactly(1).get(0);
        }

        private Rule<String, String> onTwoNodes(BiFunction<String, String, Rule<String, String>> factory) {
            return factory.apply(exactly(2).get(0), arguments.get(1));
        }

        private List<String> exactly(int count) {
            if (arguments.size() != count) {
                throw new IllegalArgumentException(
                        "It takes " + (count == 1 ? "one node" : "two nodes") + ", and has " + arguments.size() + ".");
            }
            return arguments;
        }

        private List<String> someModifier(String noun) {
            if (modifier.isEmpty()) {
                throw new IllegalArgumentException("It names no " + noun + ".");
            }
            return modifier;
        }

        private List<Integer> pageNumbers() {
            List<Integer> numbers = new ArrayList<>();
            for (String id : someModifier("page")) {
                if (!pageIds.contains(id)) {
                    throw new IllegalArgumentException("There is no page " + id + ".");
                }
                numbers.add(pageIds.indexOf(id) + 1);
            }
            return numbers;
        }
    }
}
