package org.arcbook.gephi.solving;

/** How a run tells the user what came of it. */
public interface Notices {
    /** The status line and dialogs of Gephi. */
    static Notices desktop() {
        return DesktopNotices.INSTANCE;
    }

    /** News that needs no answer. */
    void done(String headline, String detail);

    /** Why the graph was left as it was. */
    void refused(String reason);

    /** Runs work on a thread that nobody else watches, and tells the user of whatever it throws. */
    default void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            refused(Wording.failure(failure));
        }
    }
}
