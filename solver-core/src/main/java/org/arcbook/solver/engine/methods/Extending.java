package org.arcbook.solver.engine.methods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.schedule.PageSchedule;
import org.arcbook.solver.extension.Contraction;
import org.arcbook.solver.extension.ExtensionAlgorithms;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.extension.UsefulGaps;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Halving;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;
import org.jspecify.annotations.Nullable;

/** What {@code auto} does with a partial layout: it solves a contraction, and after a "no" finds the new edges to blame. */
final class Extending {
    private static final double MOST_TICKS = 2e9;
    /** Up to this many old nodes, the general methods find the fewest extra pages as they are. */
    private static final int SMALL = 200;

    private static final Method SMALL_EXTENSION = new SmallExtension();

    private final Run run;
    private final Instance instance;
    private final OldAndNew partial;
    private final UsefulGaps gaps;
    private final BitSet allNewEdges = new BitSet();

    private Extending(Run run, OldAndNew partial) {
        this.run = run;
        this.partial = partial;
        instance = run.instance();
        gaps = new UsefulGaps(partial, instance.given());
        Arrays.stream(partial.newEdges()).forEach(allNewEdges::set);
    }

    /** Null unless the instance is a partial layout and no more, and little enough is new. */
    static @Nullable Extending of(Run run) {
        Instance instance = run.instance();
        if (instance.rules().isPlain()
                || instance.objective() == Objective.CONFLICTS
                || !OldAndNew.describesAllOf(instance)) {
            return null;
        }
        OldAndNew partial = new OldAndNew(instance);
        boolean worthIt = partial.newEdges().length < instance.graph().edgeCount()
                && UsefulGaps.ticks(partial, instance.given()) < MOST_TICKS;
        return worthIt ? new Extending(run, partial) : null;
    }

    void solve() {
        if (instance.objective() == Objective.DECIDE) {
            decide(run.deadline());
            return;
        }
        if (partial.oldOrder().length > SMALL) {
            UsefulGaps.Selection selection = gaps.select(allNewEdges, true, false);
            Contraction small = new Contraction(instance, partial, allNewEdges, selection, instance.objective());
            Consumer<IntResult> post = result -> {
                offerLifted(small, result);
                if (selection.isExact()
                        && result.lowerBound() > instance.given().size()) {
                    instance.booksOfSize((int) result.lowerBound() - 1)
                            .forEach(book -> run.board()
                                    .refute(book, ExtensionAlgorithms.reasonAgainst(book), result.algorithm()));
                }
            };
            post.accept(run.nested(small.instance(), selection.isExact() ? run.deadline() : half())
                    .execute(SMALL_EXTENSION, () -> false, post));
            if (run.board().isOpen(instance.given())) {
                decide(half());
            }
        }
        if (!run.deadline().hasPassed()) {
            PageSchedule.solve(run);
        }
    }

    private Deadline half() {
        return run.deadline().soonerBy(run.deadline().remaining().dividedBy(2));
    }

    private void decide(Deadline deadline) {
        IntResult result = decide(allNewEdges, deadline, true);
        if (!result.isImpossible()) {
            return;
        }
        if (instance.objective() != Objective.DECIDE) {
            run.board()
                    .refute(instance.given(), ExtensionAlgorithms.reasonAgainst(instance.given()), result.algorithm());
            return;
        }
        run.board()
                .refute(
                        instance.given(),
                        new Refutation(ExtensionAlgorithms.reasonAgainst(instance.given()), partial::newEdges),
                        result.algorithm());
        if (run.board().wantsTidyLayout()) {
            blame(result);
        }
    }

    /** A few promising gaps first: they usually hold a layout if there is one. */
    private IntResult decide(BitSet edges, Deadline deadline, boolean posts) {
        UsefulGaps.Selection selection = gaps.select(edges, false, false);
        IntResult result = decideIn(selection, edges, deadline, posts);
        return selection.isExact() || !result.isImpossible()
                ? result
                : decideIn(gaps.select(edges, false, true), edges, deadline, posts);
    }

    private IntResult decideIn(UsefulGaps.Selection selection, BitSet edges, Deadline deadline, boolean posts) {
        Contraction small = new Contraction(instance, partial, edges, selection, Objective.DECIDE);
        Run nested = run.nested(small.instance(), deadline);
        IntResult result =
                (posts ? nested : nested.anyLayoutWillDo()).execute(SMALL_EXTENSION, () -> false, soFar -> {});
        if (posts) {
            offerLifted(small, result);
        }
        return result;
    }

    private void offerLifted(Contraction small, IntResult result) {
        IntLayout layout = result.layout();
        if (layout != null) {
            run.board().offer(small.lift(layout), result.algorithm());
        }
    }

    private void blame(IntResult proof) {
        Halving halving = new Halving(
                allNewEdges.stream().boxed().collect(Collectors.toList()),
                proof,
                kept -> decide(kept.stream().collect(BitSet::new, BitSet::set, BitSet::or), run.end(), false),
                run.end());
        List<Integer> edges = halving.members();
        IntGraph graph = instance.graph();
        List<String> nodes = edges.stream()
                .flatMap(e -> Stream.of(graph.source(e), graph.target(e)))
                .filter(node -> partial.rank(node) == OldAndNew.NEW)
                .distinct()
                .map(instance::nameOf)
                .collect(Collectors.toList());
        String names = Words.list(edges.stream().map(instance::nameOfEdge).collect(Collectors.toList()), ", ");
        String where = nodes.isEmpty()
                ? ""
                : ", wherever the new "
                        + (nodes.size() == 1
                                ? "node " + nodes.get(0) + " goes"
                                : "nodes " + Words.list(nodes, ", ") + " go");
        run.board()
                .explain(
                        instance.given(),
                        (edges.size() == 1
                                        ? "The new edge " + names + " does not fit"
                                        : "The new edges " + names + " do not fit together")
                                + " beside the old ones on " + instance.given() + where + ".",
                        edges.stream().mapToInt(Integer::intValue).toArray());
    }
}
