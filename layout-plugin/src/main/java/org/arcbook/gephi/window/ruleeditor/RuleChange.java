package org.arcbook.gephi.window.ruleeditor;

import java.util.function.UnaryOperator;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.History;
import org.arcbook.gephi.workspace.stored.Undoable;
import org.gephi.project.api.Workspace;

/** One edit of a workspace's rules or listed pages. */
final class RuleChange implements Undoable {
    private final Workspace workspace;
    private final RuleSheet before;
    private final RuleSheet after;

    private RuleChange(Workspace workspace, RuleSheet before, RuleSheet after) {
        this.workspace = workspace;
        this.before = before;
        this.after = after;
    }

    /** Makes the edit and puts it into the workspace's history. Waits for the graph's lock. */
    static RuleSheet make(Workspace workspace, UnaryOperator<RuleSheet> edit) {
        RuleChange change = apply(workspace, edit);
        History.of(workspace).remember(change);
        return change.after;
    }

    private static RuleChange apply(Workspace workspace, UnaryOperator<RuleSheet> edit) {
        RuleSheet[] found = {RuleSheet.EMPTY};
        RuleSheet stored = RuleStore.change(workspace, sheet -> {
            found[0] = sheet;
            return edit.apply(sheet);
        });
        return new RuleChange(workspace, found[0], stored);
    }

    @Override
    public boolean undo() {
        return replace(after, before);
    }

    @Override
    public boolean redo() {
        return replace(before, after);
    }

    @Override
    public boolean isEmpty() {
        return before.asksTheSameAs(after);
    }

    private boolean replace(RuleSheet expected, RuleSheet wanted) {
        return !apply(workspace, now -> now.asksTheSameAs(expected) ? wanted : now)
                .isEmpty();
    }
}
