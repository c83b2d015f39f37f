package org.arcbook.solver.model.work;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The one way to stop work: the time limit passes, or some thread calls {@link #expire()}. */
public final class Deadline {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final long end;
    private final @Nullable Deadline outer;
    private volatile boolean expired;

    public Deadline(Duration limit) {
        this(System.nanoTime() + (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos(), null);
    }

    private Deadline(long end, @Nullable Deadline outer) {
        this.end = end;
        this.outer = outer;
    }

    /** A deadline that passes this much sooner, or with this one, and can be expired on its own. */
    public Deadline soonerBy(Duration reserve) {
        return new Deadline(end - reserve.toNanos(), this);
    }

    public void expire() {
        expired = true;
    }

    public boolean hasPassed() {
        return expired || System.nanoTime() - end >= 0 || (outer != null && outer.isExpired());
    }

    private boolean isExpired() {
        return expired || (outer != null && outer.isExpired());
    }

    public Duration remaining() {
        return Duration.ofNanos(expired ? 0 : Math.max(0, end - System.nanoTime()));
    }
}
