package org.arcbook.gephi.statistics;

import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;

/** The fewest deques. Gephi saves reports and values under the names of this class and its entry. */
public final class DequeNumber extends PageNumber {
    public DequeNumber() {
        super("dequeNumber", Goal.FEWEST_DEQUES, Columns.DEQUE_NUMBER);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(DequeNumber::new, 2027);
        }
    }
}
