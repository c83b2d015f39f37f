package org.arcbook.cli.terminal;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Lets Ctrl-C stop the solver, and holds back the end of the process until the best result so far is out. A second
 * Ctrl-C ends it at once. A shutdown hook would not do: Gephi cannot save a project once the JVM is shutting down.
 */
public final class Interruption {
    private final ReadWriteLock delivering = new ReentrantReadWriteLock(true);
    private final AtomicBoolean requested = new AtomicBoolean();

    /** Takes over SIGINT and SIGTERM, by reflection since the compiler warns of sun.misc. False if the JVM refuses. */
    public boolean listen() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = Proxy.newProxyInstance(null, new Class<?>[] {handlerType}, (self, method, args) -> {
                onSignal();
                return null;
            });
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    public boolean isRequested() {
        return requested.get();
    }

    /** Runs work that the process should not end in the middle of. */
    public <T> T shielded(Callable<T> work) throws Exception {
        delivering.readLock().lock();
        try {
            return work.call();
        } finally {
            delivering.readLock().unlock();
        }
    }

    private void onSignal() {
        if (!requested.getAndSet(true)) {
            // Never released, so that no further work begins.
            delivering.writeLock().lock();
        }
        System.exit(Exit.INTERRUPTED.code());
    }
}
