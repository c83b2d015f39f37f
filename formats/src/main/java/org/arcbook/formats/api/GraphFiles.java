package org.arcbook.formats.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.network.Network;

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
        GraphFile read = GraphFile.read(file);
        read.warnings().forEach(warnings);
        return read.network();
    }
}
