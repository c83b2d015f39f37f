package org.arcbook.formats.reading;

import java.io.IOException;
import java.util.List;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;

/** Finds the graphs in the decoded text of a file. */
interface TextReader {
    UnparsedGraph.Supply partsOf(String text, ReadingOptions options) throws IOException;

    interface OneGraph {
        void read(String text, Intake intake) throws IOException;
    }

    interface OneGraphWithOptions {
        void read(String text, ReadingOptions options, Intake intake) throws IOException;
    }

    interface ManyGraphs {
        List<UnparsedGraph> find(String text) throws IOException;
    }

    static TextReader one(OneGraph parser) {
        return many(text -> List.of(new UnparsedGraph("", intake -> parser.read(text, intake))));
    }

    /** For a parser that heeds what the user has told of the file. */
    static TextReader told(OneGraphWithOptions parser) {
        return (text, options) ->
                one((same, intake) -> parser.read(same, options, intake)).partsOf(text, options);
    }

    static TextReader many(ManyGraphs finder) {
        return (text, options) -> UnparsedGraph.Supply.of(finder.find(text));
    }
}
