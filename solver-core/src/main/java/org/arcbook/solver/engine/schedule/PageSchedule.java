package org.arcbook.solver.engine.schedule;

import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.DenseSubgraphProof;
import org.arcbook.solver.engine.techniques.ExtensionBranching;
import org.arcbook.solver.engine.techniques.FixedOrderPrograms;
import org.arcbook.solver.engine.techniques.LiftedSearch;
import org.arcbook.solver.engine.techniques.PageEviction;
import org.arcbook.solver.engine.techniques.PartByPart;
import org.arcbook.solver.engine.techniques.SatProof;
import org.arcbook.solver.engine.techniques.SharedNeighbourProof;
import org.arcbook.solver.engine.techniques.StaircaseProof;
import org.arcbook.solver.engine.techniques.Technique;
import org.arcbook.solver.engine.techniques.ValidLayoutSearch;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;

/** The schedules for layouts without conflicts. On one thread search and proof take turns; on more, the last one proves. */
public final class PageSchedule {
    static final long FIRST_TURN = 1_000_000;
    private static final long LONGEST_TURN = 1_000_000_000;

    /** Up to so many pages or edges, a proof is always worth a try; beyond the last, only when the bounds are close. */
    private static final int FEW_PAGES = 5;

    private static final int FEW_EDGES = 300;
    private static final int MANY_EDGES = 2000;

    private static final int SMALL_GRAPH = 90;

    /** Turns grow only in rounds without a gain; this one comes after a dozen. */
    private static final long STALLED_TURN = 30_000_000;

    private PageSchedule() {}

    public static void solve(Run run) {
        Agenda agenda = Agenda.opened(run, true);
        Schedule.onEveryThread(run, worker -> work(run, agenda, worker));
        run.tidy();
    }

    private static void work(Run run, Agenda agenda, int worker) {
        boolean proves = worker == run.threads() - 1;
        boolean searches = worker == 0 || !proves;
        boolean isFree = run.instance().rules().isFree();
        PartByPart search = new ValidLayoutSearch(run, agenda, worker);
        PartByPart dense = new DenseSubgraphProof(run, agenda);
        PartByPart sat = new SatProof(run, agenda);
        Technique eviction = new PageEviction(run, agenda, worker);
        try (Schedule schedule = new Schedule(run)) {
            schedule.add(() -> proves, 1, new FixedOrderPrograms(run, agenda));
            schedule.add(() -> isWide(run), 8, eviction);
            schedule.add(() -> searches && !isWide(run), 1, search);
            schedule.add(() -> searches && !isWide(run), 1, eviction);
            // One page short of the bound, a network is far likelier to get its layout than its proof.
            schedule.add(() -> searches && isFree && !isWide(run) && isLarge(run), 2, search);
            schedule.add(() -> searches && isFree && !isWide(run) && isLarge(run), 2, eviction);
            schedule.add(() -> searches, 6, new LiftedSearch(run, agenda, worker));
            schedule.add(() -> proves, 1, new ExtensionBranching(run));
            schedule.add(() -> proves && isWide(run), 0.5, new SharedNeighbourProof(run, agenda));
            schedule.add(() -> proves && isWide(run), 0.5, new StaircaseProof(run, agenda));
            schedule.add(() -> proves, 0.5, dense);
            // The longest turn comes only after many rounds without a gain: the search no longer needs the time.
            schedule.add(() -> proves && schedule.turnTicks() == LONGEST_TURN && !sat.hasWork(), 6, dense);
            schedule.add(() -> proves && !isWide(run), 1, sat);
            // On two pages a proof comes soon or hardly at all.
            schedule.add(() -> proves && run.board().lowerBound() <= 2 && schedule.turnTicks() < STALLED_TURN, 3, sat);
            // A search that has stalled on a small graph has most likely nothing to find.
            schedule.add(
                    () -> proves
                            && run.instance().graph().edgeCount() <= SMALL_GRAPH
                            && schedule.turnTicks() >= STALLED_TURN,
                    6,
                    sat);
            // Dense pieces know nothing of a fixed order or of rules, so only the whole formula can use them.
            schedule.add(() -> proves && isWide(run) && !isFree && schedule.turnTicks() >= STALLED_TURN, 2, sat);
            schedule.add(() -> !searches && !isWide(run) && (dense.hasWork() || !sat.hasWork()), 0.5, search);
            schedule.follow(FIRST_TURN, PageSchedule::nextTurn);
        }
    }

    /** Whether the bounds are so far apart that no proof could join them, and eviction can take over. */
    private static boolean isWide(Run run) {
        IntLayout best = run.board().best();
        boolean apart = best == null
                ? run.instance().graph().edgeCount() > MANY_EDGES
                : best.book().size() > run.board().lowerBound() + 1;
        return apart && isLarge(run);
    }

    private static boolean isLarge(Run run) {
        IntLayout best = run.board().best();
        Instance instance = run.instance();
        return (best == null ? instance.given() : best.book()).size() > FEW_PAGES
                && instance.graph().edgeCount() > FEW_EDGES
                && instance.rules().areOnOrderOnly();
    }

    /** The local search alone, on the whole graph. */
    public static void search(Run run) {
        Agenda agenda = Agenda.opened(run, false);
        Schedule.onEveryThread(run, worker -> alone(run, new ValidLayoutSearch(run, agenda, worker)));
    }

    /** The SAT solver alone, on the whole graph. */
    public static void prove(Run run) {
        alone(run, new SatProof(run, run.instance().hasLanes() ? new Agenda(run, false) : Agenda.opened(run, false)));
    }

    static void alone(Run run, Technique technique) {
        try (Schedule schedule = new Schedule(run)) {
            schedule.add(() -> true, 1, technique);
            schedule.follow(FIRST_TURN, PageSchedule::nextTurn);
        }
    }

    static long nextTurn(long ticks, boolean boundMoved) {
        return boundMoved ? ticks : Math.min(LONGEST_TURN, ticks + ticks / 3);
    }
}
