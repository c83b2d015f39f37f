package org.arcbook.solver.engine.methods;

import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.schedule.LaneSchedule;
import org.arcbook.solver.engine.schedule.PageSchedule;
import org.arcbook.solver.engine.techniques.ValidLayoutSearch;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/** The methods that follow a {@link PageSchedule}. */
enum ScheduledMethod implements Method {
    GENERAL(AUTO, "Structure, local search and SAT together."),
    LOCAL_SEARCH(
            ValidLayoutSearch.NAME,
            "Moves nodes and edges until no conflict is left; finds layouts and proves nothing."),
    SAT(
            SatSearch.NAME,
            "The SAT formulation of Bekos et al. on the whole graph; exact, for up to a few hundred nodes.");

    private final String label;
    private final String description;

    ScheduledMethod(String label, String description) {
        this.label = label;
        this.description = description;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public @Nullable String objection(Instance instance) {
        if (instance.objective() == Objective.CONFLICTS) {
            return "it looks only for layouts without conflicts";
        }
        Book smallest = instance.given().size() > 0 ? instance.given() : Book.of(1, 0);
        double bytes = SatSearch.bytes(SatSearch.size(instance.graph(), instance.rules(), smallest));
        return this == SAT && !HeapShare.isEverAvailable(bytes)
                ? "its formula would take about " + (long) (bytes / 1e6) + " MB, more than a third of the Java heap"
                : null;
    }

    /** An installed solver keeps its formula outside the Java heap. */
    @Override
    public @Nullable String objection(Run run) {
        return run.hasInstalledSolver() && run.instance().objective() != Objective.CONFLICTS
                ? null
                : objection(run.instance());
    }

    @Override
    public boolean holdsFor(Kind kind) {
        return this != GENERAL || kind.hasOneLane();
    }

    @Override
    public void solve(Run run) {
        if (this == GENERAL) {
            PageSchedule.solve(run);
        } else if (this == LOCAL_SEARCH && run.instance().hasLanes()) {
            LaneSchedule.search(run);
        } else if (this == LOCAL_SEARCH) {
            PageSchedule.search(run);
        } else {
            PageSchedule.prove(run);
        }
    }
}
