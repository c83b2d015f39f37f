package org.arcbook.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.StandardOutput;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.solver.api.Cnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a problem's formula for a SAT solver elsewhere. */
@Command(
        name = "export-cnf",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Prints a DIMACS formula that is satisfiable exactly if the graph fits on the given pages. 'arcbook solve --model' reads a solver's answer back.")
public final class ExportCnfCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Mixin
    private ProblemSource source = new ProblemSource();

    @Option(names = "--no-symmetry-breaking", description = "Make every layout a model, not only some of each kind.")
    private boolean keepsSymmetry;

    public ExportCnfCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
    }

    @Override
    public Integer call() throws IOException {
        if (source.count() != 1) {
            terminal.note("Name one graph file or a --problem. See 'arcbook export-cnf --help'.");
            return Exit.USAGE.code();
        }
        source.requireOneGraph("");
        List<Cnf<String, FileEdge>> formulas = new ArrayList<>();
        Exit exit = runner.runAll(source, false, jobs -> question -> {
            formulas.add(Cnf.of(question.problem));
            return Exit.LAYOUT;
        });
        // Outside the runner, which would hold back Ctrl-C until the last clause.
        for (Cnf<String, FileEdge> formula : formulas) {
            formula.write(new CheckedOutput(), !keepsSymmetry);
        }
        return exit.code();
    }

    /** Standard output would swallow a full disk or a closed pipe. */
    private final class CheckedOutput extends Writer {
        @Override
        public void write(char[] text, int from, int length) throws IOException {
            terminal.out().write(text, from, length);
            flush();
        }

        @Override
        public void flush() throws IOException {
            if (terminal.out().checkError()) {
                throw new IOException(StandardOutput.complaintAbout(terminal.out()));
            }
        }

        @Override
        public void close() {}
    }
}
