package org.arcbook.solver.engine.techniques;

import org.arcbook.solver.engine.parts.HardCore;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.search.moves.Annealing;
import org.arcbook.solver.search.moves.LocalSearch;
import org.jspecify.annotations.Nullable;

/** Lowers the number of conflicts by {@link Annealing} the hard core. It applies whenever its table fits in memory. */
public final class ConflictAnnealing implements Technique {
    /** Counting and checking a turn's best layout takes about this long for each edge, so no turn is shorter. */
    private static final long TICKS_PER_EDGE = 100;

    private final Run run;
    private final HardCore core;
    private final @Nullable HeapShare memory;
    private final @Nullable Annealing annealing;

    public ConflictAnnealing(Run run, HardCore core, IntLayout start, int worker) {
        this.run = run;
        this.core = core;
        memory = HeapShare.reserve(LocalSearch.bytes(core.instance().graph(), start.book()));
        annealing = memory == null ? null : new Annealing(core.instance(), start, run.deadline(), run.random(worker));
    }

    @Override
    public boolean takeTurn(long ticks) {
        if (annealing == null) {
            run.noteTooLittleMemory();
            return false;
        }
        IntLayout better = annealing.advance(
                new Effort(ticks + TICKS_PER_EDGE * run.instance().graph().edgeCount(), run.deadline()::hasPassed));
        if (better != null) {
            core.offer(better, "annealing");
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
