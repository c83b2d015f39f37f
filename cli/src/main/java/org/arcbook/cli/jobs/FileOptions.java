package org.arcbook.cli.jobs;

import com.google.gson.JsonObject;
import java.util.Iterator;
import org.arcbook.formats.reading.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a graph file is, where its content leaves a doubt. */
final class FileOptions {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description = "Read the graph as one of ${COMPLETION-CANDIDATES}. Default: as its content shows.")
    private @Nullable String format;

    @Option(names = "--header", description = "A table's first row names its columns.")
    private boolean header;

    @Option(names = "--no-header", description = "A table's first row is data.")
    private boolean noHeader;

    @Option(
            names = "--source",
            paramLabel = "COLUMN",
            description = "A table's column of sources: its name, or its number from 1.")
    private @Nullable String source;

    @Option(names = "--target", paramLabel = "COLUMN", description = "A table's column of targets.")
    private @Nullable String target;

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.words().iterator();
        }
    }

    /** A flag that is not given is added as null. */
    void addTo(JsonObject flags) {
        if (header && noHeader) {
            throw new IllegalArgumentException("Give --header or --no-header, not both.");
        }
        flags.addProperty("format", format);
        flags.addProperty("header", header || noHeader ? Boolean.valueOf(header) : null);
        flags.addProperty("source", source);
        flags.addProperty("target", target);
    }
}
