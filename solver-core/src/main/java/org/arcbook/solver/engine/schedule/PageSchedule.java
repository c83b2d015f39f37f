package org.arcbook.solver.engine.schedule;

import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.DenseSubgraphProof;
import org.arcbook.solver.engine.techniques.ExtensionBranching;
import org.arcbook.solver.engine.techniques.FixedOrderPrograms;
import org.arcbook.solver.engine.techniques.PartByPart;
import org.arcbook.solver.engine.techniques.SatProof;
import org.arcbook.solver.engine.techniques.Technique;
import org.arcbook.solver.engine.techniques.ValidLayoutSearch;

/** The schedules for layouts without conflicts. On one thread search and proof take turns; on more, the last one proves. */
public final class PageSchedule {
    private static final long FIRST_TURN = 1_000_000;
    private static final long LONGEST_TURN = 1_000_000_000;

    private PageSchedule() {}

    public static void solve(Run run) {
        Agenda agenda = Agenda.opened(run, true);
        Schedule.onEveryThread(run, worker -> work(run, agenda, worker));
        run.tidy();
    }

    private static void work(Run run, Agenda agenda, int worker) {
        boolean proves = worker == run.threads() - 1;
        boolean searches = worker == 0 || !proves;
        PartByPart search = new ValidLayoutSearch(run, agenda, worker);
        PartByPart dense = new DenseSubgraphProof(run, agenda);
        PartByPart sat = new SatProof(run, agenda);
        try (Schedule schedule = new Schedule(run)) {
            schedule.add(() -> proves, 1, new FixedOrderPrograms(run, agenda));
            schedule.add(() -> searches, 1, search);
            schedule.add(() -> proves, 1, new ExtensionBranching(run));
            schedule.add(() -> proves, 0.5, dense);
            schedule.add(() -> proves, 1, sat);
            schedule.add(() -> !searches && (dense.hasWork() || !sat.hasWork()), 0.5, search);
            schedule.follow(FIRST_TURN, PageSchedule::nextTurn);
        }
    }

    /** The local search alone, on the whole graph. */
    public static void search(Run run) {
        Agenda agenda = Agenda.opened(run, false);
        Schedule.onEveryThread(run, worker -> alone(run, new ValidLayoutSearch(run, agenda, worker)));
    }

    /** The SAT solver alone, on the whole graph. */
    public static void prove(Run run) {
        alone(run, new SatProof(run, Agenda.opened(run, false)));
    }

    private static void alone(Run run, Technique technique) {
        try (Schedule schedule = new Schedule(run)) {
            schedule.add(() -> true, 1, technique);
            schedule.follow(FIRST_TURN, PageSchedule::nextTurn);
        }
    }

    private static long nextTurn(long ticks, boolean boundMoved) {
        return boundMoved ? ticks : Math.min(LONGEST_TURN, ticks + ticks / 3);
    }
}
