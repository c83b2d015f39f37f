package org.arcbook.formats.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.network.Network;
import org.jspecify.annotations.Nullable;

/** Reads graph files, in every format that the command line reads. */
public final class GraphFiles {
    private GraphFiles() {}

    /**
     * Reads the graph of a file. In a file of several, a path such as {@code cubic.g6#3} names one.
     *
     * @param warnings told what was skipped or guessed, one sentence at a time
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public static Network read(Path file, Consumer<String> warnings) throws IOException {
        return read(file, new Options(), warnings);
    }

    /**
     * Reads the graph of a file that could mean more than one, or whose nodes are in a second file.
     *
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public static Network read(Path file, Options options, Consumer<String> warnings) throws IOException {
        ReadingOptions said = new ReadingOptions(options.format, options.header, options.source, options.target);
        try (GraphsInFile graphs = GraphsInFile.open(file, said)) {
            StoredGraph stored = graphs.only("");
            GraphFile read = (options.nodes == null ? stored : stored.withNodeTable(options.nodes)).read();
            read.warnings().forEach(warnings);
            return read.network();
        }
    }

    /** What is known about a file, and so is not guessed. Messages name each by its flag on the command line. */
    public static final class Options {
        private @Nullable String format;
        private @Nullable Boolean header;
        private @Nullable String source;
        private @Nullable String target;
        private @Nullable Path nodes;

        /** Leaves everything open. */
        public Options() {}

        /** As {@code --format}: a name such as {@code adjlist}, or an extension. */
        public Options format(String name) {
            format = name;
            return this;
        }

        /** As {@code --header} and {@code --no-header}: whether a table's first row names its columns. */
        public Options header(boolean present) {
            header = present;
            return this;
        }

        /** As {@code --source} and {@code --target}: two names in the header, or two numbers from 1. */
        public Options columns(String ofSource, String ofTarget) {
            source = ofSource;
            target = ofTarget;
            return this;
        }

        /** As {@code --nodes}: a table with a row for each node. */
        public Options nodes(Path table) {
            nodes = table;
            return this;
        }
    }
}
