package org.arcbook.verifier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The clauses of the rules. */
final class RuleClauses {
    private final ReferenceFormula formula;
    private final Statement part;

    RuleClauses(ReferenceFormula formula) {
        this.formula = formula;
        part = formula.part;
    }

    void add(Demand rule) {
        int[] nodes = rule.nodes;
        switch (rule.type) {
            case BEFORE:
                allBefore(nodes, rule.later);
                break;
            case FIRST:
                allBefore(nodes, others(nodes).toArray());
                break;
            case LAST:
                allBefore(others(nodes).toArray(), nodes);
                break;
            case REQUIRE_ORDER:
                steps(nodes).forEach(this::clause);
                break;
            case FORBID_ORDER:
                clause(steps(nodes).map(step -> -step));
                break;
            case UPWARD:
                Arrays.stream(part.edges)
                        .filter(e -> !part.isLoop(e))
                        .forEach(e -> steps(part.ends.get(e)).forEach(this::clause));
                break;
            case CONTIGUOUS:
                steps(nodes).forEach(this::clause);
                IntStream.range(1, nodes.length).forEach(i -> together(nodes[i - 1], nodes[i]));
                break;
            case TOGETHER:
            case CONSECUTIVE:
                together(nodes);
                break;
            case NOT_CONSECUTIVE:
                clause(others(nodes).map(x -> between(x, nodes[0], nodes[1])));
                break;
            case NOT_FIRST:
                clause(oneBefore(nodes[0]));
                break;
            case NOT_LAST:
                clause(oneAfter(nodes[0]));
                break;
            case NOT_ENDS:
                clause(IntStream.concat(oneBefore(nodes[0]), oneAfter(nodes[1])));
                clause(IntStream.concat(oneBefore(nodes[1]), oneAfter(nodes[0])));
                break;
            case HAMILTONIAN_PATH:
            case HAMILTONIAN_CYCLE:
                hamiltonian(rule.is(DemandType.HAMILTONIAN_CYCLE));
                break;
            case INCIDENT_BETWEEN:
            case INCIDENT_OUTSIDE:
            case INCIDENT_BETWEEN_IN_ORDER:
                sided(rule, nodes[0], nodes[1]);
                break;
            default:
                IntStream.range(0, part.pages.size()).forEach(page -> addOnPage(rule, page));
        }
    }

    private void addOnPage(Demand rule, int page) {
        int[] edges = rule.is(DemandType.INCIDENT_ON_PAGES, DemandType.INCIDENT_SAME_PAGE)
                ? part.edgesAt(rule.nodes)
                : rule.edges;
        int[] on = Arrays.stream(edges).map(e -> formula.on(e, page)).toArray();
        switch (rule.type) {
            case SAME_PAGE:
            case INCIDENT_SAME_PAGE:
                IntStream.range(0, on.length).forEach(i -> clause(-on[i], on[(i + 1) % on.length]));
                break;
            case NOT_SAME_PAGE:
                clause(Arrays.stream(on).map(each -> -each));
                break;
            case DIFFERENT_PAGES:
                formula.atMostOne(on);
                break;
            case ON_PAGES:
            case INCIDENT_ON_PAGES:
                Arrays.stream(on).filter(each -> !rule.allows(page)).forEach(each -> clause(-each));
                break;
            case INCIDENT_DIFFERENT_PAGES:
                Arrays.stream(rule.nodes).forEach(hub -> oneNeighbourAtMost(hub, page));
                break;
            case PAGES_PER_NODE:
                Arrays.stream(part.nodes).forEach(node -> countPage(node, page, (int) rule.most));
                break;
            case MATCHING:
                Arrays.stream(part.nodes)
                        .filter(hub -> rule.allows(page))
                        .forEach(hub -> oneNeighbourAtMost(hub, page));
                break;
            case FOREST:
            case TREE:
                if (rule.allows(page)) {
                    forest(page, rule.is(DemandType.TREE));
                }
                break;
            default:
                throw new Rejection("The rule " + Item.word(rule.type) + " has no clauses here.");
        }
    }

    private void allBefore(int[] earlier, int[] later) {
        Arrays.stream(earlier).forEach(u -> Arrays.stream(later).forEach(v -> clause(formula.before(u, v))));
    }

    private IntStream steps(int[] nodes) {
        return IntStream.range(1, nodes.length).map(i -> formula.before(nodes[i - 1], nodes[i]));
    }

    private IntStream others(int... nodes) {
        BitSet inside = Statement.setOf(nodes);
        return Arrays.stream(part.nodes).filter(x -> !inside.get(x));
    }

    private IntStream oneBefore(int node) {
        return others(node).map(x -> formula.before(x, node));
    }

    private IntStream oneAfter(int node) {
        return others(node).map(x -> formula.before(node, x));
    }

    private void together(int... nodes) {
        others(nodes)
                .forEach(x -> Arrays.stream(nodes).forEach(v -> {
                    clause(-formula.before(x, nodes[0]), formula.before(x, v));
                    clause(formula.before(x, nodes[0]), -formula.before(x, v));
                }));
    }

    private int between(int x, int u, int v) {
        int between = formula.literal("between", x, u, v);
        clause(-between, formula.before(x, u), formula.before(x, v));
        clause(-between, formula.before(u, x), formula.before(v, x));
        return between;
    }

    private void sided(Demand rule, int u, int v) {
        others(u, v)
                .forEach(x -> IntStream.of(u, v)
                        .flatMap(end -> Arrays.stream(part.edgesBetween(end, x)))
                        .forEach(e -> {
                            for (int afterFirst : new int[] {-1, 1}) {
                                for (int beforeSecond : new int[] {-1, 1}) {
                                    if (rule.bearsOn(afterFirst > 0, beforeSecond > 0)) {
                                        clause(IntStream.concat(
                                                IntStream.of(
                                                        -afterFirst * formula.before(u, x),
                                                        -beforeSecond * formula.before(x, v)),
                                                Arrays.stream(rule.pages).map(page -> formula.on(e, page))));
                                    }
                                }
                            }
                        }));
    }

    /** Each node is "first" or the "next" after a neighbour, and "last" or has a neighbour next. */
    private void hamiltonian(boolean cycle) {
        if (cycle && part.nodes.length < 3) {
            clause();
        }
        for (int u : part.nodes) {
            int first = formula.literal("first", u);
            int last = formula.literal("last", u);
            oneBefore(u).forEach(some -> clause(-first, -some));
            oneAfter(u).forEach(some -> clause(-last, -some));
            for (int v : part.neighbours(u)) {
                int next = formula.literal("next", u, v);
                clause(-next, formula.before(u, v));
                others(u, v).forEach(x -> clause(-next, -formula.before(u, x), -formula.before(x, v)));
            }
            orNeighbour(u, v -> formula.literal("next", v, u), first);
            orNeighbour(u, v -> formula.literal("next", u, v), last);
            if (cycle) {
                orNeighbour(u, v -> formula.literal("first", v), -last);
            }
        }
    }

    /** Root each tree on the page anywhere. Each edge leads to a node's one "parent", and no node is its own "ancestor". */
    private void forest(int page, boolean tree) {
        for (int u : part.nodes) {
            IntUnaryOperator parent = v -> formula.literal("parent", u, v, page);
            clause(-formula.literal("ancestor", u, u, page));
            formula.atMostOne(Arrays.stream(part.neighbours(u)).map(parent).toArray());
            for (int v : part.neighbours(u)) {
                int up = parent.applyAsInt(v);
                clause(-joined(u, v, page), up, formula.literal("parent", v, u, page));
                clause(-up, joined(u, v, page));
                clause(-up, formula.literal("ancestor", u, v, page));
                for (int w : part.nodes) {
                    clause(-up, -formula.literal("ancestor", v, w, page), formula.literal("ancestor", u, w, page));
                }
                orNeighbour(u, parent, -joined(u, v, page), formula.literal("root", u, page));
            }
        }
        if (tree) {
            formula.atMostOne(Arrays.stream(part.nodes)
                    .map(u -> formula.literal("root", u, page))
                    .toArray());
        }
    }

    /** A page "touches" a node, and "over" i of the pages up to this one do. */
    private void countPage(int node, int page, int most) {
        int touches = formula.literal("touches", node, page);
        Arrays.stream(part.linksAt(node)).forEach(e -> clause(-formula.on(e, page), touches));
        clause(-touches, formula.literal("over", 0, node, page));
        for (int i = 0; i < Math.min(most, page); i++) {
            int earlier = formula.literal("over", i, node, page - 1);
            clause(-earlier, formula.literal("over", i, node, page));
            clause(
                    -earlier,
                    -touches,
                    i + 1 == most ? -ReferenceFormula.TRUE : formula.literal("over", i + 1, node, page));
        }
    }

    private void oneNeighbourAtMost(int hub, int page) {
        formula.atMostOne(Arrays.stream(part.neighbours(hub))
                .map(v -> joined(hub, v, page))
                .toArray());
    }

    /** One of the edges between the two nodes is on the page. */
    private int joined(int u, int v, int page) {
        int[] on = Arrays.stream(part.edgesBetween(u, v))
                .map(e -> formula.on(e, page))
                .toArray();
        if (on.length == 1) {
            return on[0];
        }
        int joined = formula.literal("joined", Math.min(u, v), Math.max(u, v), page);
        Arrays.stream(on).forEach(each -> clause(-each, joined));
        clause(IntStream.concat(IntStream.of(-joined), Arrays.stream(on)));
        return joined;
    }

    private void orNeighbour(int node, IntUnaryOperator literalOf, int... literals) {
        clause(IntStream.concat(
                Arrays.stream(literals), Arrays.stream(part.neighbours(node)).map(literalOf)));
    }

    private void clause(IntStream literals) {
        clause(literals.toArray());
    }

    private void clause(int... literals) {
        formula.clauses.add(literals);
    }
}
