package org.arcbook.gephi.menu;

import static org.arcbook.gephi.Bundles.MENU;

import java.awt.event.ActionEvent;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.Workspace;

/** A menu action. The platform asks whether it is enabled each time the menu opens, so it listens to nothing. */
final class MenuAction extends AbstractAction {
    private static final long serialVersionUID = 1;

    private final transient BooleanSupplier applies;
    private final transient Runnable work;

    MenuAction(String id, BooleanSupplier applies, Runnable work) {
        super(MENU.text(id));
        this.applies = applies;
        this.work = work;
        putValue("noIconInMenu", true);
    }

    /** Works on the current workspace, and is disabled without one. */
    static MenuAction onWorkspace(String id, Predicate<Workspace> applies, Consumer<Workspace> work) {
        return new MenuAction(
                id,
                () -> Workspaces.current().filter(applies).isPresent(),
                () -> Workspaces.current().ifPresent(work));
    }

    @Override
    public boolean isEnabled() {
        return applies.getAsBoolean();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (isEnabled()) {
            Notices.desktop().attempt(work);
        }
    }
}
