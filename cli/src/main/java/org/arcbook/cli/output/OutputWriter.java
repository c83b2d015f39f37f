package org.arcbook.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.arcbook.cli.gephi.WorkspaceWriter;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.rna.DotBracketWriter;
import org.arcbook.formats.text.TextFile;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Layout;
import org.jspecify.annotations.Nullable;

/** Writes a solved graph as pictures and graph files, each whole or not at all. */
public final class OutputWriter implements AutoCloseable {
    private final JobResult answer;
    private final Layout<String, FileEdge> layout;
    private final Placement placement;
    private final Terminal terminal;
    private @Nullable WorkspaceWriter gephi;

    public OutputWriter(JobResult answer, Placement placement, Terminal terminal) {
        this.answer = answer;
        layout = answer.result.layout().orElseThrow();
        this.placement = placement;
        this.terminal = terminal;
    }

    public void write(Path target) throws IOException {
        try {
            Optional<PictureFormat> format = PictureFormat.of(target);
            String extension = TextFile.extension(target.toString());
            Consumer<String> warn = warning -> terminal.note("warning: " + target + ": " + warning);
            if (format.isPresent()) {
                Scene scene = picture();
                format.get().write(scene, target);
                format.get().fontWarning(scene).ifPresent(warn);
            } else if (extension.equals("dbn")) {
                WholeFile.write(target, part -> Files.writeString(part, brackets(warn)));
            } else {
                WholeFile.write(target, part -> gephi().write(part, extension, warn));
            }
        } catch (IOException e) {
            throw new IOException(target + " could not be written: " + e.getMessage(), e);
        }
    }

    private String brackets(Consumer<String> warn) throws IOException {
        Question question = answer.question;
        String title = question.file.title();
        return DotBracketWriter.text(
                title.isEmpty() ? OutputPlan.nameOf(question.job.graph()) : title,
                question.network,
                layout,
                id -> new FileEdge(question.network.graph(), id),
                warn);
    }

    private Scene picture() {
        Question question = answer.question;
        Network network = question.network;
        Diagram diagram = Diagram.of(
                        network, layout.order(), layout.pages(), id -> layout.pageOf(new FileEdge(network.graph(), id)))
                .withLanes(arc -> Optional.of(layout.laneOf(new FileEdge(network.graph(), arc.id()))));
        String caption = Summary.caption(answer);
        SceneBuilder picture = new SceneBuilder(diagram)
                .look(question.look)
                .projection(placement.projection())
                .caption(caption);
        Set<String> oldEdges = question.isExtension() ? question.oldEdges() : Set.of();
        if (!oldEdges.isEmpty() && oldEdges.size() < network.edges().size()) {
            picture.caption(caption + ". What was given is pale")
                    .pale(question.oldNodes()::contains, oldEdges::contains);
        }
        return picture.build();
    }

    private WorkspaceWriter gephi() {
        if (gephi == null) {
            Question question = answer.question;
            WorkspaceWriter opened = new WorkspaceWriter(question.file, layout, placement, question.look);
            gephi = opened;
            question.network.nodeAttributes().stream()
                    .filter(column -> !question.file.network().nodeAttributes().contains(column))
                    .forEach(column -> opened.addColumn(column, question.network.nodes()));
        }
        return gephi;
    }

    @Override
    public void close() {
        if (gephi != null) {
            gephi.close();
        }
    }
}
