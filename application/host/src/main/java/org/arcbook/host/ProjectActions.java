package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.SwingUtilities;
import org.gephi.project.api.Project;
import org.openide.modules.ModuleInstall;

/** Puts {@link Saving} in the place of Gephi's own: the layer does so for the File menu, and the manifest for Exit. */
public final class ProjectActions extends ModuleInstall {
    private static final long serialVersionUID = 1;

    /** A module has only one installer, and these must come before the first window. */
    @Override
    public void restored() {
        SwingUtilities.invokeLater(PlainText::install);
        SwingUtilities.invokeLater(WorkspaceTabs::keepPlain);
    }

    /** The platform asks this module before those that it depends on, so Gephi finds no project left to ask about. */
    @Override
    public boolean closing() {
        return Saving.close();
    }

    public static Action newProject() {
        return new AbstractAction(Messages.text("new.action")) {
            private static final long serialVersionUID = 1;

            @Override
            public void actionPerformed(ActionEvent event) {
                if (Saving.close()) {
                    Saving.projects().newProject();
                }
            }
        };
    }

    public static Action closeProject() {
        return onProject("close.action", project -> Saving.close());
    }

    public static Action save() {
        return onProject("save.action", Saving::save);
    }

    public static Action saveAs() {
        return onProject("saveAs.action", Saving::saveAs);
    }

    private static Action onProject(String key, Consumer<Project> work) {
        return new AbstractAction(Messages.text(key)) {
            private static final long serialVersionUID = 1;

            @Override
            public boolean isEnabled() {
                return Saving.openProject().isPresent();
            }

            @Override
            public void actionPerformed(ActionEvent event) {
                Saving.openProject().ifPresent(work);
            }
        };
    }
}
