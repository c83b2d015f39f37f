package org.arcbook.solver.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.Technique;

/** One thread's list of techniques. It goes round the list with ever longer turns, until none applies or time is up. */
final class Schedule implements AutoCloseable {
    private final Run run;
    private final List<Line> lines = new ArrayList<>();
    private long ticks;

    Schedule(Run run) {
        this.run = run;
    }

    /** Runs a worker on each of the run's threads, the first on the calling one. */
    static void onEveryThread(Run run, IntConsumer work) {
        for (int i = 1; i < run.threads(); i++) {
            int worker = i;
            run.spawn(() -> work.accept(worker));
        }
        work.accept(0);
    }

    /** In each round in which the condition holds, the technique gets this share of a turn. */
    void add(BooleanSupplier condition, double share, Technique technique) {
        lines.add(new Line(condition, share, technique));
    }

    /** The length of a whole turn in the present round. */
    long turnTicks() {
        return ticks;
    }

    void follow(long firstTurn, Growth growth) {
        boolean useful = true;
        for (ticks = firstTurn; useful && !run.deadline().hasPassed(); ) {
            int version = run.board().version();
            useful = false;
            for (Line line : lines) {
                if (!run.deadline().hasPassed() && line.condition.getAsBoolean()) {
                    useful |= line.technique.takeTurn((long) (line.share * ticks));
                }
            }
            boolean gained = version != run.board().version();
            useful |= gained;
            ticks = growth.nextTurn(ticks, gained);
        }
    }

    @Override
    public void close() {
        lines.forEach(line -> line.technique.close());
    }

    /** How turns grow. */
    interface Growth {
        long nextTurn(long ticks, boolean boundMoved);
    }

    private static final class Line {
        final BooleanSupplier condition;
        final double share;
        final Technique technique;

        Line(BooleanSupplier condition, double share, Technique technique) {
            this.condition = condition;
            this.share = share;
            this.technique = technique;
        }
    }
}
