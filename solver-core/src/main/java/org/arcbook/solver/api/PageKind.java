package org.arcbook.solver.api;

import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.model.Kind;

/** What a page forbids. On a stack or a queue, edges that share a node never conflict. */
public enum PageKind {
    /** No two edges cross. */
    STACK(Kind.STACK),
    /** No edge lies strictly inside another. */
    QUEUE(Kind.QUEUE),
    /** A deque that edges enter only at its head. It holds any stack, and any queue. */
    RIQUE(Kind.RIQUE),
    /** Each edge enters a double-ended queue at its left node and leaves at its right node. It holds any two stacks. */
    DEQUE(Kind.DEQUE);

    private final Kind internal;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<PageLane> lanes;

    PageKind(Kind internal) {
        this.internal = internal;
        lanes = internal.lanes().stream().map(PageLane::of).collect(Collectors.toUnmodifiableList());
    }

    /** The ways in which an edge can pass such a page: one for a stack or a queue, two for a rique, four for a deque. */
    public List<PageLane> lanes() {
        return lanes;
    }

    Kind internal() {
        return internal;
    }
}
