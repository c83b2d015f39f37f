package org.arcbook.cli.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import picocli.CommandLine.Command;

@Command(name = "fixed-order", description = "Times the exact algorithms for a fixed order on large graphs.")
final class FixedOrderBenchmark extends Benchmark {
    private static final int PARAMETER = 4;
    private static final int MILLION = 1_000_000;

    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    void measure() {
        header("Algorithm", "Graph", "Nodes", "Edges", "Answer", "Wall s", "CPU s");
        for (int nodes : List.of(10_000, 100_000)) {
            time("fixed-vertex-cover", "vertex cover 4", Goal.FEWEST_STACKS, smallCover(nodes));
        }
        for (int nodes : List.of(10_000, 100_000)) {
            time("fixed-pathwidth", "pathwidth 4", Goal.FEWEST_STACKS, banded(nodes));
        }
        Graph<Integer, DefaultEdge> large = twoRandomStacks();
        time("fixed-two-pages", "two random stacks", Goal.FEWEST_STACKS, large);
        time("fixed-queues", "two random stacks", Goal.FEWEST_QUEUES, large);
    }

    private void time(String algorithm, String name, Goal goal, Graph<Integer, DefaultEdge> graph) {
        TimedRange effort = TimedRange.toSolve(Problem.of(graph)
                .order(List.copyOf(graph.vertexSet()))
                .goal(goal)
                .algorithm(algorithm)
                .threads(1)
                .timeLimit(seconds(60))
                .build());
        row(
                algorithm,
                name,
                String.format("%,d", graph.vertexSet().size()),
                String.format("%,d", graph.edgeSet().size()),
                effort.answer.words(goal),
                String.format("%.2f", effort.wall),
                String.format("%.2f", effort.cpu));
    }

    private static Graph<Integer, DefaultEdge> nodes(int count) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        IntStream.range(0, count).forEach(graph::addVertex);
        return graph;
    }

    /** Four evenly spread nodes, each joined to every other node with probability 1/2. */
    private Graph<Integer, DefaultEdge> smallCover(int count) {
        Graph<Integer, DefaultEdge> graph = nodes(count);
        for (int i = 1; i <= PARAMETER; i++) {
            int hub = i * (count / (PARAMETER + 1));
            IntStream.range(0, count)
                    .filter(node -> node != hub && random.nextBoolean())
                    .forEach(node -> graph.addEdge(hub, node));
        }
        return graph;
    }

    /** Each node joined to each of the four before it with probability 1/2. */
    private Graph<Integer, DefaultEdge> banded(int count) {
        Graph<Integer, DefaultEdge> graph = nodes(count);
        for (int node = 0; node < count; node++) {
            for (int other = Math.max(0, node - PARAMETER); other < node; other++) {
                if (random.nextBoolean()) {
                    graph.addEdge(other, node);
                }
            }
        }
        return graph;
    }

    /** Two sweeps that open and close edges at random, with a million edges in all. */
    private Graph<Integer, DefaultEdge> twoRandomStacks() {
        Graph<Integer, DefaultEdge> graph = nodes(MILLION / 2 + 1);
        for (int page = 0; page < 2; page++) {
            Deque<Integer> open = new ArrayDeque<>();
            for (int node = 0; node <= MILLION / 2; node++) {
                while (!open.isEmpty() && (node == MILLION / 2 || random.nextBoolean())) {
                    graph.addEdge(open.pop(), node);
                }
                open.push(node);
            }
        }
        return graph;
    }
}
