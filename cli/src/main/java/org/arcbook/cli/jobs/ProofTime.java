package org.arcbook.cli.jobs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.arcbook.solver.api.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says how long to look for a result's evidence. */
public final class ProofTime {
    private static final Duration LEAST = Duration.ofSeconds(60);

    @Option(
            names = "--proof-time",
            paramLabel = "SECONDS",
            description = "The time for each proof, after solving. Default: twice the time limit, and at least 60.")
    private @Nullable Double seconds;

    /** Throws unless the flag is absent, or positive and of use. */
    public void check(boolean writesProofs) {
        SearchOptions.requireFinite("--proof-time", seconds);
        if (seconds != null && (seconds <= 0 || !writesProofs)) {
            throw new IllegalArgumentException(
                    writesProofs
                            ? "--proof-time must be more than 0 seconds."
                            : "--proof-time is given, but no proof is asked for.");
        }
    }

    Duration of(Problem<?, ?> problem) {
        return seconds == null
                ? Collections.max(List.of(LEAST, problem.timeLimit().multipliedBy(2)))
                : Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
}
