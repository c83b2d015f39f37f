package org.arcbook.cli.bench;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.text.TextFile;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.jgrapht.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "folder",
        sortOptions = false,
        description = "Proves the stack or queue number of every graph in a folder.")
final class FolderBenchmark extends Benchmark {
    private static final int LIMIT_GROWTH = 4;

    @Parameters(paramLabel = "DIR", description = "A folder of graph files.")
    private Path folder = Path.of("");

    @Option(names = "--minimize", paramLabel = "WHAT", required = true, description = "stacks or queues.")
    private String minimize = "";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Graphs solved at once. Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--first-limit",
            paramLabel = "SECONDS",
            description = "Each graph's time in the first round. Default: 0.1.")
    private double firstLimit = 0.1;

    @Option(names = "--budget", paramLabel = "SECONDS", description = "The time for all, with reading. Default: 300.")
    private double budget = 300;

    /** A graph, and what all rounds so far have shown. */
    private static final class Entry {
        final String name;
        final Graph<String, String> graph;
        Range known = Range.OPEN;

        Entry(Path file) throws IOException {
            name = String.valueOf(file.getFileName());
            graph = GraphFile.read(file).graph();
        }
    }

    @Override
    void measure() throws IOException, InterruptedException, ExecutionException {
        require(List.of("stacks", "queues").contains(minimize), "--minimize must be stacks or queues.");
        require(threads >= 1 && firstLimit > 0 && budget > 0, "--threads, --first-limit and --budget must be above 0.");
        Goal goal = ProblemJson.goal(new JsonPrimitive(minimize));
        long start = System.nanoTime();
        Duration cpuBefore = Timing.cpuSoFar();
        long end = start + seconds(budget).toNanos();
        List<Entry> all = read();
        header("After", "Limit for each, s", "Open", "Wall s so far", "CPU s so far");
        progress("reading", "", all.size(), start, cpuBefore);
        List<Entry> open = new ArrayList<>(all);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            double limit = firstLimit;
            for (int round = 1; !open.isEmpty() && System.nanoTime() - end < 0; round++) {
                for (Future<Range> done : pool.invokeAll(attempts(open, goal, round, seconds(limit), end))) {
                    done.get();
                }
                open.removeIf(entry -> entry.known.isSettled());
                progress("round " + round, String.format("%.2f", limit), open.size(), start, cpuBefore);
                limit *= LIMIT_GROWTH;
            }
        } finally {
            pool.shutdownNow();
        }
        Map<Long, Long> counts = all.stream()
                .filter(entry -> entry.known.isSettled())
                .collect(Collectors.groupingBy(entry -> entry.known.lower, TreeMap::new, Collectors.counting()));
        header("Fewest " + minimize, "Graphs");
        counts.forEach((pages, count) -> row(pages, String.format("%,d", count)));
        out().printf("%nProved: %,d of %,d graphs, %d at a time.%n", all.size() - open.size(), all.size(), threads);
        if (!open.isEmpty()) {
            header("Left open", "Range");
            open.forEach(entry -> row(entry.name, entry.known.words(goal)));
        }
    }

    private List<Entry> read() throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder.");
        }
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().collect(Collectors.toList())) {
                if (Files.isRegularFile(file) && GraphFile.EXTENSIONS.contains(TextFile.extension(file.toString()))) {
                    entries.add(new Entry(file));
                }
            }
        }
        if (entries.isEmpty()) {
            throw new IOException(folder + " holds no graph files.");
        }
        return entries;
    }

    /** Each round has its own seed, so that it does not begin by repeating the one before. */
    private static List<Callable<Range>> attempts(List<Entry> open, Goal goal, int round, Duration limit, long end) {
        List<Callable<Range>> attempts = new ArrayList<>();
        for (Entry entry : open) {
            attempts.add(() -> {
                long nanos = Math.min(limit.toNanos(), end - System.nanoTime());
                if (nanos > 0) {
                    Problem<String, String> problem = Problem.of(entry.graph)
                            .goal(goal)
                            .threads(1)
                            .seed(round)
                            .timeLimit(Duration.ofNanos(nanos))
                            .build();
                    entry.known = entry.known.and(Range.of(goal, Solver.solve(problem)));
                }
                if (entry.known.isContradictory()) {
                    throw new IllegalStateException("The bounds for " + entry.name + " contradict each other.");
                }
                return entry.known;
            });
        }
        return attempts;
    }

    private void progress(String step, String limit, int open, long start, Duration cpuBefore) {
        row(
                step,
                limit,
                String.format("%,d", open),
                String.format("%.1f", (System.nanoTime() - start) / 1e9),
                String.format("%.1f", Timing.cpuSoFar().minus(cpuBefore).toMillis() / 1e3));
    }
}
