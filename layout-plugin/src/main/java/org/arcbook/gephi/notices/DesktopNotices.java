package org.arcbook.gephi.notices;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.awt.GraphicsEnvironment;
import java.util.logging.Logger;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;

/** Tells the user in Gephi's status line or a dialog, or in the log where there is no display. Never waits. */
final class DesktopNotices implements Notices {
    private static final int SHOWN_MILLIS = 30_000;
    static final Notices INSTANCE = new DesktopNotices();

    /** The status line holds a message only while someone else does. */
    private StatusDisplayer.@Nullable Message shown;

    private DesktopNotices() {
        // News of one graph must not pass for news of the next.
        Workspaces.follow(current -> withdraw());
    }

    @Override
    public synchronized void done(String headline, String detail) {
        withdraw();
        shown = StatusDisplayer.getDefault().setStatusText((headline + " " + detail).strip(), 1);
        shown.clear(SHOWN_MILLIS);
    }

    @Override
    public synchronized void refused(String reason) {
        withdraw();
        if (GraphicsEnvironment.isHeadless()) {
            Logger.getLogger(DesktopNotices.class.getName()).warning(reason);
            return;
        }
        SwingUtilities.invokeLater(() -> {
            // A text area wraps, and never reads a user's text as HTML.
            JTextArea text = new JTextArea(reason, 0, 44);
            text.setFont(UIManager.getFont("Label.font"));
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            text.setEditable(false);
            text.setFocusable(false);
            text.setOpaque(false);
            text.setSize(text.getPreferredSize().width, Short.MAX_VALUE);
            NotifyDescriptor message = new NotifyDescriptor.Message(text);
            message.setTitle(SOLVING.text("name"));
            DialogDisplayer.getDefault().notifyLater(message);
        });
    }

    /** An earlier run's result must not pass for this one's. */
    @Override
    public synchronized void withdraw() {
        if (shown != null) {
            shown.clear(0);
        }
    }
}
