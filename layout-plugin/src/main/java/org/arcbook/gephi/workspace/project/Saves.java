package org.arcbook.gephi.workspace.project;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.ProjectListener;
import org.openide.util.Lookup;

/**
 * Keeps Arcbook's writes and Gephi's saves apart. A save reads the columns, the nodes and the edges one after the other
 * and holds no lock in between, so it would store half of a write.
 */
public final class Saves implements ProjectListener {
    private static final ReadWriteLock WRITES = new ReentrantReadWriteLock();
    private static final AtomicLong BEGUN = new AtomicLong();

    /** Waits for a save that is under way, and returns a token for {@link #holdOff}. Call it with no graph lock held. */
    public static long awaitNone() {
        long token = BEGUN.get();
        // The controller answers only when it is not saving or duplicating.
        Lookup.getDefault().lookup(ProjectController.class).hasCurrentProject();
        return token;
    }

    /** Makes saves wait until the returned lock is unlocked. Empty if one may have begun since the token was given. */
    @SuppressWarnings("LockNotBeforeTry") // The caller unlocks.
    public static Optional<Lock> holdOff(long token) {
        Lock lock = WRITES.readLock();
        lock.lock();
        if (BEGUN.get() == token) {
            return Optional.of(lock);
        }
        lock.unlock();
        return Optional.empty();
    }

    /** Comes before each save, and also before a project is opened or closed. */
    @Override
    public void lock() {
        WRITES.writeLock().lock();
        try {
            BEGUN.incrementAndGet();
        } finally {
            WRITES.writeLock().unlock();
        }
    }

    @Override
    public void unlock() {}

    @Override
    public void saved(Project project) {}

    @Override
    public void opened(Project project) {}

    @Override
    public void error(Project project, Throwable cause) {}

    @Override
    public void closed(Project project) {}

    @Override
    public void changed(Project project) {}
}
