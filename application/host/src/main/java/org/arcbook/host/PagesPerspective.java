package org.arcbook.host;

import javax.swing.Icon;
import org.gephi.perspective.spi.Perspective;
import org.openide.util.ImageUtilities;

/** The Pages window takes the place of Gephi's Overview. */
public final class PagesPerspective implements Perspective {
    @Override
    public String getDisplayName() {
        return Messages.text("perspective.name");
    }

    @Override
    public String getName() {
        return "overview";
    }

    @Override
    public Icon getIcon() {
        return ImageUtilities.loadImageIcon("org/netbeans/core/startup/frame.gif", true);
    }
}
