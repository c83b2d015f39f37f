package org.arcbook.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.ProofTime;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.jobs.SatSolverOptions;
import org.arcbook.cli.output.Delivery;
import org.arcbook.cli.output.OutputPlan;
import org.arcbook.cli.output.PictureOptions;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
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

    @Mixin
    private Delivery delivery;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Mixin
    private SatSolverOptions satSolver = new SatSolverOptions();

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Do not search: check and use a solver's output for the formula of 'arcbook export-cnf'.")
    private @Nullable Path model;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description =
                    "Also write the evidence, a ZIP file for 'arcbook verify': the layout, and the proof of the \"no\" or the lower bound. {name} stands for the graph file's name.")
    private @Nullable String proof;

    @Mixin
    private ProofTime proofTime = new ProofTime();

    public SolveCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
        delivery = new Delivery(terminal);
    }

    @Override
    public Integer call() {
        if (source.isEmpty()) {
            terminal.note("Name a graph file or a --problem. See 'arcbook solve --help'.");
            return Exit.USAGE.code();
        }
        if (model != null) {
            source.requireOneGraph("");
        } else {
            delivery.restrict(source, proof);
        }
        source.options().columns().startWith(picture.look());
        return runner.runAll(source, delivery.printsJson(), jobs -> {
                    List<Path> inputs = source.named();
                    Optional.ofNullable(model).ifPresent(inputs::add);
                    proofTime.check(proof != null);
                    OutputPlan plan = delivery.plan(proof, jobs, inputs);
                    List<String> command = satSolver.command();
                    source.options().startWith(problem -> problem.satSolver(command));
                    return question -> {
                        JobResult answer = model == null ? runner.solve(question) : read(model, question);
                        return delivery.deliver(proof == null ? answer : runner.prove(answer, proofTime), plan);
                    };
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
}
