package org.arcbook.drawing.geometry;

import org.arcbook.solver.api.PageLane;

/** The sides of the spine on which an arc leaves its left node and reaches its right one. A circle's inside is above. */
public enum Course {
    ABOVE,
    BELOW,
    /** From above, round an end of the spine, to below. */
    DOWN,
    UP;

    public static Course onSide(boolean above) {
        return above ? ABOVE : BELOW;
    }

    /** The head of a rique or a deque is one side, and its tail the other. */
    public static Course of(PageLane lane, boolean headAbove) {
        boolean startsAbove = lane.entersAtHead() == headAbove;
        return lane.entersAtHead() == lane.leavesAtHead() ? onSide(startsAbove) : startsAbove ? DOWN : UP;
    }

    public boolean changesSides() {
        return this == DOWN || this == UP;
    }
}
