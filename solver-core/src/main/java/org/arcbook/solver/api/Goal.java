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
    /** Add the fewest stacks and queues together: the mixed page number, if the problem has no pages. */
    FEWEST_PAGES(Objective.PAGES),
    /** Add no page, and have the fewest conflicts, such as crossings on stacks and nestings on queues. */
    FEWEST_CONFLICTS(Objective.CONFLICTS),
    /** Add the fewest riques: the rique number, if the problem has no pages. */
    FEWEST_RIQUES(Objective.RIQUES),
    /** Add the fewest deques: the deque number, if the problem has no pages. */
    FEWEST_DEQUES(Objective.DEQUES);

    private final Objective internal;

    Goal(Objective internal) {
        this.internal = internal;
    }

    Objective internal() {
        return internal;
    }
}
