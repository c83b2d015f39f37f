package org.arcbook.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.LogManager;
import org.arcbook.cli.batch.BatchCommand;
import org.arcbook.cli.bench.BenchCommand;
import org.arcbook.cli.commands.AlgorithmsCommand;
import org.arcbook.cli.commands.DrawCommand;
import org.arcbook.cli.commands.ExportCnfCommand;
import org.arcbook.cli.commands.GuiCommand;
import org.arcbook.cli.commands.ListCommand;
import org.arcbook.cli.commands.SolveCommand;
import org.arcbook.cli.commands.VerifyCommand;
import org.arcbook.cli.cubes.JoinCommand;
import org.arcbook.cli.cubes.SplitCommand;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Failure;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.StandardOutput;
import org.arcbook.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(
        name = "arcbook",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        description = "Lays out graphs on stack, queue, rique and deque pages.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Gephi's importers and exporters change case and format numbers in the default locale.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        LogManager.getLogManager().reset();
        Terminal terminal = new Terminal(new StandardOutput(), utf8(FileDescriptor.err), Terminal.isInteractive());
        // Only results may reach standard output, whatever a library prints.
        System.setOut(System.err);
        Interruption interruption = new Interruption();
        interruption.listen();
        int code = run(args, terminal, interruption);
        // Gephi leaves threads behind that would keep the process alive.
        System.exit(interruption.isRequested() ? Exit.INTERRUPTED.code() : code);
    }

    static int run(String[] args, Terminal terminal, Interruption interruption) {
        Runner runner = new Runner(terminal, interruption);
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new DrawCommand(terminal, runner))
                .addSubcommand(new SolveCommand(terminal, runner))
                .addSubcommand(new BatchCommand(terminal, runner))
                .addSubcommand(new VerifyCommand(terminal))
                .addSubcommand(new ListCommand(terminal, runner))
                .addSubcommand(new ExportCnfCommand(terminal, runner))
                .addSubcommand(new SplitCommand(terminal, runner))
                .addSubcommand(new JoinCommand(terminal, runner))
                .addSubcommand(new AlgorithmsCommand(terminal))
                .addSubcommand(new GuiCommand(terminal));
        // Reading the benchmarks' flags would slow the start of every other command.
        if (args.length == 0 || !commands.getSubcommands().containsKey(args[0])) {
            commands.addSubcommand(new BenchCommand());
        }
        commands.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((fault, unused) -> {
                    terminal.note(String.valueOf(fault.getMessage()).replaceFirst("\\.?$", ".") + " See '"
                            + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return Exit.USAGE.code();
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    Failure failure = new Failure(fault);
                    terminal.note(failure.message());
                    return failure.exit().code();
                });
        String version =
                "arcbook " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        commands.getCommandSpec().version(version);
        commands.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        if (args.length == 0) {
            commands.usage(terminal.err());
            return Exit.USAGE.code();
        }
        int code = commands.execute(args);
        return code == Exit.LAYOUT.code() && terminal.hasLostOutput() ? Exit.BAD_INPUT.code() : code;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)), true);
    }
}
