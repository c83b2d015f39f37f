package org.arcbook.solver.model.work;

import java.util.concurrent.CancellationException;

/** A solver thread. One that outlasts its run is stopped, so that it takes no time or memory from the next. */
public final class Worker extends Thread {
    /** JGraphT's planarity test recurses as deep as the graph. Only the part that is used takes memory. */
    private static final long STACK_BYTES = 1L << 29;

    private volatile boolean abandoned;

    public Worker(Runnable work) {
        super(null, work, "Arcbook solver", STACK_BYTES);
        setDaemon(true);
    }

    /** Makes the thread throw a {@link CancellationException} at its next checkpoint. */
    public void abandon() {
        abandoned = true;
    }

    /** Steps that watch no deadline still make graphs and layouts, whose constructors call this. */
    public static void checkpoint() {
        Thread current = currentThread();
        if (current instanceof Worker && ((Worker) current).abandoned) {
            throw new CancellationException();
        }
    }
}
