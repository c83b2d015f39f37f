package org.arcbook.gephi.menu;

import java.awt.event.ActionEvent;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.Workspace;
import org.openide.util.NbBundle;

/** A menu action. The platform asks whether it is enabled each time the menu opens, so it listens to nothing. */
final class Command extends AbstractAction {
    private static final long serialVersionUID = 1;

    private final transient BooleanSupplier applies;
    private final transient Runnable work;

    Command(String id, BooleanSupplier applies, Runnable work) {
        super(text(id));
        this.applies = applies;
        this.work = work;
        putValue("noIconInMenu", true);
    }

    /** Works on the current workspace, and is disabled without one. */
    static Command onWorkspace(String id, Predicate<Workspace> applies, Consumer<Workspace> work) {
        return new Command(
                id,
                () -> Workspaces.current().filter(applies).isPresent(),
                () -> Workspaces.current().ifPresent(work));
    }

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(Command.class, key, arguments);
    }

    @Override
    public boolean isEnabled() {
        return applies.getAsBoolean();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (isEnabled()) {
            work.run();
        }
    }
}
