package org.arcbook.solver.model;

/**
 * The ends at which an edge enters and leaves a page, seen as a double-ended queue. A page of any {@link Kind} is some of
 * these, so conflicts are always between two edges.
 */
public enum Lane {
    HEAD_HEAD,
    HEAD_TAIL,
    TAIL_HEAD,
    TAIL_TAIL;

    private static final Lane[] ALL = values();

    public static Lane of(boolean entersAtHead, boolean leavesAtHead) {
        return ALL[(entersAtHead ? 0 : 2) + (leavesAtHead ? 0 : 1)];
    }

    public boolean entersAtHead() {
        return ordinal() < 2;
    }

    public boolean leavesAtHead() {
        return ordinal() % 2 == 0;
    }

    /** Whether an edge here and one in the other lane, each given by its ends from left to right, cannot share a page. */
    public boolean conflict(int left, int right, Lane other, int otherLeft, int otherRight) {
        if (otherLeft < left) {
            return other.conflict(otherLeft, otherRight, this, left, right);
        }
        // Edges that enter at one node and one end do so in the order that suits them.
        if (right <= otherLeft || (left == otherLeft && entersAtHead() == other.entersAtHead())) {
            return false;
        }
        // From now on the other edge lies towards the end at which it entered.
        return (right > otherRight || leavesAtHead() == other.entersAtHead())
                && (otherRight > right || other.leavesAtHead() != other.entersAtHead());
    }
}
