package org.arcbook.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import org.arcbook.cli.terminal.StandardInput;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.TextLines;
import org.jspecify.annotations.Nullable;

/** Hands out the problems of a shard, to any number of threads. */
final class BatchInput {
    /** One problem, not yet parsed. */
    static final class Line {
        final String text;
        /** In the file, from 1. */
        final long number;
        /** Among the shard's problems, from 0. */
        final long place;

        private Line(String text, long number, long place) {
            this.text = text;
            this.number = number;
            this.place = place;
        }
    }

    private final TextLines lines;
    private final Shard shard;
    private long number;
    private long problems;
    private long taken;

    BatchInput(Path file, Shard shard) throws IOException {
        this.shard = shard;
        try {
            lines = StandardInput.isNamedBy(file) ? new TextLines(System.in) : new TextLines(problemsIn(file));
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static String problemsIn(Path file) throws IOException {
        String text = TextFile.read(file).text();
        if (text.lines()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> line.strip().matches("\\{|\\[\\s*\\{?"))) {
            throw new IOException(
                    "The JSON is spread over several lines, but a batch has one whole problem on each line."
                            + " 'arcbook solve' takes a file of one problem.");
        }
        return text;
    }

    /** Null at the end. */
    synchronized @Nullable Line next() throws IOException {
        for (String text = lines.next(); text != null; text = lines.next()) {
            number++;
            if (!text.isBlank() && shard.takes(problems++)) {
                return new Line(text, number, taken++);
            }
        }
        return null;
    }

    synchronized long taken() {
        return taken;
    }
}
