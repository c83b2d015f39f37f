package org.arcbook.solver.finishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.api.Solver;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class FullestPagesTest {
    private static Graph<Integer, List<Integer>> graph(int nodes, List<List<Integer>> edges) {
        Graph<Integer, List<Integer>> graph = new SimpleGraph<>(null, null, false);
        IntStream.range(0, nodes).forEach(graph::addVertex);
        edges.forEach(edge -> graph.addEdge(edge.get(0), edge.get(1), edge));
        return graph;
    }

    private static Problem.Builder<Integer, List<Integer>> inOrder(Graph<Integer, List<Integer>> graph) {
        return Problem.of(graph)
                .rule(Rule.requireOrder(List.copyOf(graph.vertexSet())))
                .threads(1);
    }

    /** Either a matching, as in RNA, or edges that share ends. */
    private static Graph<Integer, List<Integer>> sample(Random random) {
        int edges = 4 + random.nextInt(9);
        int nodes = random.nextBoolean() ? 2 * edges : 7 + random.nextInt(5);
        List<Integer> ends =
                IntStream.range(0, 2 * edges).map(i -> i % nodes).boxed().collect(Collectors.toList());
        Collections.shuffle(ends, random);
        return graph(
                nodes,
                IntStream.range(0, edges)
                        .mapToObj(e ->
                                ends.subList(2 * e, 2 * e + 2).stream().sorted().collect(Collectors.toList()))
                        .filter(edge -> !edge.get(0).equals(edge.get(1)))
                        .collect(Collectors.toList()));
    }

    private static boolean cross(List<Integer> a, List<Integer> b) {
        return a.get(0) < b.get(0) && b.get(0) < a.get(1) && a.get(1) < b.get(1);
    }

    /** For each edge, those that it crosses, as bits. */
    private static int[] crossings(List<List<Integer>> edges) {
        return edges.stream()
                .mapToInt(edge -> IntStream.range(0, edges.size())
                        .map(i -> cross(edge, edges.get(i)) || cross(edges.get(i), edge) ? 1 << i : 0)
                        .sum())
                .toArray();
    }

    /** Tries every assignment that could beat the best so far. A page is a set of bits. */
    private static int mostOnFirst(int[] crossed, int[] pages, int edge, int best) {
        if (Integer.bitCount(pages[0]) + crossed.length - edge <= best) {
            return best;
        }
        if (edge == crossed.length) {
            return Integer.bitCount(pages[0]);
        }
        int most = best;
        for (int page = 0; page < pages.length && (page < 2 || pages[page - 1] != 0); page++) {
            if ((pages[page] & crossed[edge]) == 0) {
                pages[page] ^= 1 << edge;
                most = mostOnFirst(crossed, pages, edge + 1, most);
                pages[page] ^= 1 << edge;
            }
        }
        return most;
    }

    @Test
    void theFirstPageIsAsFullAsBruteForceMakesIt() {
        Random random = new Random(17);
        int heldBackOnThreeOrMore = 0;
        for (int round = 0; round < 8000; round++) {
            Graph<Integer, List<Integer>> graph = sample(random);
            int[] crossed = crossings(List.copyOf(graph.edgeSet()));
            int pages = 0;
            int most = -1;
            while (most < 0) {
                most = mostOnFirst(crossed, new int[++pages], 0, -1);
            }
            // These are rare, and the only ones for which a largest nested set is not the answer.
            boolean heldBack = pages > 2 && mostOnFirst(crossed, new int[pages + 1], 0, most) > most;
            heldBackOnThreeOrMore += heldBack ? 1 : 0;
            if (heldBack || round % 40 == 0) {
                assertThat(onFirst(inOrder(graph).goal(Goal.FEWEST_STACKS)))
                        .as("%s", graph.edgeSet())
                        .isEqualTo(most);
            }
        }
        assertThat(heldBackOnThreeOrMore).isGreaterThan(30);
    }

    /** A path of crossings with a helix of three at each end: two pages must part the helices. */
    private static Graph<Integer, List<Integer>> twoHelices() {
        List<List<Integer>> edges = new ArrayList<>(List.of(List.of(3, 8), List.of(7, 12)));
        for (int i = 0; i < 3; i++) {
            edges.add(List.of(i, 6 - i));
            edges.add(List.of(9 + i, 15 - i));
        }
        return graph(16, edges);
    }

    private static int onFirst(Problem.Builder<Integer, List<Integer>> problem) {
        return Solver.solve(problem.build()).layout().orElseThrow().edgesOn(1).size();
    }

    @Test
    void aFullerFirstPageNeverCostsAPageButUsesOneThatIsGiven() {
        assertThat(onFirst(inOrder(twoHelices()).goal(Goal.FEWEST_STACKS))).isEqualTo(4);
        assertThat(onFirst(inOrder(twoHelices()).stacks(3))).isEqualTo(6);
    }

    @Test
    void anAssignedEdgeKeepsItsPage() {
        assertThat(onFirst(inOrder(twoHelices()).stacks(3).assign(List.of(3, 8), 1)))
                .isLessThan(6);
    }
}
