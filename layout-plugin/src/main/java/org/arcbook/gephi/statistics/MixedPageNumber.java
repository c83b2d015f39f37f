package org.arcbook.gephi.statistics;

import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;

/** The fewest pages of either kind. Gephi saves reports and values under the names of this class and its entry. */
public final class MixedPageNumber extends PageNumber {
    public MixedPageNumber() {
        super("mixedPageNumber", Goal.FEWEST_PAGES, Columns.MIXED_PAGE_NUMBER);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(MixedPageNumber::new, 2020);
        }
    }
}
