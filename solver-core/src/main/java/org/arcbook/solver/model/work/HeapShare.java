package org.arcbook.solver.model.work;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Keeps the large tables and formulas of all runs together within a third of the heap, which the host also needs. */
public final class HeapShare implements AutoCloseable {
    private static final long LIMIT = Runtime.getRuntime().maxMemory() / 3;
    private static final long NEGLIGIBLE = 1 << 20;
    private static final AtomicLong TAKEN = new AtomicLong();

    private long bytes;

    private HeapShare(long bytes) {
        this.bytes = bytes;
    }

    /** Whether this much could be reserved if nothing else were. */
    public static boolean isEverAvailable(double bytes) {
        return bytes <= LIMIT;
    }

    /** Reserves the bytes until the share is closed; null if they cannot be spared now. */
    public static @Nullable HeapShare reserve(double bytes) {
        if (!isEverAvailable(bytes) || (bytes > NEGLIGIBLE && bytes > 0.6 * unused())) {
            return null;
        }
        HeapShare share = new HeapShare((long) bytes);
        if (TAKEN.addAndGet(share.bytes) > LIMIT && bytes > NEGLIGIBLE) {
            share.close();
            return null;
        }
        return share;
    }

    /** Whether the heap is so full that a holder should let go. */
    public static boolean isTight() {
        return unused() < Runtime.getRuntime().maxMemory() / 16;
    }

    private static long unused() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    @Override
    public void close() {
        TAKEN.addAndGet(-bytes);
        bytes = 0;
    }
}
