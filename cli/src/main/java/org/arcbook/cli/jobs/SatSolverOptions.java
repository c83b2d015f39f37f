package org.arcbook.cli.jobs;

import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.solver.api.Problem;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a program to run. No field of a problem stands for them, so that a file cannot start one. */
public final class SatSolverOptions {
    @Option(
            names = "--sat-solver",
            paramLabel = "PROGRAM",
            description = "An installed DIMACS solver, such as cadical or kissat, in place of the built-in one.")
    private @Nullable String program;

    @Option(
            names = "--sat-option",
            paramLabel = "ARG",
            description = "An argument for that solver, as in --sat-option=--unsat. May be repeated.")
    private List<String> arguments = new ArrayList<>();

    /** Empty for the built-in solver. Throws if the program is missing, before any graph is read. */
    public List<String> command() {
        List<String> command = new ArrayList<>(arguments);
        if (program != null) {
            command.add(0, program);
            Problem.of(new Pseudograph<>(FileEdge.class)).satSolver(command);
        } else if (!command.isEmpty()) {
            throw new IllegalArgumentException("--sat-option needs --sat-solver.");
        }
        return command;
    }
}
