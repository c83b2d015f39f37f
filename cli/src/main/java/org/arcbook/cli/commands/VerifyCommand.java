package org.arcbook.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.arcbook.cli.batch.BatchProofs;
import org.arcbook.cli.jobs.FileOptions;
import org.arcbook.cli.output.OutputPlan;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Failure;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.text.Phrases;
import org.arcbook.verifier.Rejection;
import org.arcbook.verifier.Verifier;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads graphs, and hands each with its proof to the verifier. */
@Command(
        name = "verify",
        customSynopsis = {"arcbook verify GRAPH... FILE", "       arcbook verify JOBS.jsonl FOLDER"},
        description = "Checks the evidence that 'solve --proof' or 'batch --proofs' wrote, and prints what it proves.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:every proof holds",
            "1:a proof fails, or a file cannot be read",
            "2:bad flags",
            "70:out of memory, or a fault in Arcbook"
        })
public final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;
    private Exit exit = Exit.LAYOUT;
    private int held;
    private int failed;

    @Parameters(
            arity = "2..*",
            paramLabel = "GRAPH... FILE",
            hideParamSyntax = true,
            description = "The graphs, and last the proof. {name} stands for the graph file's name.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "TABLE", description = "The table of nodes that the graph was solved with.")
    private @Nullable Path nodeTable;

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    public VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String proof = files.get(files.size() - 1);
        boolean several = proof.contains("{name}");
        if (!several && files.size() > 2) {
            terminal.note("With several graphs, put {name} in the name of the proof. See 'arcbook verify --help'.");
            return Exit.USAGE.code();
        }
        if (!several && Files.isDirectory(Path.of(proof)) && files.get(0).endsWith(".jsonl")) {
            BatchProofs.of(Path.of(files.get(0)), Path.of(proof))
                    .forEach((file, line) -> attempt(file, () -> {
                        StatedProblem problem = line.get();
                        verifyAll(problem.graph(), problem.reading(), file.toString(), false);
                    }));
        } else {
            files.subList(0, files.size() - 1)
                    .forEach(graph ->
                            attempt(null, () -> verifyAll(Path.of(graph), fileOptions.reading(), proof, several)));
        }
        if (held + failed != 1) {
            terminal.out().println("Verified " + held + " of " + Phrases.count(held + failed, "proof") + ".");
        }
        return exit.code();
    }

    private void verifyAll(Path file, ReadingOptions reading, String proof, boolean several) throws IOException {
        try (GraphsInFile graphs = GraphsInFile.open(file, reading)) {
            StoredGraph graph =
                    several ? graphs.next() : graphs.only("For all of them, put {name} in the name of the proof.");
            for (; graph != null; graph = several ? graphs.next() : null) {
                StoredGraph one = graph;
                Path named = graph.number() == 0 ? file : Path.of(file + "#" + graph.number());
                Path target = several ? OutputPlan.named(proof, named) : Path.of(proof);
                attempt(target, () -> verify(one, named, target));
            }
        }
    }

    private void verify(StoredGraph stored, Path named, Path proof) throws IOException {
        GraphFile file = (nodeTable == null ? stored : stored.withNodeTable(nodeTable)).read();
        file.warnings().forEach(warning -> terminal.note("warning: " + named + ": " + warning));
        if (!Files.isRegularFile(proof)) {
            throw new IOException(Files.exists(proof) ? "It is not an ordinary file." : "There is no such file.");
        }
        Graph<String, String> graph = file.graph();
        List<String> lines = Verifier.verify(
                graph.vertexSet(),
                graph.edgeSet().stream()
                        .map(edge -> List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                        .collect(Collectors.toList()),
                proof);
        terminal.out().println(Text.oneLine(named + ": " + proof + " holds."));
        lines.forEach(line -> terminal.out().println("  " + Text.oneLine(line)));
        held++;
    }

    private interface Check {
        void run() throws IOException;
    }

    /** One proof that fails does not stop the others. */
    private void attempt(@Nullable Path proof, Check check) {
        try {
            check.run();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Failure failure = new Failure(e instanceof Rejection ? new IOException(e.getMessage(), e) : e);
            terminal.note((proof == null ? "" : proof + " is not verified. ") + failure.message());
            exit = exit.worse(failure.exit());
            failed++;
        }
    }
}
