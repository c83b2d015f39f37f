package org.arcbook.formats.intake;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.arcbook.formats.text.Unpacking;
import org.arcbook.network.Network;
import org.jspecify.annotations.Nullable;

/** One graph of a file, found but not yet parsed. */
public final class UnparsedGraph {
    /** May be run more than once. */
    public interface Parser {
        void read(Intake intake) throws IOException;
    }

    /** Reads a graph without looks or data, which needs no intake. */
    public interface PlainParser {
        Network read() throws IOException;
    }

    /** The parts of a file, in its order. */
    public interface Supply {
        /** Null at the end. */
        @Nullable
        UnparsedGraph next() throws IOException;

        static Supply of(List<UnparsedGraph> parts) {
            Iterator<UnparsedGraph> left = parts.iterator();
            return () -> left.hasNext() ? left.next() : null;
        }
    }

    /** What the file calls the graph, if anything. */
    public final String title;

    public final Parser parser;

    /** A shorter way to the same graph, if there is one. */
    public final @Nullable PlainParser shortCut;

    public UnparsedGraph(String title, Parser parser) {
        this(title, parser, null);
    }

    public static UnparsedGraph plain(String title, PlainParser parser) {
        return new UnparsedGraph(title, intake -> intake.addPlain(parser.read()), parser);
    }

    private UnparsedGraph(String title, Parser parser, @Nullable PlainParser shortCut) {
        this.shortCut = shortCut;
        this.title = title;
        this.parser = parser;
    }

    /** Stands for what cannot be read, so that the parts after it keep their numbers. */
    public static UnparsedGraph broken(String title, Exception fault) {
        return new UnparsedGraph(title, intake -> {
            throw new IOException(Unpacking.cause(fault), fault);
        });
    }

    public UnparsedGraph warning(List<String> warnings) {
        return warnings.isEmpty()
                ? this
                : new UnparsedGraph(title, intake -> {
                    warnings.forEach(intake::warn);
                    parser.read(intake);
                });
    }

    /** The same graph, as one of those in a file of an archive. */
    public UnparsedGraph inside(String file) {
        return new UnparsedGraph(title.isEmpty() ? file : file + ": " + title, intake -> {
            try {
                parser.read(intake);
            } catch (IOException | IllegalArgumentException e) {
                throw new IOException("In " + file + ": " + e.getMessage(), e);
            }
        });
    }
}
