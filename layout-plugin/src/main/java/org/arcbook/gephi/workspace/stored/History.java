package org.arcbook.gephi.workspace.stored;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Predicate;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.Workspace;

/** The edits of one workspace's drawing and rules, in one list. They go when the workspace does. Safe on any thread. */
public final class History {
    private static final int MOST_UNDOS = 100;

    private final Deque<Undoable> done = new ConcurrentLinkedDeque<>();
    private final Deque<Undoable> undone = new ConcurrentLinkedDeque<>();

    private History() {}

    public static History of(Workspace workspace) {
        return Workspaces.attached(workspace, History.class, History::new);
    }

    public void remember(Undoable edit) {
        if (!edit.isEmpty()) {
            undone.clear();
            done.push(edit);
        }
        if (done.size() > MOST_UNDOS) {
            done.pollLast();
        }
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Says no if the last edit has been overwritten. It is then forgotten, with the others of its kind. */
    public boolean undo() {
        return replay(done, undone, Undoable::undo);
    }

    public boolean redo() {
        return replay(undone, done, Undoable::redo);
    }

    /** A new layout leaves nothing of the edits to the old one. Those to the rules stay. */
    public void forgetDrawing() {
        done.removeIf(Change.class::isInstance);
        undone.removeIf(Change.class::isInstance);
    }

    private static boolean replay(Deque<Undoable> from, Deque<Undoable> to, Predicate<Undoable> step) {
        // Only looked at, so that it can be tried again after a failure.
        Undoable edit = from.peek();
        if (edit == null) {
            return true;
        }
        if (!step.test(edit)) {
            from.removeIf(edit.getClass()::isInstance);
            return false;
        }
        from.remove(edit);
        to.push(edit);
        return true;
    }
}
