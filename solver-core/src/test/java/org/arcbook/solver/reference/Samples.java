package org.arcbook.solver.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.statistics.Statistics;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** Small random graphs, books and orders. */
public final class Samples {
    private Samples() {}

    /** A simple graph of any density; one in four is bipartite, and so rich in twins. */
    public static IntGraph graph(SplittableRandom random, int minNodes, int maxNodes) {
        int n = random.nextInt(minNodes, maxNodes + 1);
        boolean bipartite = random.nextInt(4) == 0;
        double density = random.nextDouble(bipartite ? 0.7 : 0.25, 1.05);
        return graph(random, n, (u, v) -> (!bipartite || u % 2 != v % 2) && random.nextDouble() < density);
    }

    /** A graph that some permutation, other than the identity, maps to itself. */
    public static IntGraph symmetricGraph(SplittableRandom random, int nodes) {
        int cycle = random.nextInt(2, nodes + 1);
        int moved = nodes - nodes % cycle;
        IntUnaryOperator image = v -> v >= moved ? v : v - v % cycle + (v + 1) % cycle;
        double density = random.nextDouble(0.3, 0.9);
        Map<Set<Integer>, Boolean> joined = new HashMap<>();
        return graph(random, nodes, (u, v) -> {
            boolean choice = joined.getOrDefault(Set.of(u, v), random.nextDouble() < density);
            for (int a = u, b = v; joined.put(Set.of(a, b), choice) == null; a = image.applyAsInt(a)) {
                b = image.applyAsInt(b);
            }
            return choice;
        });
    }

    /** The pairs that pass the test, under shuffled names. */
    public static IntGraph graph(SplittableRandom random, int nodes, BiPredicate<Integer, Integer> joined) {
        int[] name = Permutations.random(nodes, random);
        IntGraph.Builder graph = new IntGraph.Builder(nodes);
        for (int v = 0; v < nodes; v++) {
            for (int u = 0; u < v; u++) {
                if (joined.test(u, v)) {
                    graph.add(name[u], name[v]);
                }
            }
        }
        return graph.build();
    }

    /** From 1 to the given number of pages, with the kinds in any sequence. */
    public static Book book(SplittableRandom random, int maxPages) {
        Kind[] kinds = new Kind[random.nextInt(1, maxPages + 1)];
        Arrays.setAll(kinds, p -> random.nextBoolean() ? Kind.STACK : Kind.QUEUE);
        return new Book(kinds);
    }

    /** No node, some nodes or all nodes, in a random order. */
    public static int[] fixedOrder(SplittableRandom random, int nodes) {
        int[] sizes = {0, 0, nodes, random.nextInt(nodes + 1)};
        return Arrays.copyOf(Permutations.random(nodes, random), sizes[random.nextInt(sizes.length)]);
    }

    /** Any order and any pages. */
    public static IntLayout layout(SplittableRandom random, IntGraph graph, Book book) {
        int[] pages = random.ints(graph.edgeCount(), 0, book.size()).toArray();
        return new IntLayout(book, Permutations.random(graph.nodeCount(), random), pages);
    }

    /** The same graph for the API, with each edge named by its number. */
    public static Graph<Integer, Integer> asJGraphT(IntGraph graph) {
        Graph<Integer, Integer> copy = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, graph.nodeCount()).forEach(copy::addVertex);
        IntStream.range(0, graph.edgeCount()).forEach(e -> copy.addEdge(graph.source(e), graph.target(e), e));
        return copy;
    }

    public static <E> IntGraph asIntGraph(Graph<Integer, E> graph) {
        IntGraph.Builder copy = new IntGraph.Builder(graph.vertexSet().size());
        graph.edgeSet().forEach(e -> copy.add(graph.getEdgeSource(e), graph.getEdgeTarget(e)));
        return copy.build();
    }

    /** Fails the property unless each answer makes up at least this share of its tries. */
    public static void coverBothAnswers(boolean answer, double percent) {
        Statistics.label("answer").collect(answer).coverage(coverage -> {
            coverage.check(true).percentage(share -> share >= percent);
            coverage.check(false).percentage(share -> share >= percent);
        });
    }
}
