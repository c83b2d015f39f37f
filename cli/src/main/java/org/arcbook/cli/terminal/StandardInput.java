package org.arcbook.cli.terminal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.text.TextFile;

/** Standard input as a file, which holds graphs or a problem. */
public final class StandardInput {
    private static final String NAME = "stdin";
    private static final int LOOK_AHEAD = 1024;

    private InputStream in = new BufferedInputStream(System.in);

    public static boolean isNamedBy(Path argument) {
        return argument.toString().equals("-");
    }

    /** What messages and results call a file. */
    public static String nameOf(Path argument) {
        return isNamedBy(argument) ? NAME : argument.toString();
    }

    /** Takes nothing from the stream. In graph6 a brace can come first too, but no quote can follow it. */
    public boolean holdsJson() throws IOException {
        in.mark(LOOK_AHEAD);
        StringBuilder start = new StringBuilder();
        for (int i = 0, c = 0; i < LOOK_AHEAD && c >= 0 && "{".startsWith(start.toString()); i++) {
            c = in.read();
            // This passes over blanks, byte-order marks and the zeros of UTF-16.
            if (c > ' ' && c < 128) {
                start.append((char) c);
            }
        }
        in.reset();
        return start.toString().matches("\\{[\"']");
    }

    /** All of it, which can then be read again as a graph. */
    public String text() throws IOException {
        String text = TextFile.read(in).text();
        in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return text;
    }

    public GraphsInFile graphs(ReadingOptions options) throws IOException {
        return GraphsInFile.open(NAME, in, options);
    }
}
