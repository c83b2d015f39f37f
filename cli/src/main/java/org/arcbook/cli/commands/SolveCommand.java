package org.arcbook.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.jobs.SatSolverOptions;
import org.arcbook.cli.output.OutputPlan;
import org.arcbook.cli.output.OutputWriter;
import org.arcbook.cli.output.Summary;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Failure;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.solver.api.Cnf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves each graph, and writes its pictures and files. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Lays out each graph. With no flags, finds its book thickness: the fewest stack pages.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:a layout without conflicts was found",
            "1:bad input, or an output could not be written",
            "2:bad flags",
            "3:proved: there is no layout",
            "4:unknown: out of time",
            "5:the best layout found has conflicts",
            "70:out of memory, or a fault in Arcbook",
            "130:interrupted"
        })
public final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Mixin
    private ProblemSource source = new ProblemSource();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write a file with the extension svg, pdf, png, tex (TikZ), gexf, graphml or gephi. May be repeated. {name} stands for the graph file's name.")
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--circle", description = "In the outputs, place the nodes on a circle.")
    private boolean circle;

    @Option(names = "--json", description = "Print each result as one line of JSON.")
    private boolean json;

    @Mixin
    private SatSolverOptions satSolver = new SatSolverOptions();

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Do not search: check and use a solver's output for the formula of 'arcbook export-cnf'.")
    private @Nullable Path model;

    public SolveCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() {
        if (source.isEmpty()) {
            terminal.note("Name a graph file or a --problem. See 'arcbook solve --help'.");
            return Exit.USAGE.code();
        }
        if (model != null) {
            source.requireOneGraph("");
        } else if (!outputs.stream().allMatch(output -> output.contains("{name}"))) {
            source.requireOneGraph("For all of them, put {name} in --output.");
        }
        return runner.runAll(source, json, jobs -> {
                    List<Path> inputs = source.named();
                    Optional.ofNullable(model).ifPresent(inputs::add);
                    OutputPlan plan = new OutputPlan(outputs, jobs, inputs);
                    List<String> command = satSolver.command();
                    source.options().startWith(problem -> problem.satSolver(command));
                    return question -> deliver(model == null ? runner.solve(question) : read(model, question), plan);
                })
                .code();
    }

    private static JobResult read(Path model, Question question) throws IOException {
        Cnf<String, FileEdge> formula = Cnf.of(question.problem);
        try (Reader in = Files.newBufferedReader(model, StandardCharsets.ISO_8859_1)) {
            return new JobResult(question, formula.read(in), false);
        } catch (IOException e) {
            throw new IOException(
                    model + ": " + (e instanceof NoSuchFileException ? "There is no such file." : e.getMessage()), e);
        }
    }

    /** Prints first, so that a file that cannot be written does not cost the result. */
    private Exit deliver(JobResult answer, OutputPlan plan) throws IOException {
        (json ? List.of(answer.json()) : Summary.of(answer)).forEach(terminal.out()::println);
        Exit exit = Exit.of(answer.result);
        List<Path> targets = plan.targetsOf(answer.question.job);
        if (targets.isEmpty()) {
            return exit;
        }
        if (answer.result.layout().isEmpty()) {
            terminal.note("There is no layout, so no file was written.");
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
            (json ? terminal.err() : terminal.out()).println("Wrote " + Text.oneLine(target.toString()));
            return Exit.LAYOUT;
        } catch (IOException e) {
            return report(e);
        }
    }

    private Exit report(Throwable cause) {
        Failure failure = new Failure(cause);
        terminal.note(failure.message());
        return failure.exit();
    }
}
