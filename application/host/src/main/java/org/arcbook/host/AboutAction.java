package org.arcbook.host;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.openide.NotifyDescriptor;
import org.openide.modules.Modules;
import org.openide.modules.Places;

/** Help &gt; About. */
public final class AboutAction extends AbstractAction {
    private static final long serialVersionUID = 1;

    public AboutAction() {
        super(Messages.text("about.title"));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Object version = Modules.getDefault().ownerOf(AboutAction.class).getSpecificationVersion();
        Messages.show(
                Messages.text("about.title"),
                Messages.text("about.text", version, Runtime.version(), Places.getUserDirectory()),
                NotifyDescriptor.INFORMATION_MESSAGE);
    }
}
