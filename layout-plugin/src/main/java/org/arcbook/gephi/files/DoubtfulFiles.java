package org.arcbook.gephi.files;

import static org.arcbook.gephi.Bundles.FILES;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.tables.Doubt;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.Mutex;

/** Reads a graph, and asks the user where the command line would ask for a flag. */
public final class DoubtfulFiles {
    private DoubtfulFiles() {}

    /** The graph is one of that file's. Waits for each answer, and is empty if the user cancels. */
    public static Optional<GraphFile> read(Path file, StoredGraph graph) throws IOException {
        try {
            return Optional.of(graph.read());
        } catch (IOException fault) {
            if (Doubt.behind(fault).isEmpty() || GraphicsEnvironment.isHeadless()) {
                throw fault;
            }
            return ask(
                    graph.number() == 0 ? file : Path.of(file + "#" + graph.number()),
                    Doubt.behind(fault).get());
        }
    }

    private static Optional<GraphFile> ask(Path graph, Doubt first) throws IOException {
        DoubtForm form = Mutex.EVENT.readAccess((Mutex.Action<DoubtForm>) DoubtForm::new);
        Doubt doubt = first;
        while (true) {
            Optional<ReadingOptions> answer = answer(form, graph, doubt);
            if (answer.isEmpty()) {
                return Optional.empty();
            }
            try (GraphsInFile graphs = GraphsInFile.open(graph, answer.get())) {
                return Optional.of(graphs.only("").read());
            } catch (IOException fault) {
                doubt = Doubt.behind(fault).orElseThrow(() -> fault);
            }
        }
    }

    private static Optional<ReadingOptions> answer(DoubtForm form, Path graph, Doubt doubt) {
        return Mutex.EVENT.readAccess((Mutex.Action<Optional<ReadingOptions>>) () -> {
            DialogDescriptor dialog =
                    new DialogDescriptor(form.about(doubt), FILES.text("title", String.valueOf(graph.getFileName())));
            return NotifyDescriptor.OK_OPTION.equals(
                            DialogDisplayer.getDefault().notify(dialog))
                    ? Optional.of(form.answer())
                    : Optional.empty();
        });
    }
}
