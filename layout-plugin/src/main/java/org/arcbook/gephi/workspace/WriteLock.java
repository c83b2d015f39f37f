package org.arcbook.gephi.workspace;

import static org.arcbook.gephi.Bundles.WORKSPACE;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.arcbook.gephi.workspace.project.Saves;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.openide.awt.StatusDisplayer;

/**
 * All that a write needs: the locks of the graph and of its tables, at a time when no save is under way.
 *
 * <p>It never waits long for one of them. A waiting writer shuts out every new reader, the event thread included, for as
 * long as one of Gephi's statistics reads. And Gephi takes the table's and the graph's lock in either order, so waiting
 * for one while holding the other can deadlock.
 */
final class WriteLock implements AutoCloseable {
    private static final long TRY_MILLIS = 100;
    private static final long REST_MILLIS = 150;

    private static final int TRIES_IN_SILENCE = 4;

    private final Deque<Runnable> releases = new ArrayDeque<>();

    private WriteLock() {}

    static WriteLock on(GraphModel model) {
        WriteLock held = new WriteLock();
        Graph graph = model.getGraph();
        if (graph.getLock().getReadHoldCount() + graph.getLock().getWriteHoldCount() > 0) {
            // Waiting for a save would deadlock. Gephi lets a writer in again, and refuses a reader.
            held.take(graph);
            return held;
        }
        held.awaitAll(model);
        return held;
    }

    /** Like Gephi's own locks it ignores an interrupt, so that a run that was ended by one still writes its best. */
    private void awaitAll(GraphModel model) {
        boolean complete = false;
        boolean interrupted = false;
        StatusDisplayer.Message waiting = null;
        try {
            for (int tries = 1; !complete; tries++) {
                try {
                    complete = tryAll(model);
                    if (!complete) {
                        close();
                        Thread.sleep(REST_MILLIS);
                    }
                } catch (InterruptedException later) {
                    interrupted = true;
                    close();
                }
                if (!complete && tries == TRIES_IN_SILENCE) {
                    waiting = StatusDisplayer.getDefault().setStatusText(WORKSPACE.text("waiting"), 2);
                }
            }
        } finally {
            if (!complete) {
                close();
            }
            if (waiting != null) {
                waiting.clear(0);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean tryAll(GraphModel model) throws InterruptedException {
        long token = Saves.awaitNone();
        Optional<Lock> graphLock = inside(model.getGraph().getLock(), "writeLock");
        if (graphLock.isEmpty()) {
            take(model.getGraph());
        }
        for (Optional<Lock> lock : List.of(
                graphLock,
                inside(model.getNodeTable().getLock(), "lock"),
                inside(model.getEdgeTable().getLock(), "lock"))) {
            if (lock.isPresent()) {
                if (!lock.get().tryLock(TRY_MILLIS, TimeUnit.MILLISECONDS)) {
                    return false;
                }
                releases.push(lock.get()::unlock);
            }
        }
        Optional<Lock> saves = Saves.holdOff(token);
        saves.ifPresent(lock -> releases.push(lock::unlock));
        return saves.isPresent();
    }

    private void take(Graph graph) {
        graph.writeLock();
        releases.push(graph::writeUnlock);
    }

    /** Gephi's API has no way to try a lock. Empty in a Gephi whose locks are made differently. */
    private static Optional<Lock> inside(Object gephiLock, String name) {
        try {
            Field field = gephiLock.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return Optional.of((Lock) field.get(gephiLock));
        } catch (ReflectiveOperationException | RuntimeException different) {
            Logger.getLogger(WriteLock.class.getName()).log(Level.FINE, "A lock cannot be tried", different);
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }
}
