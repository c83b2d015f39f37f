package org.arcbook.solver.engine.techniques;

import java.util.SplittableRandom;
import org.arcbook.solver.engine.parts.HardCore;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.eviction.EvictionSearch;
import org.arcbook.solver.search.moves.Repaging;
import org.arcbook.solver.search.orders.Sifter;
import org.arcbook.solver.search.pages.ConflictCount;

/**
 * Lowers the conflicts of a hard core whose edges are too many and too long for annealing, where one move would touch
 * most of them. It sifts nodes with their edges' pages held, and then gives many edges new pages at once.
 */
public final class ConflictSifting implements Technique {
    /** Annealing does better up to about this many edges on a page, or this many conflicts for each edge. */
    private static final int EDGES_PER_PAGE = 6000;

    private static final long CONFLICTS_PER_EDGE = 20;
    private static final long LEAST_REACH = 512;
    /** Beyond so many pages an edge nearly always finds a cheaper one, which only annealing sees when it moves a node. */
    private static final int MOST_PAGES = 16;
    /** A round costs a few passes over all edges for each page, so it sifts for this long for each edge. */
    private static final long TICKS_PER_EDGE = 2500;

    private final Run run;
    private final HardCore core;
    private final SplittableRandom random;
    private IntLayout layout;
    private long conflicts;
    private long credit;

    public ConflictSifting(Run run, HardCore core, IntLayout start, int worker) {
        this.run = run;
        this.core = core;
        random = run.random(worker);
        layout = start;
        conflicts = ConflictCount.of(core.instance().graph(), start);
    }

    /** Whether it does better than annealing from this start. It keeps groups, but no other rule. */
    public static boolean suits(Instance core, IntLayout start) {
        return core.graph().edgeCount() > (long) EDGES_PER_PAGE * core.given().size()
                && core.given().size() <= MOST_PAGES
                && core.rules().precedence().isEmpty()
                && EvictionSearch.keeps(core.rules())
                && ConflictCount.of(core.graph(), start)
                        > CONFLICTS_PER_EDGE * core.graph().edgeCount();
    }

    @Override
    public boolean takeTurn(long ticks) {
        IntGraph graph = core.instance().graph();
        for (credit += ticks; credit > 0 && !run.deadline().hasPassed(); credit -= TICKS_PER_EDGE * graph.edgeCount()) {
            Effort effort = new Effort(TICKS_PER_EDGE * graph.edgeCount(), run.deadline()::hasPassed);
            Sifter sifter = Sifter.of(graph, layout, core.instance().rules().groups(), random);
            while (!effort.isOver()) {
                long reach = LEAST_REACH << Math.min(20, Integer.numberOfTrailingZeros(random.nextInt()));
                conflicts -= Math.round(sifter.sift(random.nextInt(graph.nodeCount()), reach, effort));
            }
            layout = new IntLayout(layout.book(), sifter.order(), layout.pages());
            if (!effort.isStopped()) {
                IntLayout repaged = Repaging.of(core.instance(), layout, random);
                long count = ConflictCount.of(graph, repaged);
                if (count < conflicts) {
                    layout = repaged;
                    conflicts = count;
                }
            }
            core.offer(layout, "sifting");
        }
        return true;
    }
}
