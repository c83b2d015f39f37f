package org.arcbook.gephi.statistics;

import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;

/** The fewest riques. Gephi saves reports and values under the names of this class and its entry. */
public final class RiqueNumber extends PageNumber {
    public RiqueNumber() {
        super("riqueNumber", Goal.FEWEST_RIQUES, Columns.RIQUE_NUMBER);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(RiqueNumber::new, 2026);
        }
    }
}
