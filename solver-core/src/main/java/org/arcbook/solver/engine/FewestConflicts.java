package org.arcbook.solver.engine;

import java.util.SplittableRandom;
import org.arcbook.solver.bounds.ConflictBound;
import org.arcbook.solver.model.Arrangement;
import org.arcbook.solver.model.Effort;
import org.arcbook.solver.model.HeapShare;
import org.arcbook.solver.model.Instance;
import org.arcbook.solver.search.Annealing;
import org.arcbook.solver.search.ConflictCount;
import org.arcbook.solver.search.ConflictStarts;
import org.arcbook.solver.search.LocalSearch;

/**
 * What {@code auto} does to minimise conflicts. Annealing lowers the upper bound. While few are left, the general methods
 * look for a valid layout, and a SAT solver for a proof that there cannot be fewer.
 */
final class FewestConflicts {
    private static final String ANNEALING = "annealing";
    private static final long FIRST_TURN = 2_000_000;
    private static final long LONGEST_TURN = 100_000_000;
    /** With more conflicts than this, neither a valid layout nor a proof is in reach. */
    private static final long FEW = 12;
    /** Splitting a graph with more edges would hold up its first good layout. */
    private static final int LARGEST_SPLIT = 200_000;

    private final Run run;
    private final Instance instance;
    private final ConflictBoard board;
    private final Agenda agenda;

    FewestConflicts(Run run, ConflictBoard board) {
        this.run = run;
        this.board = board;
        instance = run.instance();
        agenda = new Agenda(run, true);
    }

    void solve() {
        ConflictBound bound = new ConflictBound(instance.simpleGraph(), instance.given());
        board.bound(bound.conflicts(), bound.reason(), "structure");
        HardCore core = new HardCore(instance, agenda, instance.graph().edgeCount() <= LARGEST_SPLIT);
        try (HeapShare memory =
                HeapShare.reserve(LocalSearch.bytes(core.instance().graph(), instance.given()))) {
            if (memory == null) {
                run.noteTooLittleMemory();
                return;
            }
            Arrangement start = ConflictStarts.best(
                    core.instance(),
                    run.deadline(),
                    new SplittableRandom(run.seed()),
                    layout -> offer(core, layout, "greedy"));
            for (int i = 1; i < run.threads(); i++) {
                int worker = i;
                run.spawn(() -> {
                    try (HeapShare own =
                            HeapShare.reserve(LocalSearch.bytes(core.instance().graph(), instance.given()))) {
                        if (own != null) {
                            work(core, start, worker);
                        }
                    }
                });
            }
            work(core, start, 0);
        }
        run.tidy();
    }

    private void offer(HardCore core, Arrangement ofCore, String finder) {
        Arrangement layout = core.lift(ofCore);
        if (instance.rules().accepts(layout)) {
            board.offer(layout, ConflictCount.of(instance.graph(), layout), finder);
        }
    }

    private void work(HardCore core, Arrangement start, int worker) {
        if (run.deadline().hasPassed()) {
            return;
        }
        boolean proves = worker == run.threads() - 1;
        try (Tactic searching = new Searching(run, agenda, worker);
                Tactic proving = new Proving(run, agenda);
                CountProving counting = new CountProving(run, board)) {

            Annealing annealing = new Annealing(
                    core.instance(), start, run.deadline(), new SplittableRandom(run.seed() * 1_000_003 + worker));
            for (long ticks = FIRST_TURN;
                    !run.deadline().hasPassed();
                    ticks = Math.min(LONGEST_TURN, ticks + ticks / 4)) {
                Arrangement better = annealing.advance(
                        new Effort(ticks + 100L * instance.graph().edgeCount(), run.deadline()::hasPassed));
                if (better != null) {
                    offer(core, better, ANNEALING);
                }
                long upper = board.upperBound();
                boolean nearlyValid = upper == Long.MAX_VALUE
                        || upper <= Math.max(FEW, instance.graph().edgeCount() / 4);
                if (nearlyValid
                        && board.isOpen(instance.given())
                        && !run.deadline().hasPassed()) {
                    searching.takeTurn(ticks / 2);
                    if (proves && upper <= FEW) {
                        proving.takeTurn(ticks / 4);
                    }
                }
                if (proves
                        && (upper <= FEW
                                || upper == Long.MAX_VALUE
                                || instance.graph().nodeCount() <= 8 + instance.fixedOrder().length)) {
                    counting.takeTurn(run.threads() > 1 ? ticks : ticks / 2);
                }
            }
        }
    }
}
