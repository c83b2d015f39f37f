package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the number of conflicts on given pages by simulated annealing, with the moves of the {@link LocalSearch}: a node
 * is lifted, and its position and its edges' pages are drawn by their Boltzmann weights. Coolings follow each other, each
 * longer than the last, and the last is fitted to the time that is left.
 */
public final class Annealing {
    /** Ticks for moving groups and segments, for each one spent on single nodes. */
    private static final double SEGMENT_SHARE = 0.3;

    /** A step of an edge's length, in conflicts. Short edges read better, and leave less to cross. */
    private static final double LENGTH_COST = 0.002;

    /** The last temperature, at which one more conflict is all but never accepted. */
    private static final double COLD = 0.15;
    /** Each cooling is this many times as long as the one before. */
    private static final double GROWTH = 2;

    private static final double FIRST_TICKS_PER_ELEMENT = 3000;

    /** The first temperature, over the root of the conflicts per edge. A large graph has no time to recover from more. */
    private static final double HOT_IF_SMALL = 4;

    private static final double HOT_IF_LARGE = 1.2;

    private final IntGraph graph;
    private final Deadline deadline;
    private final SplittableRandom random;
    private final int[] freeNodes;
    private final int[] freeEdges;
    private final Mover mover;
    private final SegmentMoves segments;
    private long segmentCredit;

    private final ConflictTable table;
    private long best = Long.MAX_VALUE;
    private double length;
    private double spent;
    private double hot;
    private long startedAt;
    private long lastingNanos;
    private long sinceSnapshot;
    private @Nullable IntLayout unreported;

    public Annealing(Instance instance, IntLayout start, Deadline deadline, SplittableRandom random) {

        this.deadline = deadline;
        this.random = random;
        graph = instance.graph();
        BitSet fixed = new BitSet();
        Arrays.stream(instance.fixedOrder()).forEach(fixed::set);
        freeNodes =
                IntStream.range(0, graph.nodeCount()).filter(v -> !fixed.get(v)).toArray();
        freeEdges = IntStream.range(0, graph.edgeCount())
                .filter(e -> instance.rules().pageLimits().pinnedPage(e) < 0)
                .toArray();
        mover = new Mover(graph, instance.rules(), start, random);
        table = mover.table;
        mover.prices.chargeLength(LENGTH_COST);
        segments = new SegmentMoves(mover, instance.rules(), random);
        length = FIRST_TICKS_PER_ELEMENT * (freeEdges.length + freeNodes.length + 1);
        beginCooling();
    }

    private void beginCooling() {
        spent = 0;
        startedAt = System.nanoTime();
        double perEdge = 2.0 * table.totalCost() / Math.max(1, graph.edgeCount());
        hot = (mover.isLarge() ? HOT_IF_LARGE : HOT_IF_SMALL) * Math.max(0.6, Math.sqrt(perEdge));
    }

    /** Goes on until the effort is over. Returns the best layout of this turn if it beats all before, and meets the rules. */
    public @Nullable IntLayout advance(Effort effort) {
        unreported = null;
        boolean movable = freeNodes.length + freeEdges.length > 0;
        record();
        while (movable && !effort.isOver()) {
            double progress =
                    lastingNanos > 0 ? (System.nanoTime() - startedAt) / (double) lastingNanos : spent / length;
            if (progress >= 1 && lastingNanos == 0) {
                record();
                double nanos = GROWTH * (System.nanoTime() - startedAt);
                long left = deadline.remaining().toNanos();
                lastingNanos = nanos * (1 + GROWTH) > left ? Math.max(1, left) : 0;
                length *= GROWTH;
                beginCooling();
                continue;
            }
            double temperature = hot * Math.pow(COLD / hot, Math.min(1, progress));
            boolean whole = segmentCredit > 0 && freeNodes.length > 1;
            if (whole) {
                segments.tryOne(temperature);
            } else {
                step(temperature);
            }
            long ticks = table.takeTicks() + 100;
            segmentCredit += whole ? -ticks : (long) (SEGMENT_SHARE * ticks);
            effort.spend(ticks);
            spent += ticks;
            sinceSnapshot += ticks;
            if (sinceSnapshot > 2L * graph.edgeCount() * Math.min(200, 1 + graph.edgeCount() / 200)) {
                record();
            }
        }
        record();
        return unreported;
    }

    private void record() {
        if (table.totalCost() / 2 < best && mover.penalties.allHold()) {
            best = table.totalCost() / 2;
            sinceSnapshot = 0;
            unreported = table.snapshot();
        }
    }

    private void step(double temperature) {
        if (!mover.penalties.allHold() && random.nextBoolean()) {
            mover.mendConstraint();
        } else if (random.nextInt(freeNodes.length + (freeNodes.length == graph.nodeCount() ? 0 : freeEdges.length))
                < freeNodes.length) {
            int node = freeNodes[random.nextInt(freeNodes.length)];
            boolean far = freeNodes.length < graph.nodeCount() / 8 && random.nextInt(4) == 0;
            long reach = far ? Long.MAX_VALUE : mover.mostlyShortReach() << (mover.isLarge() ? 0 : 3);
            mover.prices.lift(node, reach);
            mover.slide(node, mover.prices.draw(temperature, random));
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                drawPage(graph.edgeAt(slot), temperature);
            }
        } else {
            drawPage(freeEdges[random.nextInt(freeEdges.length)], temperature);
        }
    }

    private void drawPage(int edge, double temperature) {
        mover.setPage(
                edge,
                mover.penalties.readsEdge(edge) ? mover.cheapestPage(edge) : table.drawPage(edge, temperature, random));
    }
}
