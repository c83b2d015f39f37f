package org.arcbook.gephi.menu;

import java.util.concurrent.atomic.AtomicReference;
import org.arcbook.gephi.notices.Notices;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Does the menu's work other than layouts, one piece at a time, off the event thread and with a progress bar. */
final class MenuTasks {
    private static final AtomicReference<@Nullable MenuTasks> CURRENT = new AtomicReference<>();

    private final @Nullable LongTask task;

    private MenuTasks(@Nullable LongTask task) {
        this.task = task;
    }

    /** The work can be stopped if it has a task. */
    static void start(String name, @Nullable LongTask task, Runnable work) {
        MenuTasks current = new MenuTasks(task);
        if (CURRENT.compareAndSet(null, current)) {
            Thread thread = new Thread(() -> current.run(name, work), "Arcbook menu");
            thread.setDaemon(true);
            try {
                thread.start();
            } catch (OutOfMemoryError noThread) {
                CURRENT.set(null);
                Notices.desktop().refused(Notices.explain(noThread));
            }
        }
    }

    static boolean idle() {
        return CURRENT.get() == null;
    }

    static boolean canStop() {
        MenuTasks current = CURRENT.get();
        return current != null && current.task != null;
    }

    static void stop() {
        MenuTasks current = CURRENT.get();
        if (current != null && current.task != null) {
            current.task.cancel();
        }
    }

    private void run(String name, Runnable work) {
        ProgressTicket bar = null;
        try {
            ProgressTicketProvider bars = Lookup.getDefault().lookup(ProgressTicketProvider.class);
            if (bars != null) {
                bar = bars.createTicket(name, task == null ? null : task::cancel);
                Progress.start(bar);
            }
            if (task != null) {
                task.setProgressTicket(bar);
            }
            work.run();
        } catch (RuntimeException | Error failure) {
            Notices.desktop().refused(Notices.explain(failure));
        } finally {
            CURRENT.set(null);
            Progress.finish(bar);
        }
    }
}
