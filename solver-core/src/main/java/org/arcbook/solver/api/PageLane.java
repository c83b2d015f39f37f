package org.arcbook.solver.api;

import org.arcbook.solver.model.Lane;

/** The end at which an edge enters its page, and the end at which it leaves. A stack's edges use the head for both. */
public enum PageLane {
    HEAD_HEAD,
    HEAD_TAIL,
    TAIL_HEAD,
    TAIL_TAIL;

    public static PageLane of(boolean entersAtHead, boolean leavesAtHead) {
        return of(Lane.of(entersAtHead, leavesAtHead));
    }

    /** At the edge's left node. */
    public boolean entersAtHead() {
        return internal().entersAtHead();
    }

    /** At the edge's right node. */
    public boolean leavesAtHead() {
        return internal().leavesAtHead();
    }

    /** Whether an edge here and one in the other lane, each given by its left and right position, cannot share a page. */
    public boolean conflict(int left, int right, PageLane other, int otherLeft, int otherRight) {
        return left < right
                && otherLeft < otherRight
                && internal().conflict(left, right, other.internal(), otherLeft, otherRight);
    }

    static PageLane of(Lane lane) {
        return valueOf(lane.name());
    }

    Lane internal() {
        return Lane.valueOf(name());
    }
}
