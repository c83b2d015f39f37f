package org.arcbook.gephi.notices;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.logging.Level;
import java.util.logging.Logger;

/** How Arcbook tells the user what came of its work. */
public interface Notices {
    /** The status line and dialogs of Gephi. */
    static Notices desktop() {
        return DesktopNotices.INSTANCE;
    }

    /** News that needs no answer. */
    void done(String headline, String detail);

    /** Why the graph was left as it was. */
    void refused(String reason);

    /** Takes the last news back, since a window tells what came after it. */
    default void withdraw() {}

    /** Runs work on a thread that nobody else watches, and tells the user of whatever it throws. */
    default void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            refused(explain(failure));
        }
    }

    /** Logs what went wrong in a run, and says it in a sentence. */
    static String explain(Throwable cause) {
        if (cause instanceof IllegalArgumentException && cause.getMessage() != null) {
            return cause.getMessage();
        }
        // A higher level would make Gephi show an error of its own as well.
        Logger.getLogger(Notices.class.getName()).log(Level.INFO, "Arcbook failed", cause);
        return cause instanceof OutOfMemoryError ? SOLVING.text("memory") : SOLVING.text("fault", cause);
    }
}
