package org.arcbook.solver.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.search.pages.ConflictCount;

/**
 * What every run does before its method starts, however little time there is. Afterwards a method may take it that some
 * order keeps the precedence and the groups, that every edge may take some page, and that old edges have no conflict if the given book
 * is still open. A minimising run that wants one then has a layout, unless constraints or lists of pages stand in the
 * way.
 */
final class FirstLook {
    private static final String NAME = "structure";

    private FirstLook() {}

    static boolean leavesWork(Instance instance, Board board, Method.GreedyLayout greedy) {
        if (instance.needsPage() && instance.given().size() == 0) {
            board.refute(instance.given(), "Every edge needs a page.", NAME);
        }
        if (!instance.rules().isPlain()) {
            checkRules(instance, board);
        }
        if (greedy != Method.GreedyLayout.UNWANTED && !board.isSettled() && instance.objective() != Objective.DECIDE) {
            offerFirstLayout(instance, board, greedy);
        }
        return !board.isSettled();
    }

    private static void checkRules(Instance instance, Board board) {
        int[] cycle = instance.rules().precedence().cycle();
        int homeless = instance.rules().pageLimits().homelessEdge();
        int[] pair = new OldAndNew(instance).oldConflict();
        if (cycle.length > 0) {
            List<String> names = Arrays.stream(cycle).mapToObj(instance::nameOf).collect(Collectors.toList());
            board.ruleOut(
                    "Each node of the cycle " + Words.list(names, " -> ") + " -> " + names.get(0)
                            + " would have to precede the next.",
                    NAME);
        } else if (instance.rules().groups().clash()) {
            board.ruleOut("The groups overlap in such a way that no order keeps each of them together.", NAME);
        } else if (instance.rules()
                        .orderNear(Permutations.identity(instance.graph().nodeCount()))
                == null) {
            board.ruleOut("No order keeps each group together and each node before those that it must precede.", NAME);
        } else if (homeless >= 0) {
            board.ruleOut("No page is left for the edge " + instance.nameOfEdge(homeless) + ".", NAME);
        } else if (pair.length > 0) {
            int page = instance.rules().pageLimits().pinnedPage(pair[0]);
            String verb = instance.given().kind(page) == Kind.STACK ? " cross" : " nest";
            board.refute(
                    instance.roomyBook(),
                    new Refutation(
                            "The partial layout already has a conflict: the edges " + instance.nameOfEdge(pair[0])
                                    + " and " + instance.nameOfEdge(pair[1]) + verb + " on page " + (page + 1) + ".",
                            () -> pair),
                    NAME);
        }
    }

    private static void offerFirstLayout(Instance instance, Board board, Method.GreedyLayout greedy) {
        int[] order = Permutations.identity(instance.graph().nodeCount());
        if (board instanceof ConflictBoard) {
            IntLayout first = RuledStarts.onGivenPages(instance, order);
            if (instance.rules().accepts(first)) {
                ((ConflictBoard) board).offer(first, ConflictCount.of(instance.graph(), first), "greedy");
            }
        } else {
            Kind kind = instance.objective().addedKinds().get(0);
            IntLayout first = RuledStarts.onAddedPages(instance, order, kind);
            if (first != null && greedy == Method.GreedyLayout.FALLBACK) {
                board.fallBackOn(first);
            } else if (first != null) {
                board.offer(first, "greedy");
            }
        }
    }
}
