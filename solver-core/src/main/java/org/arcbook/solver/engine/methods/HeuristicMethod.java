package org.arcbook.solver.engine.methods;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.heuristics.NodeOrder;
import org.arcbook.solver.heuristics.PageAssignment;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jspecify.annotations.Nullable;

/**
 * Runs one page assignment alone. Named {@code elen+avsdf}, it uses that node order; named {@code elen}, it uses the fixed
 * order, or else tries each order and keeps the best layout.
 */
final class HeuristicMethod implements Method {
    private final PageAssignment assignment;
    private final @Nullable NodeOrder namedOrder;

    private HeuristicMethod(PageAssignment assignment, @Nullable NodeOrder namedOrder) {
        this.assignment = assignment;
        this.namedOrder = namedOrder;
    }

    /** The bare names first. */
    static Stream<Method> all() {
        List<PageAssignment> assignments = List.of(PageAssignment.values());
        return Stream.concat(
                assignments.stream().map(each -> new HeuristicMethod(each, null)),
                assignments.stream()
                        .flatMap(each ->
                                Arrays.stream(NodeOrder.values()).map(order -> new HeuristicMethod(each, order))));
    }

    @Override
    public String label() {
        return assignment.label() + (namedOrder == null ? "" : "+" + namedOrder.label());
    }

    @Override
    public String description() {
        return namedOrder == null
                ? assignment.description() + ", in the fixed order or the best of three."
                : "Runs " + assignment.label() + " on " + namedOrder.description() + ".";
    }

    @Override
    public @Nullable String objection(Instance instance) {
        int fixed = instance.fixedOrder().length;
        if (instance.objective() != Objective.CONFLICTS) {
            return "it minimises conflicts on the given pages, and does nothing else";
        }
        if (!instance.rules().isPlain()) {
            return "it takes no rules, page shapes or assigned pages";
        }
        if (fixed > 0 && fixed < instance.graph().nodeCount()) {
            return "it keeps an order of all nodes, but cannot complete an order of some";
        }
        if (fixed > 0 && namedOrder != null) {
            return "it makes its own order; " + assignment.label() + " keeps a fixed one";
        }
        return HeapShare.isEverAvailable(PageAssignment.bytes(instance.graph(), instance.given()))
                ? null
                : "its counters for so many pages would take more than a third of the Java heap";
    }

    @Override
    public GreedyLayout greedyLayout() {
        return GreedyLayout.UNWANTED;
    }

    @Override
    public void solve(Run run) {
        Instance instance = run.instance();
        try (HeapShare memory = HeapShare.reserve(PageAssignment.bytes(instance.graph(), instance.given()))) {
            if (memory == null) {
                return;
            }
            if (instance.fixedOrder().length > 0) {
                assignPages(run, instance.fixedOrder());
                return;
            }
            for (NodeOrder order : namedOrder == null ? List.of(NodeOrder.values()) : List.of(namedOrder)) {
                assignPages(run, order.of(instance.graph(), instance.given(), run.seed(), run.deadline()));
            }
        }
    }

    /** Posts nothing if the deadline has cut the order or the assignment short. */
    private void assignPages(Run run, int[] order) {
        Instance instance = run.instance();
        IntLayout layout = order.length < instance.graph().nodeCount()
                ? null
                : assignment.of(instance.graph(), order, instance.given(), run.deadline());
        if (layout != null) {
            ((ConflictBoard) run.board()).offer(layout, ConflictCount.of(instance.graph(), layout), label());
        }
    }
}
