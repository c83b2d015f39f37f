package org.arcbook.solver.engine.techniques;

import java.util.SplittableRandom;
import org.arcbook.solver.engine.parts.HardCore;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.search.moves.Repaging;
import org.arcbook.solver.search.orders.Jumps;
import org.arcbook.solver.search.orders.Sifter;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the conflicts of a hard core whose edges are too many and too long for annealing, where one move would touch
 * most of them. It sifts nodes with their edges' pages held, and then gives many edges new pages at once.
 * On stacks it first lets nodes jump.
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

    private static final int FIRST_COOLING_ROUNDS = 16;
    /** Ticks for coolings, while they pay, for each one spent on sifting. */
    private static final int COOLING_SHARE = 8;

    private final Run run;
    private final HardCore core;
    private final SplittableRandom random;
    private IntLayout layout;
    private long conflicts;
    private long credit;
    private long siftingTicks;
    private long coolingTicks;
    private int coolingRounds;

    private ConflictSifting(Run run, HardCore core, IntLayout start, long conflicts, int worker) {
        this.run = run;
        this.core = core;
        random = run.random(worker);
        layout = start;
        coolingRounds = start.book().stacks() > 0 ? FIRST_COOLING_ROUNDS : 0;
        this.conflicts = conflicts;
    }

    /** Null unless it does better than annealing from this start. It keeps groups, but no other rule. */
    public static @Nullable Technique ifSuited(Run run, HardCore core, IntLayout start, int worker) {
        Instance instance = core.instance();
        long edges = instance.graph().edgeCount();
        if (edges <= (long) EDGES_PER_PAGE * instance.given().size()
                || instance.given().size() > MOST_PAGES
                || !instance.rules().precedence().isEmpty()
                || !instance.rules().areOnOrderOnly()) {
            return null;
        }
        long conflicts = ConflictCount.of(instance.graph(), start);
        return conflicts > CONFLICTS_PER_EDGE * edges ? new ConflictSifting(run, core, start, conflicts, worker) : null;
    }

    @Override
    public boolean takeTurn(long ticks) {
        for (credit += ticks; credit > 0 && !run.deadline().hasPassed(); ) {
            long round = TICKS_PER_EDGE * core.instance().graph().edgeCount();
            boolean cools = coolingRounds > 0 && coolingTicks / COOLING_SHARE <= siftingTicks + round;
            Effort effort = new Effort(cools ? Long.MAX_VALUE : round, run.deadline()::hasPassed);
            long before = effort.ticksLeft();
            if (cools) {
                cool(effort);
            } else {
                sift(effort);
            }
            long spent = before - effort.ticksLeft();
            coolingTicks += cools ? spent : 0;
            siftingTicks += cools ? 0 : spent;
            credit -= spent;
            core.offer(layout, "sifting");
        }
        return true;
    }

    /** Anneals the order by {@link Jumps}, twice as long each time for as long as that pays. */
    private void cool(Effort effort) {
        Jumps jumps = Jumps.of(core.instance().graph(), core.instance().rules().groups(), random);
        int[] order = layout.order();
        for (int round = coolingRounds - 1; round >= 0 && !effort.isStopped(); round--) {
            order = jumps.round(order, (double) round / coolingRounds, effort);
        }
        coolingRounds = !effort.isStopped() && keepIfBetter(RuledStarts.onGivenPages(core.instance(), order))
                ? 2 * coolingRounds
                : 0;
    }

    private void sift(Effort effort) {
        IntGraph graph = core.instance().graph();
        Sifter sifter = Sifter.of(graph, layout, core.instance().rules().groups(), random);
        while (!effort.isOver()) {
            long reach = LEAST_REACH << Math.min(20, Integer.numberOfTrailingZeros(random.nextInt()));
            conflicts -= Math.round(sifter.sift(random.nextInt(graph.nodeCount()), reach, effort));
        }
        layout = new IntLayout(layout.book(), sifter.order(), layout.pages());
        if (!effort.isStopped()) {
            keepIfBetter(Repaging.of(core.instance(), layout, random));
        }
    }

    private boolean keepIfBetter(IntLayout other) {
        long count = ConflictCount.of(core.instance().graph(), other);
        boolean better = count < conflicts;
        if (better) {
            layout = other;
            conflicts = count;
        }
        return better;
    }
}
