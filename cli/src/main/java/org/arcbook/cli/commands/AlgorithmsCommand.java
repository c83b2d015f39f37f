package org.arcbook.cli.commands;

import java.util.List;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.solver.api.Algorithm;
import org.arcbook.solver.api.Solver;
import picocli.CommandLine.Command;

/** Names the algorithms that a problem can ask for. */
@Command(name = "algorithms", description = "Lists the algorithms that a problem can name.")
public final class AlgorithmsCommand implements Runnable {
    private final Terminal terminal;

    public AlgorithmsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<Algorithm> algorithms = Solver.algorithms();
        int width = algorithms.stream()
                .mapToInt(algorithm -> algorithm.name().length())
                .max()
                .orElse(0);
        for (Algorithm algorithm : algorithms) {
            terminal.out()
                    .println(algorithm.name()
                            + " ".repeat(width + 2 - algorithm.name().length())
                            + algorithm.description());
        }
    }
}
