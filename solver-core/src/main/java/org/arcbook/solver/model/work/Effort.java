package org.arcbook.solver.model.work;

import java.util.function.BooleanSupplier;

/**
 * A share of work. Methods take turns by counted ticks of about a nanosecond and not by the clock, which keeps a run on
 * one thread repeatable.
 */
public final class Effort {
    private static final long TICKS_BETWEEN_CHECKS = 100_000;

    private final BooleanSupplier stop;
    private long left;
    private long nextCheck;
    private boolean stopped;

    public Effort(long ticks, BooleanSupplier stop) {
        this.stop = stop;
        left = ticks;
        nextCheck = ticks;
    }

    public void spend(long ticks) {
        left -= ticks;
    }

    public long ticksLeft() {
        return left;
    }

    /** Whether the result is no longer wanted, however many ticks are left. */
    public boolean isStopped() {
        nextCheck = left - TICKS_BETWEEN_CHECKS;
        stopped = stopped || stop.getAsBoolean();
        return stopped;
    }

    /** Cheap enough for inner loops. */
    public boolean isOver() {
        return left <= 0 || stopped || (left <= nextCheck && isStopped());
    }
}
