package org.arcbook.solver.engine.schedule;

import java.util.SplittableRandom;
import org.arcbook.solver.bounds.ConflictBound;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.HardCore;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.ConflictAnnealing;
import org.arcbook.solver.engine.techniques.ConflictCountProof;
import org.arcbook.solver.engine.techniques.ConflictSifting;
import org.arcbook.solver.engine.techniques.SatProof;
import org.arcbook.solver.engine.techniques.Technique;
import org.arcbook.solver.engine.techniques.ValidLayoutSearch;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.ConflictStarts;
import org.arcbook.solver.search.moves.LocalSearch;

/** The schedule for the fewest conflicts. Every thread anneals; the last one also proves, once few are left. */
public final class ConflictSchedule {
    private static final long FIRST_TURN = 2_000_000;
    private static final long LONGEST_TURN = 100_000_000;
    private static final long BOUND_TICKS = 100_000_000;
    /** With more conflicts than this, no proof is in reach. */
    private static final long FEW = 12;
    /** So few free nodes can be counted through, however many conflicts they have. */
    private static final int TINY = 8;

    private final Run run;
    private final Instance instance;
    private final ConflictBoard board;
    private final Agenda agenda;
    private final HardCore core;

    private ConflictSchedule(Run run, ConflictBoard board) {
        this.run = run;
        this.board = board;
        instance = run.instance();
        agenda = new Agenda(run, true);
        core = new HardCore(instance, board, agenda);
    }

    public static void solve(Run run, ConflictBoard board) {

        new ConflictSchedule(run, board).solve();
    }

    private void solve() {

        if (!HeapShare.isEverAvailable(LocalSearch.bytes(core.instance().graph(), instance.given()))) {
            bound(0);
            run.noteTooLittleMemory();
            return;
        }
        IntLayout earlier = run.earlierLayout();
        IntLayout start = earlier != null
                ? core.restrict(earlier)
                : ConflictStarts.best(
                        core.instance(),
                        run.deadline(),
                        new SplittableRandom(run.seed()),
                        layout -> core.offer(layout, "greedy"));
        bound(BOUND_TICKS);
        if (!run.deadline().hasPassed()) {
            Schedule.onEveryThread(run, worker -> work(start, worker));
        }
        run.tidy();
    }

    private void bound(long ticks) {
        ConflictBound bound = new ConflictBound(
                instance.simpleGraph(), instance.given(), new Effort(ticks, run.deadline()::hasPassed));
        board.bound(bound.conflicts(), bound.reason(), "structure");
        run.recallBound();
    }

    private void work(IntLayout start, int worker) {
        boolean proves = worker == run.threads() - 1;
        try (Schedule schedule = new Schedule(run)) {
            Technique sifting = ConflictSifting.ifSuited(run, core, start, worker);
            schedule.add(() -> true, 1, sifting != null ? sifting : new ConflictAnnealing(run, core, start, worker));
            schedule.add(this::mayBeValid, 0.5, new ValidLayoutSearch(run, agenda, worker));
            schedule.add(() -> proves && mayBeValid() && board.upperBound() <= FEW, 0.25, new SatProof(run, agenda));
            schedule.add(
                    () -> proves && mayBeCounted(), run.threads() > 1 ? 1 : 0.5, new ConflictCountProof(run, board));
            schedule.follow(FIRST_TURN, (ticks, boundMoved) -> Math.min(LONGEST_TURN, ticks + ticks / 4));
        }
    }

    private boolean mayBeValid() {
        return board.isOpen(instance.given())
                && (board.leastBad() == null
                        || board.upperBound() <= Math.max(FEW, instance.graph().edgeCount() / 4));
    }

    private boolean mayBeCounted() {
        return board.leastBad() == null
                || board.upperBound() <= FEW
                || instance.graph().nodeCount() <= TINY + instance.fixedOrder().length;
    }
}
