package org.arcbook.formats.reading;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One graph of a file, found but not yet parsed. */
final class UnparsedGraph {
    /** May be run more than once. */
    interface Parser {
        void read(Intake intake) throws IOException;
    }

    interface NumberedParser {
        NumberedGraph read() throws IOException;
    }

    /** The parts of a file, in its order. */
    interface Supply {
        /** Null at the end. */
        @Nullable
        UnparsedGraph next() throws IOException;

        static Supply of(List<UnparsedGraph> parts) {
            Iterator<UnparsedGraph> left = parts.iterator();
            return () -> left.hasNext() ? left.next() : null;
        }
    }

    /** What the file calls the graph, if anything. */
    final String title;

    final Parser parser;

    /** A shorter way to the same graph, if there is one. */
    final @Nullable NumberedParser shortCut;

    UnparsedGraph(String title, Parser parser) {
        this(title, parser, null);
    }

    static UnparsedGraph numbered(String title, NumberedParser parser) {
        return new UnparsedGraph(title, intake -> parser.read().copyTo(intake), parser);
    }

    private UnparsedGraph(String title, Parser parser, @Nullable NumberedParser shortCut) {
        this.shortCut = shortCut;
        this.title = title;
        this.parser = parser;
    }

    /** Stands for what cannot be read, so that the parts after it keep their numbers. */
    static UnparsedGraph broken(String title, Exception fault) {
        return new UnparsedGraph(title, intake -> {
            throw new IOException(Unpacking.cause(fault), fault);
        });
    }

    UnparsedGraph warning(List<String> warnings) {
        return warnings.isEmpty()
                ? this
                : new UnparsedGraph(title, intake -> {
                    warnings.forEach(intake::warn);
                    parser.read(intake);
                });
    }

    /** The same graph, as one of those in a file of an archive. */
    UnparsedGraph inside(String file) {
        return new UnparsedGraph(title.isEmpty() ? file : file + ": " + title, intake -> {
            try {
                parser.read(intake);
            } catch (IOException | IllegalArgumentException e) {
                throw new IOException("In " + file + ": " + e.getMessage(), e);
            }
        });
    }
}
