package org.arcbook.cli.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.graphs.Families;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "scaling",
        sortOptions = false,
        description = "Measures time and memory on large graphs with known structure.")
final class ScalingBenchmark extends Benchmark {
    private static final int FEWEST_NODES = 9;
    private static final int HEAP_SAMPLES = 8;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            split = ",",
            defaultValue = "10000,100000",
            description = "The sizes. Default: ${DEFAULT-VALUE}.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Timed runs for each row. Default: 3.")
    private int runs = 3;

    @Option(
            names = {"-t", "--time-limit"},
            paramLabel = "SECONDS",
            description = "For each solve. Default: 60.")
    private double limit = 60;

    @Override
    void measure() throws InterruptedException, ExecutionException {
        require(
                runs >= 1 && limit > 0 && sizes.stream().allMatch(size -> size >= FEWEST_NODES),
                "--runs and --time-limit must be above 0, and --nodes " + FEWEST_NODES + " or more.");
        header("Graph", "Nodes", "Answer", "Wall ms", "CPU ms", "CPU growth", "Solver MB", "Memory growth");
        rows("Tree, 1 stack", 1, 0, Range.YES, size -> Families.randomTree(size, 1));
        rows("Tree, 1 queue", 0, 1, Range.YES, size -> Families.randomTree(size, 1));
        rows("Maximal outerplanar, 1 stack", 1, 0, Range.YES, size -> Families.maximalOuterplanar(size, 1));
        rows("2-tree, 2 stacks", 2, 0, Range.YES, size -> Families.twoTree(size, 1));
        rows("Planar 3-tree, 3 stacks", 3, 0, Range.YES, size -> Families.planarThreeTree(size, 1));
        rows("Grid, 1 queue", 0, 1, Range.YES, size -> Families.grid(side(size), side(size)));
        rows("Non-planar grid, 2 stacks", 2, 0, Range.NO, size -> crossedGrid(side(size)));
    }

    private static int side(int nodes) {
        return (int) Math.round(Math.sqrt(nodes));
    }

    /** Joining opposite corners leaves the graph sparse, and the cause of its non-planarity spread out. */
    private static Graph<Integer, DefaultEdge> crossedGrid(int side) {
        Graph<Integer, DefaultEdge> grid = Families.grid(side, side);
        grid.addEdge(0, side * side - 1, new DefaultEdge());
        grid.addEdge(side - 1, side * (side - 1), new DefaultEdge());
        return grid;
    }

    private void rows(String name, int stacks, int queues, Range truth, IntFunction<Graph<Integer, DefaultEdge>> family)
            throws InterruptedException, ExecutionException {
        double cpuBefore = 0;
        double bytesBefore = 0;
        for (int size : sizes) {
            Graph<Integer, DefaultEdge> graph = family.apply(size);
            Problem<?, ?> problem = Problem.of(graph)
                    .goal(Goal.DECIDE)
                    .stacks(stacks)
                    .queues(queues)
                    .threads(1)
                    .timeLimit(seconds(limit))
                    .build();
            // The untimed run warms up the compiler.
            TimedRange effort = TimedRange.toSolve(problem);
            if (effort.answer.and(truth).isContradictory()) {
                throw new IllegalStateException(name + " got the wrong answer.");
            }
            if (!effort.answer.isSettled()) {
                row(
                        name,
                        whole(graph.vertexSet().size()),
                        "open",
                        whole(effort.wall * 1e3),
                        whole(effort.cpu * 1e3),
                        "",
                        "",
                        "");
                return;
            }
            effort = median(problem);
            double bytes = mostLiveBytes(problem, (long) (effort.wall * 1e3 / HEAP_SAMPLES));
            row(
                    name,
                    whole(graph.vertexSet().size()),
                    effort.answer.words(Goal.DECIDE),
                    whole(effort.wall * 1e3),
                    whole(effort.cpu * 1e3),
                    growth(effort.cpu, cpuBefore),
                    String.format("%.1f", bytes / 1e6),
                    growth(bytes, bytesBefore));
            cpuBefore = effort.cpu;
            bytesBefore = bytes;
        }
    }

    private TimedRange median(Problem<?, ?> problem) {
        return IntStream.range(0, runs)
                .mapToObj(run -> TimedRange.toSolve(problem))
                .sorted(Comparator.comparingDouble(effort -> effort.cpu))
                .collect(Collectors.toList())
                .get(runs / 2);
    }

    /** Collects again and again during a solve of its own, since heap in use says more of the collector than of us. */
    private static long mostLiveBytes(Problem<?, ?> problem, long pauseMillis)
            throws InterruptedException, ExecutionException {
        long before = liveBytes();
        CompletableFuture<Result<?, ?>> solving = CompletableFuture.supplyAsync(() -> Solver.solve(problem));
        long most = before;
        do {
            Thread.sleep(Math.max(1, pauseMillis));
            most = Math.max(most, liveBytes());
        } while (!solving.isDone());
        solving.get();
        return most - before;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static String whole(double figure) {
        return String.format("%,.0f", figure);
    }

    private static String growth(double now, double before) {
        return before > 0 ? String.format("%.1f", now / before) : "";
    }
}
