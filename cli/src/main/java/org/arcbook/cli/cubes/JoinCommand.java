package org.arcbook.cli.cubes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.results.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes one answer of the results of a split problem. */
@Command(
        name = "join",
        sortOptions = false,
        description = "Says what the results of the jobs from 'arcbook split' prove, and lists the open jobs.")
public final class JoinCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "What 'split' wrote.")
    private Path from = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "RESULTS.jsonl",
            description = "What 'batch' wrote, in any order.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print a result in JSON.")
    private boolean json;

    public JoinCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() throws IOException {
        CubeFolder folder = new CubeFolder(from);
        return folder.open(runner, terminal, (question, jobs) -> {
                    CubeResults results = new CubeResults(question, jobs);
                    for (Path file : files) {
                        results.read(file);
                    }
                    terminal.out().println(json ? ResultJson.line(results.json()) : results.reason());
                    if (results.exit() == Exit.UNKNOWN) {
                        CubeFolder.write(results.openJobs(), folder.openJobsFile());
                        terminal.note("The open jobs are in " + folder.openJobsFile() + ".");
                    }
                    return results.exit();
                })
                .code();
    }
}
