package org.arcbook.cli.jobs;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Failure;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.results.ResultJson;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Monitor;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.jspecify.annotations.Nullable;

/** Takes one problem from its graph file to its result. */
public final class Runner {
    private final Terminal terminal;
    private final Interruption interruption;

    public Runner(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    /** Answers a question, and says how the command should end. */
    public interface Work {
        Exit on(Question question) throws IOException;
    }

    /** Sees all of a command's problems before any runs, and may refuse them. */
    public interface Plan {
        Work of(List<Job> jobs) throws IOException;
    }

    /** Whether the user has interrupted, or nobody reads the results any more. */
    public boolean shouldStop() {
        return interruption.isRequested() || terminal.out().checkError();
    }

    /** Whatever goes wrong is handed to {@code onFailure}, so that the next problem can still run. */
    public Exit run(Callable<Job> source, Work work, Consumer<Failure> onFailure) {
        try {
            Job job = source.call();
            Question question = read(job);
            question.warnings.forEach(warning -> terminal.note("warning: " + job.graph() + ": " + warning));
            Exit exit = interruption.shielded(() -> work.on(question));
            return terminal.hasLostOutput() ? Exit.BAD_INPUT : exit;
        } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError e) {
            Failure failure = new Failure(e);
            onFailure.accept(failure);
            return failure.exit();
        }
    }

    /** One at a time, since Gephi's importers promise nothing about threads. */
    private synchronized Question read(Job job) throws IOException {
        return new Question(job);
    }

    /** Runs each of a command's problems. */
    public Exit runAll(ProblemSource source, boolean json, Plan plan) {
        List<Job> jobs;
        Work work;
        try {
            jobs = source.jobs();
            work = plan.of(jobs);
        } catch (IOException | IllegalArgumentException e) {
            Failure failure = new Failure(e);
            report(json, source.id(), failure);
            return failure.exit();
        }
        Exit exit = Exit.LAYOUT;
        for (Job job : jobs) {
            if (!shouldStop()) {
                exit = exit.worse(runOnEachGraph(job, source, work, json));
            }
        }
        return exit;
    }

    private Exit runOnEachGraph(Job job, ProblemSource source, Work work, boolean json) {
        Exit exit = Exit.LAYOUT;
        try (GraphsInFile graphs = job.graphs()) {
            for (StoredGraph graph = source.first(graphs); graph != null; graph = shouldStop() ? null : graphs.next()) {
                Job one = job.on(graph);
                exit = exit.worse(run(() -> one, work, failure -> report(json, one.id(), failure)));
            }
            return exit;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Failure failure = new Failure(e);
            report(json, job.id(), failure);
            return exit.worse(failure.exit());
        }
    }

    private void report(boolean json, @Nullable String id, Failure failure) {
        if (json) {
            terminal.out().println(ResultJson.error(id, failure.message()));
        }
        terminal.note(failure.message());
    }

    public JobResult solve(Question question) {
        return new JobResult(
                question, Solver.solve(question.problem, monitor(question.problem, question.isArcDiagram())), true);
    }

    /** The same answer with its evidence, or what there is of it at a Ctrl-C. */
    public JobResult prove(JobResult answer, ProofTime time) {
        Monitor<String, FileEdge> monitor = new Monitor<>() {
            private final long start = System.nanoTime();
            private long shown;

            @Override
            public boolean isCancelled() {
                long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
                if (terminal.showsProgress() && seconds > shown) {
                    terminal.progress("Proving, " + seconds + " s. Ctrl-C keeps the result.");
                    shown = seconds;
                }
                return interruption.isRequested();
            }
        };
        return new JobResult(
                answer.question,
                Solver.prove(answer.result, time.of(answer.question.problem), monitor),
                answer.searched);
    }

    /** Shows progress from now on, and cancels on Ctrl-C. */
    public Monitor<String, FileEdge> monitor(Problem<String, FileEdge> problem) {
        return monitor(problem, false);
    }

    private Monitor<String, FileEdge> monitor(Problem<String, FileEdge> problem, boolean arcDiagram) {
        long start = System.nanoTime();
        return new Monitor<>() {
            private String bounds = "Searching";
            private String shown = "";

            @Override
            public boolean isCancelled() {
                if (terminal.showsProgress()) {
                    showProgress();
                }
                return interruption.isRequested();
            }

            @Override
            public void onProgress(Result<String, FileEdge> soFar) {
                if (soFar.upperBound().isPresent() && arcDiagram) {
                    bounds = ArcPlan.crossings(soFar.upperBound().getAsLong());
                } else if (soFar.upperBound().isPresent()) {
                    bounds = soFar.lowerBound().orElse(0) + " to "
                            + soFar.upperBound().getAsLong()
                            + (problem.goal() == Goal.FEWEST_CONFLICTS ? " conflicts" : " pages");
                }
            }

            private void showProgress() {
                long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
                String line = bounds + ", " + seconds + " of "
                        + problem.timeLimit().toSeconds() + " s. Ctrl-C keeps the best so far.";
                if (seconds > 0 && !line.equals(shown)) {
                    terminal.progress(line);
                    shown = line;
                }
            }
        };
    }
}
