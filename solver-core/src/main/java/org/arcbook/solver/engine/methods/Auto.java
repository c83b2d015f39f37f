package org.arcbook.solver.engine.methods;

import org.arcbook.solver.bounds.RuleBounds;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.schedule.ConflictSchedule;
import org.arcbook.solver.engine.schedule.LaneSchedule;
import org.arcbook.solver.engine.schedule.PageSchedule;
import org.arcbook.solver.model.Kind;

/** Sends a problem to the methods that suit it. */
final class Auto implements Method {

    @Override
    public String label() {
        return AUTO;
    }

    @Override
    public String description() {
        return "Chooses among the other methods and combines them; right for nearly every problem.";
    }

    @Override
    public boolean holdsFor(Kind kind) {
        return true;
    }

    @Override
    public void solve(Run run) {
        if (run.instance().rules().addedShape() != null) {
            RuleBounds bounds = RuleBounds.of(run.instance());
            run.board().require(bounds.leastMatchings(), bounds.degreeReason(), "structure");
        }
        if (run.instance().hasLanes()) {
            LaneSchedule.solve(run);
            return;
        }
        Extending extending = Extending.of(run);
        if (extending != null) {
            extending.solve();
        } else if (run.board() instanceof ConflictBoard) {
            ConflictSchedule.solve(run, (ConflictBoard) run.board());
        } else {
            if (!new KernelMethod().solveIfShrinking(run)) {
                PageSchedule.solve(run);
            }
            Shrinking.shrink(run);
        }
    }
}
