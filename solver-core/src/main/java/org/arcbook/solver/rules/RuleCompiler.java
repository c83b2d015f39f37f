package org.arcbook.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.order.Precedence;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.jspecify.annotations.Nullable;

/** Says what each type of rule means on a {@link WorkingGraph}. */
public final class RuleCompiler {
    private final WorkingGraph working;
    private final IntGraph simple;
    private final int[][] copies;
    private final Precedence.Builder precedence;
    private final List<int[]> groups = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final @Nullable BitSet[] allowed;
    private final Set<BitSet> namedPageSets = new LinkedHashSet<>();
    private final Map<RuleType, BitSet> shapedPages = new EnumMap<>(RuleType.class);
    private final Map<Integer, List<Integer>> loopsAt = new HashMap<>();
    private int @Nullable [] allCopies;
    private int matchingsFrom = RuleSpec.UNLIMITED;

    private RuleCompiler(WorkingGraph working) {
        this.working = working;
        simple = working.simpleGraph();
        copies = working.copies();
        precedence = new Precedence.Builder(working.graph().nodeCount());
        allowed = new BitSet[working.graph().edgeCount()];
        EdgeList original = working.original();
        for (int e = 0; e < original.edgeCount(); e++) {
            if (original.source(e) == original.target(e) && working.workingEdge(e) != WorkingGraph.LEFT_OUT) {
                loopsAt.computeIfAbsent(original.source(e), unused -> new ArrayList<>())
                        .add(working.workingEdge(e));
            }
        }
    }

    /** {@code pages} is the number of pages that the problem lists. */
    public static Rules compile(WorkingGraph working, int[] fixedOrder, List<RuleSpec> rules, int pages) {
        if (rules.isEmpty()
                && working.graph().edgeCount() == working.simpleGraph().edgeCount()) {
            return Rules.ofOrder(working.graph().nodeCount(), fixedOrder);
        }
        RuleSize.requireWithinLimits(working.simpleGraph(), rules);
        RuleCompiler compiler = new RuleCompiler(working);
        int nodes = working.simpleGraph().nodeCount();
        int[] loopNodes = IntStream.range(nodes, working.graph().nodeCount()).toArray();
        compiler.precedence.chain(fixedOrder).chain(loopNodes).allBefore(Permutations.identity(nodes), loopNodes);
        rules.forEach(compiler::add);
        compiler.addMatchings();
        return new Rules(
                fixedOrder,
                compiler.precedence.build(),
                new Groups(working.graph().nodeCount(), compiler.groups),
                compiler.pageLimits(pages),
                compiler.constraints,
                rules);
    }

    private void add(RuleSpec rule) {
        if (rule.type().isShape()) {
            addShape(rule);
        } else if (rule.type() == RuleType.PAGES_PER_NODE) {
            addFewPages(rule.most());
        } else if (!addOrderRule(rule.type(), rule.nodes(), rule.laterNodes())) {
            BitSet pages = new BitSet();
            Arrays.stream(rule.pages()).forEach(pages::set);
            addPageRule(
                    rule.type(),
                    rule.nodes(),
                    Arrays.stream(rule.edges()).map(working::workingEdge).toArray(),
                    pages);
        }
    }

    private boolean addOrderRule(RuleType type, int[] nodes, int[] laterNodes) {
        int n = simple.nodeCount();
        switch (type) {
            case BEFORE:
                precedence.allBefore(nodes, laterNodes);
                return true;
            case REQUIRE_ORDER:
                precedence.chain(nodes);
                return true;
            case CONTIGUOUS:
                precedence.chain(nodes);
                IntStream.range(1, nodes.length)
                        .forEach(i -> constraints.add(new Adjacency(nodes[i - 1], nodes[i], true, n)));
                return true;
            case TOGETHER:
                return groups.add(nodes);
            case FIRST:
                precedence.allBefore(
                        nodes, IntStream.range(0, n).filter(v -> v != nodes[0]).toArray());
                return true;
            case LAST:
                precedence.allBefore(
                        IntStream.range(0, n).filter(v -> v != nodes[0]).toArray(), nodes);
                return true;
            case UPWARD:
                EdgeList original = working.original();
                IntStream.range(0, original.edgeCount())
                        .filter(e -> original.source(e) != original.target(e))
                        .forEach(e -> precedence.chain(original.source(e), original.target(e)));
                return true;
            case CONSECUTIVE:
            case NOT_CONSECUTIVE:
                return constraints.add(new Adjacency(nodes[0], nodes[1], type == RuleType.CONSECUTIVE, n));
            case FORBID_ORDER:
                return constraints.add(new ForbiddenOrder(nodes));
            case NOT_FIRST:
                return constraints.add(new ForbiddenEnds(nodes[0], ForbiddenEnds.ANY, n));
            case NOT_LAST:
                return constraints.add(new ForbiddenEnds(ForbiddenEnds.ANY, nodes[0], n));
            case NOT_ENDS:
                constraints.add(new ForbiddenEnds(nodes[0], nodes[1], n));
                return constraints.add(new ForbiddenEnds(nodes[1], nodes[0], n));
            case HAMILTONIAN_PATH:
            case HAMILTONIAN_CYCLE:
                return constraints.add(new HamiltonianSpine(simple, type == RuleType.HAMILTONIAN_CYCLE));
            default:
                return false;
        }
    }

    private void addPageRule(RuleType type, int[] nodes, int[] edges, BitSet pages) {
        switch (type) {
            case SAME_PAGE:
            case NOT_SAME_PAGE:
                constraints.add(new OnePage(edges, type == RuleType.SAME_PAGE));
                break;
            case INCIDENT_SAME_PAGE:
                constraints.add(new OnePage(edgesAt(nodes[0]).toArray(), true));
                break;
            case DIFFERENT_PAGES:
                constraints.add(new SeparatePages(
                        Arrays.stream(edges).mapToObj(e -> new int[] {e}).toArray(int[][]::new), null));
                break;
            case INCIDENT_DIFFERENT_PAGES:
                constraints.add(new SeparatePages(copiesAt(nodes[0]), null));
                break;
            case ON_PAGES:
                restrict(Arrays.stream(edges).filter(edge -> edge != WorkingGraph.LEFT_OUT), pages);
                break;
            case INCIDENT_ON_PAGES:
                restrict(Arrays.stream(nodes).flatMap(this::edgesAt), pages);
                break;
            case INCIDENT_BETWEEN:
            case INCIDENT_OUTSIDE:
            case INCIDENT_BETWEEN_IN_ORDER:
                addSided(type, nodes, pages);
                break;
            default:
                throw new IllegalStateException("No meaning is known for the rule " + type + ".");
        }
    }

    private void addSided(RuleType type, int[] two, BitSet pages) {
        namedPageSets.add(pages);
        for (int i = 0; i < 2; i++) {
            for (int slot = simple.begin(two[i]); slot < simple.end(two[i]); slot++) {
                int third = simple.neighbourAt(slot);
                if (third != two[1 - i]) {
                    Arrays.stream(copies[simple.edgeAt(slot)])
                            .forEach(e -> constraints.add(new SidedPages(type, two[0], third, two[1], e, pages)));
                }
            }
        }
    }

    private void addShape(RuleSpec rule) {
        int from = rule.from();
        int listed = from == RuleSpec.UNLIMITED ? rule.pages()[0] : -1;
        if (listed >= 0) {
            shapedPages.computeIfAbsent(rule.type(), unused -> new BitSet()).set(listed);
        } else {
            BitSet allListed = new BitSet();
            allListed.set(0, from);
            namedPageSets.add(allListed);
        }
        if (rule.type() == RuleType.MATCHING) {
            matchingsFrom = Math.min(matchingsFrom, from);
        } else {
            constraints.add(new ForestPage(
                    simple, copies, allCopies(), page -> page == listed || page >= from, rule.type() == RuleType.TREE));
        }
    }

    private void addMatchings() {
        BitSet listed = shapedPages.getOrDefault(RuleType.MATCHING, new BitSet());
        int from = matchingsFrom;
        IntPredicate pages = page -> page >= from || listed.get(page);
        for (int node = 0; (!listed.isEmpty() || from != RuleSpec.UNLIMITED) && node < simple.nodeCount(); node++) {
            if (simple.degree(node) > 1) {
                constraints.add(new SeparatePages(copiesAt(node), pages));
            }
        }
    }

    private void addFewPages(int most) {
        for (int node = 0; node < simple.nodeCount(); node++) {
            if (working.graph().degree(node) > most) {
                constraints.add(new FewPages(
                        node,
                        Arrays.stream(copiesAt(node))
                                .flatMapToInt(Arrays::stream)
                                .toArray(),
                        most));
            }
        }
    }

    private int[] allCopies() {
        if (allCopies == null) {
            allCopies = Arrays.stream(copies).flatMapToInt(Arrays::stream).toArray();
        }
        return allCopies;
    }

    private int[][] copiesAt(int node) {
        return IntStream.range(simple.begin(node), simple.end(node))
                .mapToObj(slot -> copies[simple.edgeAt(slot)])
                .toArray(int[][]::new);
    }

    private IntStream edgesAt(int node) {
        return IntStream.concat(
                Arrays.stream(copiesAt(node)).flatMapToInt(Arrays::stream),
                loopsAt.getOrDefault(node, List.of()).stream().mapToInt(Integer::intValue));
    }

    private void restrict(IntStream edges, BitSet pages) {
        namedPageSets.add(pages);
        edges.forEach(edge -> {
            BitSet earlier = allowed[edge];
            BitSet both = earlier == null ? pages : (BitSet) earlier.clone();
            both.and(pages);
            allowed[edge] = both;
        });
    }

    /** Two pages have one class if every set that a rule or a shape names holds both or neither. */
    private PageLimits pageLimits(int pages) {
        namedPageSets.addAll(shapedPages.values());
        int[] pageClass = new int[namedPageSets.isEmpty() ? 0 : pages];
        int classes = 1;
        for (BitSet set : namedPageSets) {
            Map<Integer, Integer> split = new HashMap<>();
            int firstNew = classes;
            set.stream()
                    .forEach(page -> pageClass[page] =
                            split.computeIfAbsent(pageClass[page], unused -> firstNew + split.size()));
            classes += split.size();
        }
        return new PageLimits(allowed, pageClass);
    }
}
