package org.arcbook.solver.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.check.Checker;
import org.arcbook.solver.check.RuleChecker;
import org.arcbook.solver.engine.methods.Parameters;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.rules.RuleCompiler;
import org.arcbook.solver.rules.WorkingGraph;
import org.jspecify.annotations.Nullable;

/** Turns a caller's problem into an instance, and what the algorithms find back into checked layouts. */
final class Translation<V, E> {
    private final Problem<V, E> problem;
    /** What the problem demands besides its rules: the pages' shapes and the assigned pages. */
    private final List<RuleSpec> setting = new ArrayList<>();

    private final WorkingGraph working;
    private final Instance instance;
    private final Outlook outlook;
    private @Nullable Map<String, Long> parameters;
    /** On a large graph a check takes a while, and progress often brings only a better bound. */
    private Map.@Nullable Entry<IntLayout, Layout<V, E>> lastChecked;

    Translation(Problem<V, E> problem) {
        this(problem, problem.ruleSpecs());
    }

    /** With some of the problem's rules. Parallel edges and loops that only the others name count as unnamed. */
    Translation(Problem<V, E> problem, List<RuleSpec> rules) {
        this.problem = problem;
        outlook = new Outlook(countsConflicts());
        setting.addAll(problem.shapes());
        setting.addAll(problem.assignments());
        working = new WorkingGraph(
                problem.index().edgeList(),
                demands(rules).stream()
                        .filter(rule -> !alwaysHolds(problem, rule))
                        .collect(Collectors.toList()));
        instance = instance(rules);
    }

    Instance instance() {
        return instance;
    }

    /** What the problem continues from; null if it starts afresh. */
    @Nullable
    IntResult earlier() {
        Layout<V, E> given = problem.earlierLayout();
        if (given == null) {
            return null;
        }
        GraphIndex<V, E> index = problem.index();
        int[] order = index.distinctNodeNumbers(given.order());
        if (order.length < index.nodes().size()) {
            throw new IllegalArgumentException("The layout to continue from lacks some of the graph's nodes.");
        }
        IntLayout start = working.fromCallersGraph(new IntLayout(
                Page.book(given.pages()),
                order,
                index.edges().stream().mapToInt(edge -> given.pageOf(edge) - 1).toArray(),
                index.edges().stream()
                        .map(edge -> given.laneOf(edge).internal())
                        .toArray(Lane[]::new)));
        String flaw = !hasAskedPages(given.pages()) ? "is not on the pages that the problem asks for" : null;
        IntLayout whole = working.toCallersGraph(start, this::keepsDemands);
        if (flaw == null && !keepsDemands(whole)) {
            flaw = "does not keep the problem's order and rules";
        }
        if (flaw == null
                && !countsConflicts()
                && new Layout<>(index, problem.pages(), problem.addedShape(), whole).conflicts() > 0) {
            flaw = "has conflicts";
        }
        if (flaw != null) {
            throw new IllegalArgumentException("The layout to continue from " + flaw + ".");
        }
        return BoundToken.read(problem.earlierBound(), problem, start);
    }

    /** Such a rule cannot call for different pages, so naming a parallel edge in it does not set that edge free. */
    static boolean alwaysHolds(Problem<?, ?> problem, RuleSpec rule) {
        if (rule.type() == RuleType.ON_PAGES) {
            return (problem.goal() == Goal.DECIDE || problem.goal() == Goal.FEWEST_CONFLICTS)
                    && Arrays.stream(rule.pages()).distinct().count()
                            == problem.pages().size();
        }
        return (rule.type() == RuleType.SAME_PAGE
                        && Arrays.stream(rule.edges()).distinct().count() < 2)
                || (rule.type() == RuleType.DIFFERENT_PAGES && rule.edges().length < 2);
    }

    private List<RuleSpec> demands(List<RuleSpec> rules) {
        return Stream.concat(setting.stream(), rules.stream()).collect(Collectors.toList());
    }

    private Instance instance(List<RuleSpec> rules) {
        // A rule that orders all nodes is a fixed order, for which there are far better methods.
        Optional<RuleSpec> total = totalOrder(problem, rules);
        List<RuleSpec> others = new ArrayList<>(rules);
        total.ifPresent(others::remove);
        return new Instance(
                working.graph(),
                working.simpleGraph(),
                problem.index().edgeList().edgeCount() > 0,
                Page.book(problem.pages()),
                problem.goal().internal(),
                RuleCompiler.compile(
                        working,
                        total.map(RuleSpec::nodes).orElse(problem.order()),
                        demands(others),
                        problem.pages().size()),
                node -> String.valueOf(problem.index().nodes().get(node)));
    }

    static Optional<RuleSpec> totalOrder(Problem<?, ?> problem, List<RuleSpec> rules) {
        return rules.stream().filter(rule -> fixesTheOrder(problem, rule)).findFirst();
    }

    private static boolean fixesTheOrder(Problem<?, ?> problem, RuleSpec rule) {
        return rule.type() == RuleType.REQUIRE_ORDER
                && rule.nodes().length == problem.index().nodes().size()
                && Arrays.stream(rule.nodes()).distinct().count() == rule.nodes().length
                && (problem.order().length == 0 || Arrays.equals(problem.order(), rule.nodes()));
    }

    Result<V, E> checkedResult(IntResult known, @Nullable Explanation<V, E> explanation, Duration elapsed) {
        IntLayout found = known.layout();
        Layout<V, E> layout = found == null ? null : checkedLayout(found);
        if (layout != null
                && (known.isImpossible()
                        || known.lowerBound()
                                > (countsConflicts()
                                        ? layout.conflicts()
                                        : layout.pages().size()))) {
            throw new IllegalStateException("Arcbook found a layout that contradicts this: " + known.reason());
        }
        List<E> obstruction = Arrays.stream(
                        (explanation == null ? onCallersEdges(known) : explanation.proof()).obstruction())
                .mapToObj(problem.index().edges()::get)
                .collect(Collectors.toUnmodifiableList());
        if (parameters == null) {
            parameters = Collections.unmodifiableMap(Parameters.of(instance));
        }
        return new Result<>(known, problem, outlook, layout, explanation, obstruction, parameters, elapsed);
    }

    /** The result with its obstruction under the caller's edge numbers, which mean the same with any rules. */
    IntResult onCallersEdges(IntResult known) {
        return new IntResult(
                known.layout(),
                known.lowerBound(),
                known.isImpossible(),
                known.algorithm(),
                known.reason(),
                working.callersEdges(known.obstruction()).toArray());
    }

    /** Whether rules give parallel edges a page each. Dropping such a rule ties them again, which can turn a yes into a no. */
    boolean partsParallelEdges() {
        return working.graph().edgeCount() > working.simpleGraph().edgeCount();
    }

    private boolean countsConflicts() {
        return problem.goal() == Goal.FEWEST_CONFLICTS;
    }

    Layout<V, E> checkedLayout(IntLayout found) {
        if (lastChecked != null && lastChecked.getKey().equals(found)) {
            return lastChecked.getValue();
        }
        IntLayout whole = working.toCallersGraph(found, this::keepsDemands);
        Layout<V, E> layout = new Layout<>(problem.index(), problem.pages(), problem.addedShape(), whole);
        if ((layout.conflicts() > 0 && !countsConflicts()) || !keepsDemands(whole) || !hasAskedPages(layout.pages())) {
            throw new IllegalStateException("Arcbook found a layout that fails its own checker.");
        }
        lastChecked = Map.entry(found, layout);
        return layout;
    }

    private boolean keepsDemands(IntLayout whole) {
        RuleChecker checker = new RuleChecker(problem.index().edgeList(), whole);
        return Checker.keepsOrder(whole, problem.order())
                && demands(problem.ruleSpecs()).stream().allMatch(checker::holds);
    }

    private boolean hasAskedPages(List<Page> pages) {
        int given = problem.pages().size();
        return pages.size() >= given
                && pages.subList(0, given).equals(problem.pages())
                && pages.stream()
                        .skip(given)
                        .allMatch(page ->
                                problem.goal().internal().mayAdd(page.kind().internal()));
    }
}
