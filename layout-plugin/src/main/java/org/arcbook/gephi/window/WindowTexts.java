package org.arcbook.gephi.window;

import org.arcbook.drawing.diagram.Diagram;
import org.openide.util.NbBundle;

/** The window's words. */
final class WindowTexts {
    private WindowTexts() {}

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(WindowTexts.class, key, arguments);
    }

    static String pageName(Diagram diagram, int page) {
        return page == Diagram.NO_PAGE
                ? text("page.none")
                : text("page." + diagram.kinds().get(page), page);
    }
}
