package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class PartialLayoutTest {
    /** A valid layout of some old nodes, and a few new nodes and edges. */
    private static final class Grown {
        final Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        final Map<Integer, Integer> assigned = new HashMap<>();
        final Book book;
        final int[] order;
        final int nodes;

        Grown(SplittableRandom random, int old, int added, int newEdges, int reach) {
            book = Samples.book(random, 3);
            nodes = old + added;
            int[] name = Permutations.random(nodes, random);
            order = Arrays.copyOf(name, old);
            IntStream.range(0, nodes).forEach(graph::addVertex);
            List<int[]> spans = new ArrayList<>();
            for (int tries = random.nextInt(2, 12) * old; tries > 0; tries--) {
                int left = random.nextInt(old);
                int[] span = {left, left + random.nextInt(1, reach), random.nextInt(book.size())};
                if (span[1] < old
                        && !joined(name[span[0]], name[span[1]])
                        && spans.stream()
                                .noneMatch(s -> s[2] == span[2]
                                        && BruteForce.conflict(book.kind(s[2]), s[0], s[1], span[0], span[1]))) {
                    spans.add(span);
                    assigned.put(add(name[span[0]], name[span[1]]), span[2] + 1);
                }
            }
            int centre = random.nextInt(old);
            for (int i = 0; i < newEdges; i++) {
                int near = name[Math.floorMod(centre + random.nextInt(reach), old)];
                int u = random.nextInt(8) == 0 ? name[centre] : name[old + random.nextInt(added)];
                int v = random.nextInt(4) == 0 ? name[old + random.nextInt(added)] : near;
                if (u != v && !joined(u, v) && u != name[centre] && random.nextInt(12) == 0) {
                    assigned.put(add(u, v), 1 + random.nextInt(book.size()));
                } else if (u != v && !joined(u, v)) {
                    add(u, v);
                }
            }
        }

        boolean joined(int u, int v) {
            return graph.containsEdge(u, v) || graph.containsEdge(v, u);
        }

        int add(int u, int v) {
            graph.addEdge(u, v, graph.edgeSet().size());
            return graph.edgeSet().size() - 1;
        }

        boolean isOld(int edge) {
            return assigned.containsKey(edge)
                    && IntStream.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge))
                            .allMatch(v -> Arrays.stream(order).anyMatch(old -> old == v));
        }

        Problem.Builder<Integer, Integer> problem(Predicate<Integer> kept) {
            Graph<Integer, Integer> some = new AsSubgraph<>(
                    graph, null, graph.edgeSet().stream().filter(kept).collect(Collectors.toSet()));
            Problem.Builder<Integer, Integer> problem = Problem.of(some)
                    .pages(Page.listOf(List.of(), PageShape.ANY, book))
                    .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                    .threads(1)
                    .timeLimit(Duration.ofMinutes(1));
            some.edgeSet().stream()
                    .filter(assigned::containsKey)
                    .forEach(edge -> problem.assign(edge, assigned.get(edge)));
            return problem;
        }

        boolean fitsByBruteForce(Predicate<Integer> kept) {
            IntGraph whole = Samples.asIntGraph(graph);
            int[] edges = Permutations.sort(
                    graph.edgeSet().stream()
                            .filter(kept)
                            .mapToInt(Integer::intValue)
                            .toArray(),
                    e -> assigned.containsKey(e) ? 0 : 1);
            return BruteForce.anyPositions(
                    nodes, order, position -> colour(whole, position, edges, new int[edges.length], 0));
        }

        private boolean colour(IntGraph whole, int[] position, int[] edges, int[] page, int i) {
            for (int p = 0; i < edges.length && p < book.size(); p++) {
                page[i] = p;
                if (assigned.getOrDefault(edges[i], p + 1) == p + 1
                        && IntStream.range(0, i)
                                .noneMatch(j -> page[j] == page[i]
                                        && BruteForce.conflict(book.kind(page[i]), whole, position, edges[i], edges[j]))
                        && colour(whole, position, edges, page, i + 1)) {
                    return true;
                }
            }
            return i == edges.length;
        }
    }

    @Property(tries = 400, seed = "1")
    void decidesAndBlamesAsBruteForceDoes(@Seeded SplittableRandom random) {
        Grown grown = new Grown(random, random.nextInt(6, 13), random.nextInt(1, 3), random.nextInt(3, 9), 9);
        boolean fits = grown.fitsByBruteForce(edge -> true);
        Samples.coverBothAnswers(fits, 25);

        Result<Integer, Integer> result =
                Solver.solve(grown.problem(edge -> true).build());

        assertThat(result.status()).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        List<Integer> blamed = result.obstruction();
        if (!fits) {
            assertThat(grown.fitsByBruteForce(edge -> grown.isOld(edge) || blamed.contains(edge)))
                    .isFalse();
        }
        for (Integer spared : blamed) {
            assertThat(grown.fitsByBruteForce(
                            edge -> grown.isOld(edge) || (blamed.contains(edge) && !edge.equals(spared))))
                    .isTrue();
        }
    }

    /** Beyond brute force, where the contraction removes most nodes: the plain formulation is the judge. */
    @Property(tries = 200, seed = "2")
    void theContractionAgreesWithSatAlone(@Seeded SplittableRandom random) {
        Grown grown = new Grown(random, 50, random.nextInt(2, 6), random.nextInt(3, 9), random.nextBoolean() ? 12 : 40);
        Status plain = Solver.solve(grown.problem(edge -> true).algorithm("sat").build())
                .status();
        Samples.coverBothAnswers(plain == Status.FEASIBLE, 25);

        assertThat(Solver.solve(grown.problem(edge -> true).build()).status()).isEqualTo(plain);
    }

    @Property(tries = 40, seed = "3")
    void addsAsFewPagesAsSatAlone(@Seeded SplittableRandom random) {
        Grown grown = new Grown(random, 210, random.nextInt(1, 4), random.nextInt(2, 7), 40);
        Goal goal = List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES)
                .get(random.nextInt(3));
        Result<Integer, Integer> plain = Solver.solve(
                grown.problem(edge -> true).goal(goal).algorithm("sat").build());
        Samples.coverBothAnswers(plain.upperBound().orElse(0) > grown.book.size(), 15);

        Result<Integer, Integer> result =
                Solver.solve(grown.problem(edge -> true).goal(goal).build());

        assertThat(result.status()).isEqualTo(plain.status());
        assertThat(result.upperBound()).isEqualTo(plain.upperBound());
    }

    @Test
    void aConflictAmongOldEdgesIsNamedAndParametersAreReported() {
        Graph<Integer, Integer> graph = Samples.asJGraphT(new IntGraph(5, new int[] {0, 1, 4}, new int[] {2, 3, 0}));
        Problem.Builder<Integer, Integer> problem = Problem.of(graph)
                .stacks(2)
                .order(List.of(0, 1, 2, 3))
                .assign(0, 2)
                .assign(1, 2);

        Result<Integer, Integer> result = Solver.solve(problem.build());

        assertThat(result.obstruction()).containsExactly(0, 1);
        assertThat(result.reason())
                .isEqualTo("The partial layout already has a conflict: the edges (0, 2) and (1, 3) cross on page 2.");
        assertThat(result.parameters()).isEqualTo(Map.of("newNodes", 1L, "newEdges", 1L, "pageWidth", 2L, "pages", 2L));
        assertThat(Solver.solve(problem.goal(Goal.FEWEST_CONFLICTS).build()).upperBound())
                .hasValue(1);
    }

    @Test
    void aLoopKeepsItsAssignedPageUnderANamedAlgorithm() {
        Graph<Integer, Integer> graph = Samples.asJGraphT(new IntGraph(3, new int[] {0, 1}, new int[] {1, 2}));
        graph.addEdge(1, 1, 2);

        Result<Integer, Integer> result = Solver.solve(Problem.of(graph)
                .stacks(2)
                .order(List.of(0, 1, 2))
                .assign(0, 1)
                .assign(2, 2)
                .algorithm("extension-edges")
                .build());

        assertThat(result.layout().orElseThrow().pageOf(2)).isEqualTo(2);
    }
}
