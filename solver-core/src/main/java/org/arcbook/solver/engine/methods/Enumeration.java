package org.arcbook.solver.engine.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/**
 * Lists layouts with the SAT formulation, by forbidding each one found. Two layouts are alike if one becomes the other by
 * mirroring, turning, exchanging pages or an automorphism of the graph, as far as the rules leave each of these open.
 */
public final class Enumeration implements Method {
    private final int cap;
    private final List<IntLayout> layouts = Collections.synchronizedList(new ArrayList<>());
    private volatile boolean complete;

    public Enumeration(int cap) {
        this.cap = cap;
    }

    @Override
    public String label() {
        return "list";
    }

    @Override
    public String description() {
        return "Lists all layouts up to symmetry.";
    }

    @Override
    public @Nullable String objection(Instance instance) {
        return instance.objective() != Objective.DECIDE
                ? "it lists the layouts on given pages, and cannot also minimise"
                : ScheduledMethod.SAT.objection(instance);
    }

    @Override
    public boolean holdsFor(Kind kind) {
        return true;
    }

    @Override
    public void solve(Run run) {
        Instance instance = run.instance();
        Effort effort = new Effort(Long.MAX_VALUE, run.deadline()::hasPassed);
        try (HeapShare memory = HeapShare.reserve(
                SatSearch.bytes(SatSearch.size(instance.graph(), instance.rules(), instance.given())))) {
            if (memory == null) {
                return;
            }
            SatSearch search = SatSearch.listing(instance.graph(), instance.rules(), instance.given(), effort);
            Set<String> seen = new HashSet<>();
            Decision decision = search.advance(effort);
            for (; decision.layout() != null; decision = search.advance(effort)) {
                IntLayout layout = decision.layout();
                if (seen.add(signature(instance, layout))) {
                    if (layouts.size() == cap) {
                        return;
                    }
                    layouts.add(layout);
                }
                search.forbid(layout);
                if (effort.isStopped()) {
                    return;
                }
            }
            complete = decision.isRefuted();
        }
    }

    /** The least description among the layout's mirror images and turns. */
    private static String signature(Instance instance, IntLayout layout) {
        int n = instance.simpleGraph().nodeCount();
        Rules rules = instance.rules().onFirstNodes(n);
        int turns = rules.allowsTurn(layout.book()) ? Math.max(1, n) : 1;
        TreeSet<String> descriptions = new TreeSet<>();
        for (int turn = 0; turn < turns; turn++) {
            int shift = turn;
            IntUnaryOperator position = node -> (layout.position(node) + shift) % n;
            descriptions.add(describe(instance, layout, position));
            if (rules.allowsMirror(layout.book())) {
                descriptions.add(describe(instance, layout, node -> n - 1 - position.applyAsInt(node)));
            }
        }
        return descriptions.first();
    }

    private static String describe(Instance instance, IntLayout layout, IntUnaryOperator position) {
        IntGraph graph = instance.graph();
        boolean anonymous = instance.rules().isAnonymous();
        List<TreeSet<Long>> pages =
                Stream.generate(TreeSet<Long>::new).limit(layout.book().size()).collect(Collectors.toList());
        for (int e = 0; e < graph.edgeCount(); e++) {
            long a = position.applyAsInt(graph.source(e));
            long b = position.applyAsInt(graph.target(e));
            pages.get(layout.page(e)).add(anonymous ? Math.min(a, b) * graph.nodeCount() + Math.max(a, b) : e);
        }
        StringBuilder text = new StringBuilder(
                anonymous
                        ? ""
                        : Arrays.toString(
                                IntStream.range(0, instance.simpleGraph().nodeCount())
                                        .map(position)
                                        .toArray()));
        for (int[] group : instance.rules().pageLimits().interchangeablePages(layout.book())) {
            text.append(Arrays.stream(group)
                    .mapToObj(page -> pages.get(page).toString())
                    .sorted()
                    .collect(Collectors.joining("", "", ";")));
        }
        return text.toString();
    }

    /** What has been found so far. */
    public List<IntLayout> layouts() {
        return List.copyOf(layouts);
    }

    /** Whether the list is proved to be whole. Read this before the list. */
    public boolean isComplete() {
        return complete;
    }
}
