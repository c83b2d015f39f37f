package org.arcbook.cli.jobs;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long and how to search. */
public final class SearchOptions {
    @Option(
            names = {"-t", "--time-limit"},
            paramLabel = "SECONDS",
            description = "The solving time for each graph. Default: 10, and for 'draw' what suits the size.")
    private @Nullable Double timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    private @Nullable Integer threads;

    @Option(
            names = "--continue",
            paramLabel = "RESULT",
            description = "Go on from the layout and the bound in this --json result of the same problem.")
    private @Nullable Path continued;

    long seed() {
        return seed == null ? 1 : seed;
    }

    /** A flag that is not given sets its field to null. */
    void addTo(JsonObject flags) {
        requireFinite("--time-limit", timeLimit);
        flags.addProperty("timeLimit", timeLimit);
        flags.addProperty("seed", seed);
        flags.addProperty("threads", threads);
        // A field's path would start from the problem file's folder.
        flags.addProperty(
                "continue",
                continued == null ? null : continued.toAbsolutePath().toString());
    }

    static void requireFinite(String flag, @Nullable Double seconds) {
        if (seconds != null && !Double.isFinite(seconds)) {
            throw new IllegalArgumentException(flag + " must be a number of seconds, not " + seconds + ".");
        }
    }
}
