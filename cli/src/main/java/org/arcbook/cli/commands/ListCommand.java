package org.arcbook.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.output.Summary;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Listing;
import org.arcbook.solver.api.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists every layout of a small problem. */
@Command(
        name = "list",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Lists the layouts of a small graph on the given pages, up to symmetry.")
public final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Mixin
    private ProblemSource source = new ProblemSource();

    @Option(names = "--max", paramLabel = "N", description = "The most layouts to list. Default: 100.")
    private int cap = 100;

    @Option(names = "--json", description = "Print each graph's list as one line of JSON.")
    private boolean json;

    public ListCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() {
        if (source.isEmpty()) {
            terminal.note("Name a graph file or a --problem. See 'arcbook list --help'.");
            return Exit.USAGE.code();
        }
        return runner.runAll(source, json, jobs -> this::list).code();
    }

    private Exit list(Question question) throws IOException {
        if (question.problem.goal() != Goal.DECIDE) {
            throw new IllegalArgumentException(
                    "A list needs pages, such as --stacks 2 or a problem's \"pages\", and cannot minimise.");
        }
        Listing<String, FileEdge> listing = Solver.list(question.problem, cap, runner.monitor(question.problem));
        (json ? List.of(question.json().of(listing)) : Summary.of(question, listing, cap))
                .forEach(terminal.out()::println);
        return !listing.layouts().isEmpty() ? Exit.LAYOUT : listing.isComplete() ? Exit.INFEASIBLE : Exit.UNKNOWN;
    }
}
