package org.arcbook.gephi.menu;

import java.util.concurrent.atomic.AtomicReference;
import org.arcbook.gephi.solving.Notices;
import org.arcbook.gephi.solving.Wording;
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
        MenuTasks chore = new MenuTasks(task);
        if (CURRENT.compareAndSet(null, chore)) {
            Thread thread = new Thread(() -> chore.run(name, work), "Arcbook menu");
            thread.setDaemon(true);
            try {
                thread.start();
            } catch (OutOfMemoryError noThread) {
                CURRENT.set(null);
                Notices.desktop().refused(Wording.failure(noThread));
            }
        }
    }

    static boolean idle() {
        return CURRENT.get() == null;
    }

    static boolean canStop() {
        MenuTasks chore = CURRENT.get();
        return chore != null && chore.task != null;
    }

    static void stop() {
        MenuTasks chore = CURRENT.get();
        if (chore != null && chore.task != null) {
            chore.task.cancel();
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
            Notices.desktop().refused(Wording.failure(failure));
        } finally {
            CURRENT.set(null);
            Progress.finish(bar);
        }
    }
}
