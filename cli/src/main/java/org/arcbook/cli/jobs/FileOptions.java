package org.arcbook.cli.jobs;

import com.google.gson.JsonObject;
import java.util.Iterator;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.reading.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a graph file is, where its content leaves a doubt. */
public final class FileOptions {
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

    private @Nullable Boolean hasHeader() {
        if (header && noHeader) {
            throw new IllegalArgumentException("Give --header or --no-header, not both.");
        }
        return (header || noHeader) ? Boolean.valueOf(header) : null;
    }

    public ReadingOptions reading() {
        return new ReadingOptions(format, hasHeader(), source, target);
    }

    /** A flag that is not given is added as null. */
    void addTo(JsonObject flags) {
        flags.addProperty("format", format);
        flags.addProperty("header", hasHeader());
        flags.addProperty("source", source);
        flags.addProperty("target", target);
    }
}
