package org.arcbook.solver.engine.techniques;

import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.sat.SatSearch;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jspecify.annotations.Nullable;

/** Asks a SAT solver for a layout with fewer conflicts than the best, until there is none. */
public final class ConflictCountProof implements Technique {
    private final Run run;
    private final ConflictBoard board;
    private @Nullable HeapShare memory;
    private @Nullable SatSearch search;
    private long offeredTicks;
    private long limit = Long.MAX_VALUE;

    public ConflictCountProof(Run run, ConflictBoard board) {
        this.run = run;
        this.board = board;
    }

    @Override
    public boolean takeTurn(long ticks) {
        Instance instance = run.instance();
        Effort effort = new Effort(ticks, run.deadline()::hasPassed);
        offeredTicks += ticks;
        double size = SatSearch.countingSize(instance.graph(), instance.rules(), instance.given());
        if (search == null && offeredTicks >= SatSearch.ticks(size)) {
            memory = HeapShare.reserve(SatSearch.bytes(size));
            search = memory == null
                    ? null
                    : SatSearch.counting(instance.graph(), instance.rules(), instance.given(), effort);
        }
        long upper = board.upperBound();
        // Parallel edges on one page count once, and the formula would count each.
        boolean countsRight =
                instance.graph().edgeCount() == instance.simpleGraph().edgeCount();
        if (search == null || upper == 0 || (upper != Long.MAX_VALUE && !countsRight)) {
            return false;
        }
        if (upper < limit) {
            limit = upper;
            search.allowConflicts(limit - 1);
        }
        Decision decision = search.advance(effort);
        IntLayout layout = decision.layout();
        if (layout != null) {
            board.offer(layout, ConflictCount.of(instance.graph(), layout), SatSearch.NAME);
        } else if (decision.isRefuted() && limit == Long.MAX_VALUE) {
            board.ruleOut(
                    "A SAT solver proved that no layout on " + instance.given()
                            + " is as the problem asks, even with conflicts.",
                    SatSearch.NAME);
        } else if (decision.isRefuted()) {
            board.bound(
                    limit,
                    "A SAT solver proved that every layout on " + instance.given() + " has at least "
                            + Words.count(limit, "conflict") + ".",
                    SatSearch.NAME);
        }
        return true;
    }

    @Override
    public void close() {
        if (memory != null) {
            memory.close();
        }
    }
}
