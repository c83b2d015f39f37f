package org.arcbook.gephi.settings;

import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;
import org.gephi.layout.api.LayoutModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;

/**
 * Joins a workspace's settings with those of its Layout panel. Whenever the user chooses a layout, Gephi resets it and
 * loads an old copy of its values. So a layout has settings of its own until Gephi announces it as chosen.
 */
public final class SharedWithPanel {
    /** The layout's side. */
    public interface Holder {
        /** Takes the workspace's settings, and returns those that it had. */
        RunSettings swap(RunSettings shared);
    }

    private final RunSettings settings;
    private @Nullable LayoutModel joined;

    SharedWithPanel(Workspace workspace) {
        settings = new RunSettings(workspace);
    }

    synchronized RunSettings join(@Nullable LayoutModel panel) {
        if (panel != null && joined == null) {
            joined = panel;
            // What a project's panel shows from the start is the newest there is.
            share(panel.getSelectedLayout(), true);
            panel.addPropertyChangeListener(event -> share(event.getNewValue(), false));
        }
        return settings;
    }

    private void share(@Nullable Object layout, boolean overrides) {
        if (layout instanceof Holder) {
            settings.adopt(((Holder) layout).swap(settings), overrides);
        }
    }

    /** The panel has no way to be told of a new value, but reads them all when it is painted. */
    static void repaint() {
        if (!GraphicsEnvironment.isHeadless()) {
            SwingUtilities.invokeLater(() -> TopComponent.getRegistry().getOpened().stream()
                    .filter(window -> window.getClass().getSimpleName().equals("LayoutTopComponent"))
                    .forEach(TopComponent::repaint));
        }
    }
}
