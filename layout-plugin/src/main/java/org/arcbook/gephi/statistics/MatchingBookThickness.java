package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageShape;

/** The fewest stacks that are matchings. Gephi saves reports and values under the names of this class and its entry. */
public final class MatchingBookThickness extends PageNumber {
    public MatchingBookThickness() {
        super(
                "matchingBookThickness",
                RunRequest.of(Goal.FEWEST_STACKS).adding(PageShape.MATCHING),
                Columns.MATCHING_BOOK_THICKNESS);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(MatchingBookThickness::new, 2028);
        }

        /** The full name would widen the panel. */
        @Override
        public String getDisplayName() {
            return STATISTICS.text("matchingBookThickness.row");
        }
    }
}
