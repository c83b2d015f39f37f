package org.arcbook.formats.dialects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.network.internal.NetworkNode;

/** Files as one line of text, and graphs as another. */
final class Samples {
    private Samples() {}

    /** A tilde ends a line, and an apostrophe is a double quote. */
    static GraphFile read(Path folder, String name, String text) throws IOException {
        return GraphFile.read(Files.writeString(
                folder.resolve(name), text.replace("~", "\r\n").replace('\'', '"')));
    }

    /** As in {@code a b c: a-b b>c}. */
    static String shape(GraphFile file) {
        return (String.join(" ", file.graph().vertexSet()) + ": "
                        + file.network().edges().stream()
                                .map(edge -> edge.source() + (edge.isDirected() ? ">" : "-") + edge.target())
                                .collect(Collectors.joining(" ")))
                .strip();
    }

    static String labels(GraphFile file) {
        return file.network().nodes().stream().map(NetworkNode::label).collect(Collectors.joining("|"));
    }
}
