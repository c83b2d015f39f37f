package org.arcbook.solver.model.problem;

import org.arcbook.solver.model.Kind;

/** Which pages may be added to an instance's own. */
public enum Objective {
    DECIDE,
    STACKS,
    QUEUES,
    PAGES,
    /** Adds none, and minimises the conflicts on the instance's own. */
    CONFLICTS;

    public boolean mayAdd(Kind kind) {
        return this == PAGES || this == (kind == Kind.STACK ? STACKS : QUEUES);
    }
}
