package org.arcbook.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcbook.cli.jobs.Job;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Failure;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.geometry.Placement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Prints a result and writes its files, as these flags say. */
public final class Delivery {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write a file with the extension svg, pdf, png, tex (TikZ), gexf, graphml, gephi or dbn (RNA). May be repeated. {name} stands for the graph file's name.")
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--circle", description = "In the outputs, place the nodes on a circle.")
    private boolean circle;

    @Option(names = "--json", description = "Print each result as one line of JSON.")
    private boolean json;

    public Delivery(Terminal terminal) {
        this.terminal = terminal;
    }

    public boolean printsJson() {
        return json;
    }

    public boolean writesFiles() {
        return !outputs.isEmpty();
    }

    /** Refuses a file of several graphs if they would all get the same output. */
    public void restrict(ProblemSource source, @Nullable String proof) {
        if (proof != null && !proof.contains("{name}")) {
            source.requireOneGraph("For all of them, put {name} in --proof.");
        }
        if (!outputs.stream().allMatch(output -> output.contains("{name}"))) {
            source.requireOneGraph("For all of them, put {name} in --output.");
        }
    }

    public OutputPlan plan(@Nullable String proof, List<Job> jobs, List<Path> otherInputs) throws IOException {
        return new OutputPlan(outputs, proof, jobs, otherInputs);
    }

    /** Prints first, so that a file that cannot be written does not cost the result. */
    public Exit deliver(JobResult answer, OutputPlan plan) throws IOException {
        boolean drawn = answer.question.isArcDiagram() && answer.result.layout().isPresent();
        (json ? List.of(answer.json()) : drawn ? ArcSummary.of(answer) : Summary.of(answer))
                .forEach(terminal.out()::println);
        Exit exit = drawn ? Exit.LAYOUT : Exit.of(answer.result);
        List<Path> targets = plan.targetsOf(answer.question.job);
        Optional<Path> proof = plan.proofOf(answer.question.job);
        exit = proof.isPresent() ? exit.worse(writeProof(answer, proof.get())) : exit;
        if (targets.isEmpty()) {
            return exit;
        }
        if (answer.result.layout().isEmpty()) {
            terminal.note(
                    "There is no layout, so no " + (proof.isPresent() ? "picture or graph" : "file") + " was written.");
            return exit;
        }
        try (OutputWriter writer = new OutputWriter(answer, circle ? Placement.CIRCLE : Placement.LINE, terminal)) {
            for (Path target : targets) {
                exit = exit.worse(write(writer, target));
            }
            return exit;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return report(e);
        }
    }

    /** One file that fails does not cost the others. */
    private Exit write(OutputWriter writer, Path target) {
        try {
            writer.write(target);
            announce(target);
            return Exit.LAYOUT;
        } catch (IOException e) {
            return report(e);
        }
    }

    private Exit writeProof(JobResult answer, Path target) {
        try {
            if (answer.writeProof(target)) {
                announce(target);
            } else {
                terminal.note("There is no evidence, so " + target + " was not written.");
            }
            return Exit.LAYOUT;
        } catch (IOException e) {
            return report(e);
        }
    }

    private void announce(Path written) {
        (json ? terminal.err() : terminal.out()).println("Wrote " + Text.oneLine(written.toString()));
    }

    private Exit report(Throwable cause) {
        Failure failure = new Failure(cause);
        terminal.note(failure.message());
        return failure.exit();
    }
}
