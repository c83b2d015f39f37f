package org.arcbook.solver.extension;

import java.util.BitSet;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.work.Effort;

/**
 * Depth-first branching without recursion. A level that runs out of choices jumps back to the deepest level that had a
 * part in any of its failures, since no other choice in between can help.
 */
abstract class Backjumping {
    /** Prepares a level to give its first choice. */
    abstract void enter(int level);

    /**
     * Makes the level's next choice that agrees with the levels before it; false if there is none or the effort is over.
     * For each choice that it rejects, it adds levels whose choices are enough to rule that one out.
     */
    abstract boolean advance(int level, BitSet culprits);

    /** Takes back the level's choice. */
    abstract void undo(int level);

    /** Whether every level made a choice. False is a proof only if the effort is not over. */
    final boolean search(int levels, Effort effort) {
        BitSet[] culprits = new BitSet[levels];
        boolean fresh = true;
        int level = 0;
        while (level < levels) {
            effort.spend(40 + level / 16);
            if (effort.isOver()) {
                return false;
            }
            if (fresh) {
                culprits[level] = new BitSet();
                enter(level);
            }
            BitSet blamed = culprits[level];
            fresh = advance(level, blamed);
            if (fresh) {
                level++;
            } else {
                int back = blamed.previousSetBit(level - 1);
                if (back < 0) {
                    return false;
                }
                while (level > back) {
                    undo(--level);
                }
                culprits[back].or(blamed);
            }
        }
        return true;
    }

    /** The decision of a search that found nothing. */
    static Decision failure(Effort effort) {
        return effort.isOver() ? Decision.UNKNOWN : Decision.NO;
    }
}
