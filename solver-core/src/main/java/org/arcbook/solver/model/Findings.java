package org.arcbook.solver.model;

import org.jspecify.annotations.Nullable;

/** What a run knows at one moment. Immutable. */
public final class Findings {
    private final @Nullable Arrangement arrangement;
    private final long lowerBound;
    private final boolean impossible;
    private final String algorithm;
    private final String reason;
    private final int[] obstruction;

    public Findings(
            @Nullable Arrangement arrangement,
            long lowerBound,
            boolean impossible,
            String algorithm,
            String reason,
            int[] obstruction) {
        this.obstruction = obstruction;
        this.arrangement = arrangement;
        this.lowerBound = lowerBound;
        this.impossible = impossible;
        this.algorithm = algorithm;
        this.reason = reason;
    }

    public @Nullable Arrangement arrangement() {
        return arrangement;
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

    /** The same findings with one more sentence in their reason. */
    public Findings noting(String sentence) {
        return new Findings(arrangement, lowerBound, impossible, algorithm, reason + " " + sentence, obstruction);
    }

    /** Edges to which the "no" or the lower bound comes down; empty if none are known. */
    public int[] obstruction() {
        return obstruction;
    }
}
