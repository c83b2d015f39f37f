package org.arcbook.gephi.handling;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.openide.util.Cancellable;

/** Gephi's progress bars. Every way in has one, so a test can act through it at a known moment. */
public final class Bars implements ProgressTicketProvider {
    static final Set<Object> UNFINISHED = ConcurrentHashMap.newKeySet();

    private static final Map<String, Runnable> HOOKS = new ConcurrentHashMap<>();

    /** Acts once, on the run's thread, after the snapshot and before the solver starts. */
    static void whenSolving(Runnable action) {
        HOOKS.put("org.arcbook.gephi.solving.SolverTask", action);
    }

    /** Acts once, on the thread that saves, before anything is written. */
    static void whenSaving(Runnable action) {
        HOOKS.put("org.gephi.project.io.SaveTask", action);
    }

    static void reset() {
        HOOKS.clear();
        UNFINISHED.clear();
    }

    @Override
    public ProgressTicket createTicket(String name, Cancellable cancellable) {
        Object bar = new Object();
        return (ProgressTicket) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ProgressTicket.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("start")) {
                        UNFINISHED.add(bar);
                    } else if (method.getName().equals("finish")) {
                        UNFINISHED.remove(bar);
                    } else if (method.getName().equals("switchToDeterminate")) {
                        Arrays.stream(new Throwable().getStackTrace())
                                .map(frame -> HOOKS.remove(frame.getClassName()))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .ifPresent(Runnable::run);
                    }
                    return null;
                });
    }
}
