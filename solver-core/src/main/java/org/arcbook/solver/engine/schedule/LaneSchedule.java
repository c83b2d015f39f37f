package org.arcbook.solver.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.RuleBounds;
import org.arcbook.solver.bounds.StructureBounds;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.ConflictCountProof;
import org.arcbook.solver.engine.techniques.GuestSearch;
import org.arcbook.solver.engine.techniques.LaneDescent;
import org.arcbook.solver.engine.techniques.SatProof;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;

/** The schedule for books with riques or deques, under every goal. Only what it lists holds for those kinds. */
public final class LaneSchedule {
    private static final String STRUCTURE = "structure";

    /** With more conflicts than this, no proof is in reach. */
    private static final long FEW_CONFLICTS = 12;

    private LaneSchedule() {}

    public static void solve(Run run) {
        List<GuestSearch> guests = new ArrayList<>();
        for (Kind kind : Kind.ONE_LANE) {
            if (GuestSearch.appliesTo(run.instance()) && !run.deadline().hasPassed()) {
                guests.add(new GuestSearch(run, kind));
            }
        }
        bound(run);
        Agenda agenda = new Agenda(run, false);
        Schedule.onEveryThread(run, worker -> work(run, agenda, guests, worker));
        run.tidy();
    }

    /** The local search alone. */
    public static void search(Run run) {
        Schedule.onEveryThread(run, worker -> PageSchedule.alone(run, new LaneDescent(run, worker, start -> null)));
    }

    private static void bound(Run run) {
        Instance instance = run.instance();
        List<Bound> bounds = List.of(RuleBounds.of(instance), new StructureBounds(instance.simpleGraph()));
        for (int size = -1; size < run.board().lowerBound() && !run.deadline().hasPassed(); ) {
            size = run.board().lowerBound();
            for (Book book : run.board().openBooks(size)) {
                bounds.stream()
                        .map(bound -> bound.against(book))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(reason -> run.board().refute(book, reason, STRUCTURE));
            }
        }
        run.recallBound();
    }

    private static void work(Run run, Agenda agenda, List<GuestSearch> guests, int worker) {
        boolean proves = worker == run.threads() - 1;
        try (Schedule schedule = new Schedule(run)) {
            guests.forEach(guest -> schedule.add(() -> true, 0.5, guest.forWorker(worker)));
            schedule.add(
                    () -> true,
                    1,
                    new LaneDescent(
                            run,
                            worker,
                            start -> guests.isEmpty()
                                    ? null
                                    : guests.get(start % guests.size()).best()));
            schedule.add(() -> proves && isClose(run), 1.5, new SatProof(run, agenda));
            if (proves && run.board() instanceof ConflictBoard) {
                ConflictBoard board = (ConflictBoard) run.board();
                schedule.add(
                        () -> board.leastBad() == null || board.upperBound() <= FEW_CONFLICTS,
                        1,
                        new ConflictCountProof(run, board));
            }
            schedule.follow(PageSchedule.FIRST_TURN, PageSchedule::nextTurn);
        }
    }

    /** Whether a refutation could be in reach: on few pages, or where it would settle the problem. */
    private static boolean isClose(Run run) {
        IntLayout best = run.board().best();
        int lower = run.board().lowerBound();
        return best == null || lower <= 2 || best.book().size() <= lower + 1;
    }
}
