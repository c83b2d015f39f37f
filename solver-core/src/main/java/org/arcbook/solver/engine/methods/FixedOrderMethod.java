package org.arcbook.solver.engine.methods;

import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.fixedorder.FixedOrderAlgorithm;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** Runs one fixed-order algorithm alone. When minimising it climbs from below, so that its last "no" is the proof. */
final class FixedOrderMethod implements Method {
    private final FixedOrderAlgorithm algorithm;

    FixedOrderMethod(FixedOrderAlgorithm algorithm) {
        this.algorithm = algorithm;
    }

    /** Why the instance is not a plain question about pages of this kind in a fixed order; null if it is. */
    static @Nullable String objectionTo(Instance instance, Kind kind) {
        if (instance.fixedOrder().length < instance.graph().nodeCount()) {
            return "it needs a fixed order of all nodes";
        }
        if (!instance.rules().isPlain()) {
            return "it takes no rules, page shapes or assigned pages";
        }
        Objective minimising = kind == Kind.STACK ? Objective.STACKS : Objective.QUEUES;
        boolean oneKind = instance.given().count(kind) == instance.given().size();
        return oneKind && (instance.objective() == Objective.DECIDE || instance.objective() == minimising)
                ? null
                : "it decides on " + kind.noun() + "s or finds the fewest, and does nothing else";
    }

    static IntGraph inOrder(Instance instance) {
        return instance.graph().inOrder(instance.fixedOrder());
    }

    @Override
    public String label() {
        return algorithm.label();
    }

    @Override
    public String description() {
        return algorithm.description();
    }

    @Override
    public @Nullable String objection(Instance instance) {
        String objection = objectionTo(instance, algorithm.kind());
        if (objection == null && instance.given().size() > algorithm.mostPages()) {
            return "it decides on at most " + Words.count(algorithm.mostPages(), "page");
        }
        return objection != null ? objection : algorithm.objection(inOrder(instance));
    }

    @Override
    public GreedyLayout greedyLayout() {
        return GreedyLayout.FALLBACK;
    }

    @Override
    public void solve(Run run) {
        Instance instance = run.instance();
        IntGraph graph = inOrder(instance);
        Effort effort = new Effort(Long.MAX_VALUE, run.deadline()::hasPassed);
        if (graph.edgeCount() == 0) {
            run.board().offer(new IntLayout(new Book(), instance.fixedOrder(), new int[0]), label());
        }

        boolean decided = true;
        while (decided && !run.board().isSettled() && run.board().lowerBound() <= algorithm.mostPages()) {
            int lower = run.board().lowerBound();
            IntLayout best = run.board().best();
            // Any layout on queues is optimal already, so one "no" just below it ends the run.
            int pages = algorithm.kind() != Kind.QUEUE
                    ? lower
                    : best == null ? instance.roomyBook().size() : best.book().size() - 1;
            Book book = instance.booksOfSize(pages).get(0);
            Decision decision = algorithm.decide(graph, pages, effort).inOrder(instance.fixedOrder());
            decided = run.board().post(decision, book, algorithm.reasonAgainst(book), label());
        }
    }
}
