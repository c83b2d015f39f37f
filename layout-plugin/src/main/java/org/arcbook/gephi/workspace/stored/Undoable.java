package org.arcbook.gephi.workspace.stored;

/** An edit that the user can take back. Both ways may wait for the graph's lock. */
public interface Undoable {
    /** Says no and changes nothing if something else has overwritten the edit since. */
    boolean undo();

    /** Says no and changes nothing if something else has written there since the undo. */
    boolean redo();

    /** Whether the edit changed nothing. */
    boolean isEmpty();
}
