package org.arcbook.solver.model.problem;

import org.arcbook.solver.model.IntLayout;
import org.jspecify.annotations.Nullable;

/** What a run knows at one moment. Immutable. */
public final class IntResult {
    private final @Nullable IntLayout layout;
    private final long lowerBound;
    private final boolean impossible;
    private final String algorithm;
    private final String reason;
    private final int[] obstruction;

    public IntResult(
            @Nullable IntLayout layout,
            long lowerBound,
            boolean impossible,
            String algorithm,
            String reason,
            int[] obstruction) {
        this.obstruction = obstruction;
        this.layout = layout;
        this.lowerBound = lowerBound;
        this.impossible = impossible;
        this.algorithm = algorithm;
        this.reason = reason;
    }

    public @Nullable IntLayout layout() {
        return layout;
    }

    public long lowerBound() {
        return lowerBound;
    }

    /** Whether it is proved that the instance has no layout. */
    public boolean isImpossible() {
        return impossible;
    }

    public String algorithm() {
        return algorithm;
    }

    public String reason() {
        return reason;
    }

    /** The same result with one more sentence in their reason. */
    public IntResult noting(String sentence) {
        return new IntResult(layout, lowerBound, impossible, algorithm, reason + " " + sentence, obstruction);
    }

    /** Edges to which the "no" or the lower bound comes down; empty if none are known. */
    public int[] obstruction() {
        return obstruction;
    }
}
