package org.arcbook.solver.api;

import org.arcbook.solver.model.problem.Objective;

/** What to find out. The goals that minimise pages keep the problem's pages and add the fewest pages after them. */
public enum Goal {
    /** Is there a layout on the problem's pages? */
    DECIDE(Objective.DECIDE),
    /** Add the fewest stacks: the book thickness, if the problem has no pages. */
    FEWEST_STACKS(Objective.STACKS),
    /** Add the fewest queues: the queue number, if the problem has no pages. */
    FEWEST_QUEUES(Objective.QUEUES),
    /** Add the fewest pages of either kind: the mixed page number, if the problem has no pages. */
    FEWEST_PAGES(Objective.PAGES),
    /** Add no page, and have the fewest crossings on stacks plus nestings on queues. */
    FEWEST_CONFLICTS(Objective.CONFLICTS);

    private final Objective internal;

    Goal(Objective internal) {
        this.internal = internal;
    }

    Objective internal() {
        return internal;
    }
}
