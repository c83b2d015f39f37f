package org.arcbook.solver.model.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.model.Kind;

/** Which pages may be added to an instance's own. */
public enum Objective {
    DECIDE,
    STACKS,
    QUEUES,

    /** Stacks and queues. */
    PAGES,
    RIQUES,
    DEQUES,
    /** Adds none, and minimises the conflicts on the instance's own. */
    CONFLICTS;

    public boolean mayAdd(Kind kind) {
        switch (kind) {
            case STACK:
                return this == STACKS || this == PAGES;
            case QUEUE:
                return this == QUEUES || this == PAGES;
            case RIQUE:
                return this == RIQUES;
            default:
                return this == DEQUES;
        }
    }

    /** The kinds that it may add: none, one, or stacks and queues. */
    public List<Kind> addedKinds() {
        return Arrays.stream(Kind.values()).filter(this::mayAdd).collect(Collectors.toList());
    }
}
