package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import org.arcbook.gephi.window.view.PagesView;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The Pages window. The window system stores this class's name and id. */
@TopComponent.Description(preferredID = PagesTopComponent.ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 2000)
@ActionID(category = "Window", id = "org.arcbook.gephi.window.PagesTopComponent")
@ActionReference(path = "Menu/Window", position = 950)
@TopComponent.OpenActionRegistration(displayName = "#title", preferredID = PagesTopComponent.ID)
public final class PagesTopComponent extends TopComponent {
    public static final String ID = "ArcbookPages";

    private static final long serialVersionUID = 1;

    /** Gephi may make the window anew for each perspective. The zoom, the selection and the like must outlast that. */
    private static @Nullable PagesPanel shared;

    public PagesTopComponent() {
        setName(WINDOW.text("title"));
        setLayout(new BorderLayout());
    }

    /** Opens the window and brings it to the front. Any thread may call this; without a desktop it does nothing. */
    public static void showPages() {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            TopComponent window = WindowManager.getDefault().findTopComponent(ID);
            if (window != null) {
                window.open();
                window.requestActive();
            }
        });
    }

    public PagesView view() {
        return panel().view;
    }

    @Override
    protected void componentShowing() {
        add(panel());
        revalidate();
        panel().link.start();
        panel().selection.start();
    }

    @Override
    protected void componentHidden() {
        if (isAncestorOf(panel())) {
            panel().link.stop();
        }
    }

    @Override
    protected void componentActivated() {
        view().requestFocusInWindow();
    }

    private static PagesPanel panel() {
        if (shared == null) {
            shared = new PagesPanel();
        }
        return shared;
    }
}
