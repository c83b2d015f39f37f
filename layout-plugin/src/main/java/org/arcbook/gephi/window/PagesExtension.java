package org.arcbook.gephi.window;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.arcbook.gephi.window.view.PagesView;
import org.gephi.project.api.Workspace;

/** A service by which another package adds to the Pages window. Calls come on the event thread. */
public interface PagesExtension {
    /** A side panel's client property. Each new value opens the panel, and null closes it unless the user opened it. */
    String NEWS = "arcbook.news";

    /** Items for the context menu, which is about the view's selection. */
    default List<JMenuItem> menuItems(Workspace workspace, PagesView view) {
        return List.of();
    }

    /** A strip above the drawing, which hides itself when it has nothing to say. Asked for once for each window. */
    default Optional<JComponent> banner(PagesView view) {
        return Optional.empty();
    }

    /**
     * A panel beside the drawing, closed until it has {@link #NEWS}. A button with its name and accessible description
     * opens it too. Asked for once for each window.
     */
    default Optional<JComponent> sidePanel(PagesView view) {
        return Optional.empty();
    }
}
