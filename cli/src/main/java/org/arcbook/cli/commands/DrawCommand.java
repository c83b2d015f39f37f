package org.arcbook.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.arcbook.cli.jobs.ColumnOptions;
import org.arcbook.cli.jobs.ProblemOptions;
import org.arcbook.cli.jobs.ProblemSource;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.jobs.SearchOptions;
import org.arcbook.cli.output.Delivery;
import org.arcbook.cli.output.OutputPlan;
import org.arcbook.cli.output.PictureOptions;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.style.Look;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws each network as an arc diagram. */
@Command(
        name = "draw",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Draws an arc diagram with few crossings.",
            "With no flags, it keeps the groups together that the file's colors or columns show. A COLUMN is a node"
                    + " column's id or title, or id, label or degree. The exit code is 0 even if crossings remain."
        })
public final class DrawCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Runner runner;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "GEXF, GraphML, GML, DOT, Pajek, CSV, a Gephi project and more. - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private Delivery delivery;

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(names = "--no-rules", description = "Leave out the rules of the graph file.")
    private boolean noRules;

    @Mixin
    private SearchOptions search = new SearchOptions();

    public DrawCommand(Terminal terminal, Runner runner) {
        this.terminal = terminal;
        this.runner = runner;
        delivery = new Delivery(terminal);
    }

    @Override
    public Integer call() {
        if (!delivery.writesFiles() && !delivery.printsJson()) {
            terminal.note("Name the picture, as in -o arcs.svg. See 'arcbook draw --help'.");
            return Exit.USAGE.code();
        }
        columns.startWith(picture.look().with(Look.Option.ARC_DIAGRAM, true));
        ProblemSource source = new ProblemSource(files, new ProblemOptions(columns, search, noRules));
        delivery.restrict(source, null);
        return runner.runAll(source, delivery.printsJson(), jobs -> {
                    OutputPlan plan = delivery.plan(null, jobs, source.named());
                    return question -> delivery.deliver(runner.solve(question), plan);
                })
                .code();
    }
}
