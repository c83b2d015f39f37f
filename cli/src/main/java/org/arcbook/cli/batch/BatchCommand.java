package org.arcbook.cli.batch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.arcbook.cli.jobs.Job;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.ProblemOptions;
import org.arcbook.cli.jobs.ProofTime;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.jobs.SatSolverOptions;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.results.ResultJson;
import org.arcbook.formats.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a file of problems, one a line. */
@Command(
        name = "batch",
        sortOptions = false,
        description = "Reads one JSON problem a line, and prints one JSON result a line.")
public final class BatchCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 1024;

    private final Terminal terminal;
    private final Runner runner;
    private final ProblemOptions flags = new ProblemOptions();

    @Parameters(paramLabel = "JOBS.jsonl", description = "The problems, or - for standard input.")
    private Path problems = Path.of("-");

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Solve N problems at once. Results stay in order. Default: 1.")
    private int jobs = 1;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Shard.Parser.class,
            description = "Solve only every Nth problem, starting with the Ith. I is from 1 to N.")
    private @Nullable Shard shard;

    @Option(
            names = "--resume",
            paramLabel = "RESULTS.jsonl",
            description = "Write the results to this file, and skip the problems that it already answers.")
    private @Nullable Path resultsFile;

    @Mixin
    private SatSolverOptions satSolver = new SatSolverOptions();

    @Option(
            names = "--proofs",
            paramLabel = "FOLDER",
            description =
                    "Write each result's evidence to this folder, as line-N.zip. 'arcbook verify JOBS.jsonl FOLDER' checks them.")
    private @Nullable Path proofs;

    @Mixin
    private ProofTime proofTime = new ProofTime();

    public BatchCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (jobs < 1 || jobs > MOST_JOBS) {
            terminal.note("--jobs must be from 1 to " + MOST_JOBS + ", not " + jobs + ".");
            return Exit.USAGE.code();
        }
        proofTime.check(proofs != null);
        if (proofs != null && !Files.isDirectory(proofs)) {
            throw new IOException(proofs + ": There is no such folder.");
        }
        List<String> command = satSolver.command();
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / jobs);
        flags.startWith(problem -> problem.satSolver(command).threads(threads));
        if (jobs > 1) {
            terminal.hideProgress();
        }
        BatchInput input = new BatchInput(problems, shard == null ? Shard.WHOLE : shard);
        if (resultsFile == null) {
            return solveAll(input, result -> terminal.out().println(result)).code();
        }
        try (ResultsFile file = new ResultsFile(resultsFile)) {
            Exit before = file.catchUp(input) ? Exit.BAD_INPUT : Exit.LAYOUT;
            if (input.taken() > 0) {
                terminal.note(resultsFile + ": Resuming after " + Phrases.count(input.taken(), "result") + ".");
            }
            return before.worse(solveAll(input, file::append)).code();
        }
    }

    private Exit solveAll(BatchInput input, OrderedResults.Sink sink) throws IOException, InterruptedException {
        OrderedResults results = new OrderedResults(sink, input.taken());
        Callable<Exit> worker = () -> work(input, results);
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            Exit exit = Exit.LAYOUT;
            for (Future<Exit> each : pool.invokeAll(Collections.nCopies(jobs, worker))) {
                exit = exit.worse(each.get());
            }
            return exit;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException) {
                throw (IOException) e.getCause();
            }
            throw new IllegalStateException(e);
        } finally {
            pool.shutdown();
        }
    }

    private Exit work(BatchInput input, OrderedResults results) throws IOException {
        Exit exit = Exit.LAYOUT;
        for (BatchInput.Line line = input.next(); line != null && !runner.shouldStop(); line = input.next()) {
            exit = exit.worse(solve(line, results));
            results.requireWritten();
        }
        return exit;
    }

    private Exit solve(BatchInput.Line line, OrderedResults results) {
        Consumer<String> deliver = result -> {
            // A run that was cut short must be done again on resuming.
            if (resultsFile == null || !runner.shouldStop()) {
                results.put(
                        line.place, shard == null && resultsFile == null ? result : ResultsFile.numbered(line, result));
            }
        };
        JsonObject fields = new JsonObject();
        return runner.run(
                () -> {
                    fields.asMap().putAll(Json.parseObject(line.text).asMap());
                    return new Job(fields, StatedProblem.folderOf(problems), flags);
                },
                question -> {
                    JobResult answer = runner.solve(question);
                    Exit exit = Exit.LAYOUT;
                    if (proofs != null) {
                        answer = runner.prove(answer, proofTime);
                        exit = writeProof(answer, BatchProofs.fileOf(proofs, line.number));
                    }
                    deliver.accept(answer.json());
                    return exit;
                },
                failure -> {
                    deliver.accept(ResultJson.error(StatedProblem.idOf(fields), failure.message()));
                    terminal.note(problems + ", line " + line.number + ": " + failure.message());
                });
    }

    /** A file that cannot be written does not cost the result. */
    private Exit writeProof(JobResult answer, Path file) {
        try {
            answer.writeProof(file);
            return Exit.LAYOUT;
        } catch (IOException e) {
            terminal.note(String.valueOf(e.getMessage()));
            return Exit.BAD_INPUT;
        }
    }
}
