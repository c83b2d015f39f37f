package org.arcbook.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A checkout's launcher starts the application itself, so this runs only from the archive, which lacks it. */
@Command(name = "gui", description = "Opens the Arcbook application (from a source checkout).")
public final class GuiCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Graph files or a .gephi project.")
    List<String> files = new ArrayList<>();

    private final Terminal terminal;

    public GuiCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.note(
                "This archive has no windows. Install the plugin in Gephi, or run './arcbook gui' in a checkout.");
        return Exit.USAGE.code();
    }
}
