package org.arcbook.solver.engine.methods;

import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.schedule.PageSchedule;
import org.arcbook.solver.engine.techniques.ExtensionBranching;

/** Solves a contraction: the algorithms of Depian et al. that suit it get a first turn, then the general methods follow. */
final class SmallExtension implements Method {
    /** About what setting up the general methods costs. */
    private static final long FIRST_TURN = 3_000_000;

    @Override
    public String label() {
        return Method.AUTO;
    }

    @Override
    public String description() {
        return "Picks an algorithm for a small partial layout.";
    }

    @Override
    public void solve(Run run) {
        new ExtensionBranching(run).takeTurn(FIRST_TURN);
        if (run.board().isSettled()) {
            run.tidy();
        } else {
            PageSchedule.solve(run);
        }
    }
}
