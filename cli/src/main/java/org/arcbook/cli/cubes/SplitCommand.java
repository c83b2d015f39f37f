package org.arcbook.cli.cubes;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.StandardInput;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.text.Phrases;
import org.arcbook.solver.api.Cnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a hard problem as jobs for many machines. */
@Command(
        name = "split",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Splits the question whether a graph fits on given pages into jobs for 'batch'. 'arcbook join' reads their results.")
public final class SplitCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Option(names = "--into", required = true, paramLabel = "FOLDER", description = "Where the jobs go.")
    private Path into = Path.of("");

    @Option(names = "--cubes", paramLabel = "N", description = "The most jobs. Default: 1000.")
    private int most = 1000;

    @Option(
            names = "--icnf",
            description = "Also write the formula with the same cubes, for an incremental SAT solver.")
    private boolean writesFormula;

    @Mixin
    private ProblemSource source = new ProblemSource();

    public SplitCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() throws IOException {
        if (source.count() != 1 || most < 1 || source.named().stream().anyMatch(StandardInput::isNamedBy)) {
            terminal.note(
                    "Name one graph file or a --problem, other than standard input, and 1 or more --cubes. See 'arcbook split --help'.");
            return Exit.USAGE.code();
        }
        source.requireOneGraph("");
        CubeFolder folder = new CubeFolder(into);
        Exit stored = runner.runAll(source, false, unused -> question -> {
            // Refuses what has no formula before anything is written.
            Cnf.of(question.problem);
            folder.store(question, most);
            return Exit.LAYOUT;
        });
        if (stored != Exit.LAYOUT) {
            return stored.code();
        }
        return folder.open(runner, terminal, (question, jobs) -> {
                    CubeFolder.write(jobs, folder.jobsFile());
                    terminal.out()
                            .println(folder.jobsFile() + ": " + Phrases.count(jobs.size(), "cube")
                                    + ", each an order of "
                                    + Phrases.count(
                                            jobs.get(0).getAsJsonArray("order").size(), "node") + ".");
                    if (writesFormula) {
                        try (Writer out = Files.newBufferedWriter(folder.formulaFile())) {
                            Cnf.of(question.problem).writeCubes(out, most);
                        }
                    }
                    return Exit.LAYOUT;
                })
                .code();
    }
}
