package org.arcbook.gephi.statistics;

import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Goal;

/** The fewest queues. Gephi saves reports and values under the names of this class and its entry. */
public final class QueueNumber extends PageNumber {
    public QueueNumber() {
        super("queueNumber", Goal.FEWEST_QUEUES, Columns.QUEUE_NUMBER);
    }

    /** Its row in the Statistics panel. */
    public static final class Entry extends StatisticEntry {
        public Entry() {
            super(QueueNumber::new, 2010);
        }
    }
}
