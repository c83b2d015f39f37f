package org.arcbook.gephi.importing;

import static org.arcbook.gephi.Bundles.IMPORTING;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.gephi.files.DoubtfulFiles;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.jspecify.annotations.Nullable;

/** Reads a file as the command line does, and tells Gephi's import report what was guessed or refused. */
final class GraphFileImporter implements FileImporter, FileImporter.FileAware {
    private static final int MOST_LISTED = 10_000;
    private static final Pattern ROW = Pattern.compile(".{1,72}(?: |$)|.{72}");

    private @Nullable Path file;
    private @Nullable Report report;
    private @Nullable ContainerLoader container;

    @Override
    public void setFile(File chosen) {
        file = chosen.toPath().toAbsolutePath();
    }

    /** Gephi gives the file instead, whose bytes tell their encoding. */
    @Override
    public void setReader(Reader unused) {}

    /** A refusal leaves the container empty. An exception would be shown as a fault of the program. */
    @Override
    public boolean execute(ContainerLoader loader) {
        Path path = Objects.requireNonNull(file);
        Report issues = new Report();
        report = issues;
        container = loader;
        Consumer<String> warn = warning -> log(issues, warning, Issue.Level.WARNING);
        try (GraphsInFile graphs = GraphsInFile.open(path)) {
            StoredGraph chosen = choose(graphs, warn);
            Optional<GraphFile> graph = chosen == null ? Optional.empty() : DoubtfulFiles.read(path, chosen);
            if (graph.isEmpty()) {
                issues.clean();
                return false;
            }
            graph.get().warnings().forEach(warn);
            new DraftCopy(loader, warn).copy(graph.get());
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage()).replace(path.toString(), String.valueOf(path.getFileName()));
            log(issues, IMPORTING.text("refused", cause), Issue.Level.SEVERE);
        }
        return true;
    }

    /** Gephi's table cuts off a long row, and takes one for HTML if it begins so. */
    private static void log(Report issues, String message, Issue.Level level) {
        Matcher row = ROW.matcher(Text.oneLine(message));
        for (String key = "issue"; row.find(); key = "issue.continued") {
            issues.logIssue(new Issue(IMPORTING.text(key, row.group().strip()), level));
        }
    }

    /** Null if the user cancels. */
    private static @Nullable StoredGraph choose(GraphsInFile graphs, Consumer<String> warn) throws IOException {
        if (!graphs.holdsSeveral()) {
            return graphs.only("");
        }
        if (GraphicsEnvironment.isHeadless()) {
            warn.accept(IMPORTING.text("first"));
            return graphs.next();
        }
        List<StoredGraph> listed = new ArrayList<>();
        StoredGraph next = graphs.next();
        for (; next != null && listed.size() < MOST_LISTED; next = graphs.next()) {
            listed.add(next);
        }
        return GraphQuestion.ask(listed, next != null);
    }

    @Override
    public @Nullable ContainerLoader getContainer() {
        return container;
    }

    @Override
    public @Nullable Report getReport() {
        return report;
    }
}
