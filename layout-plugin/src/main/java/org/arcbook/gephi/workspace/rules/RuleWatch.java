package org.arcbook.gephi.workspace.rules;

import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.openide.util.RequestProcessor;

/**
 * Keeps the rules' column in step while Gephi runs, whichever windows are open. Gephi has no event for an import, a
 * deleted node or an export that is about to start.
 */
public final class RuleWatch implements Runnable {
    private static final int POLL_MILLIS = 500;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until Gephi exits.
    public void run() {
        new RequestProcessor("Arcbook rules column")
                .scheduleWithFixedDelay(RuleWatch::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static void poll() {
        try {
            Workspaces.current().ifPresent(RuleStore::read);
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The list of rules and the next run tell the user of a damaged cell.
            Logger.getLogger(RuleWatch.class.getName()).log(Level.FINE, "The rules were not read", failure);
        }
    }
}
