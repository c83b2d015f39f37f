package org.arcbook.solver.api;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.arcbook.solver.model.Words;

/** Follows a run's upper bound, to tell from its second half whether more time is likely to help. */
final class Outlook {
    /** Annealing always gains a little towards its end. */
    private static final double NOTABLE_SHARE = 0.01;

    private final boolean countsConflicts;
    private final TreeMap<Duration, Long> upperBounds = new TreeMap<>();

    Outlook(boolean countsConflicts) {
        this.countsConflicts = countsConflicts;
    }

    /** Notes the bounds at this time, and says what they mean; nothing if they meet. */
    String at(Duration elapsed, long lower, long upper) {
        upperBounds.put(elapsed, upper);
        if (lower >= upper) {
            return "";
        }
        Map.Entry<Duration, Long> halfway = upperBounds.floorEntry(elapsed.dividedBy(2));
        String noun = countsConflicts ? "conflict" : "page";
        String meaning = "The layout shows that " + upper + " " + (upper == 1 ? "is" : "are")
                + " enough, and the proof that at least " + lower + " " + (lower == 1 ? "is" : "are") + " needed."
                + (upper - lower > 2
                        ? " On dense graphs proofs are usually weak, so a wide range need not mean a poor layout."
                        : "");
        String advice = isPromising(elapsed, upper)
                ? ", so more time is likely to help."
                : ", so more time would probably gain little.";
        if (halfway == null) {
            return meaning + " The search had only begun" + advice;
        }
        long gain = halfway.getValue() - upper;
        return meaning + " The second half of the run "
                + (gain <= 0 ? "found nothing better" : "saved " + Words.count(gain, noun)) + advice;
    }

    boolean isPromising(Duration elapsed, long upper) {
        Map.Entry<Duration, Long> halfway = upperBounds.floorEntry(elapsed.dividedBy(2));
        return halfway == null || halfway.getValue() - upper >= (countsConflicts ? NOTABLE_SHARE * upper : 1);
    }
}
