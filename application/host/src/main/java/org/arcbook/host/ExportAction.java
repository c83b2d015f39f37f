package org.arcbook.host;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.openide.awt.Actions;

/** File &gt; Export Graph. Gephi's own action is enabled even when there is nothing to export. */
public final class ExportAction extends AbstractAction {
    private static final long serialVersionUID = 1;

    public ExportAction() {
        super(Messages.text("export.action"));
    }

    @Override
    public boolean isEnabled() {
        return Saving.openProject().isPresent();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Actions.forID("File", "org.gephi.desktop.io.export.ExportGraph").actionPerformed(event);
    }
}
