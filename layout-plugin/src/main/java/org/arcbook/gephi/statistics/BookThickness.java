package org.arcbook.gephi.statistics;

import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;

/** The fewest stacks. Gephi saves reports and values under the names of this class and its entry. */
public final class BookThickness extends PageNumber {
    public BookThickness() {
        super("bookThickness", Goal.FEWEST_STACKS, Columns.BOOK_THICKNESS);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(BookThickness::new, 2000);
        }
    }
}
