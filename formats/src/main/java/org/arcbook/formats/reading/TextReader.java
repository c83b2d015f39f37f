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

    interface ManyGraphs {
        List<UnparsedGraph> find(String text) throws IOException;
    }

    static TextReader one(OneGraph parser) {
        return many(text -> List.of(new UnparsedGraph("", intake -> parser.read(text, intake))));
    }

    static TextReader many(ManyGraphs finder) {
        return (text, options) -> UnparsedGraph.Supply.of(finder.find(text));
    }
}
