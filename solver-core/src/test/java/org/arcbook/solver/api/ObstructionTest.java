package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.graphs.NamedGraph;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class ObstructionTest {
    private static Status statusOf(Graph<Integer, Integer> graph, Collection<Integer> edges, Book book) {
        Graph<Integer, Integer> some = new Pseudograph<>(null, null, false);
        edges.forEach(edge -> Graphs.addEdgeWithVertices(some, graph, edge));
        return Solver.solve(Problem.of(some)
                        .pages(Page.listOf(List.of(), PageShape.ANY, book))
                        .timeLimit(Duration.ofMinutes(1))
                        .build())
                .status();
    }

    @Property(tries = 200, seed = "1")
    void anObstructionAloneDoesNotFit(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 7);
        Book book = Samples.book(random, 2);

        Result<Integer, Integer> result = Solver.solve(Problem.of(Samples.asJGraphT(graph))
                .pages(Page.listOf(List.of(), PageShape.ANY, book))
                .shrinkFor(Duration.ofSeconds(random.nextInt(2) * 9L))
                .build());

        int[] edges = result.obstruction().stream().mapToInt(Integer::intValue).toArray();
        Samples.coverBothAnswers(edges.length > 0, 25);
        assertThat(BruteForce.fits(
                        Subgraph.ofEdges(graph, List.of(edges)).get(0).graph(), book))
                .isEqualTo(result.status() == Status.FEASIBLE);
    }

    @Test
    void twoStacksFailOnAKuratowskiSubgraph() {
        Graph<Integer, DefaultEdge> petersen = NamedGraph.petersen();
        List<DefaultEdge> edges =
                Solver.solve(Problem.of(petersen).stacks(2).build()).obstruction();

        Map<Integer, Long> degrees = edges.stream()
                .flatMap(edge -> Stream.of(petersen.getEdgeSource(edge), petersen.getEdgeTarget(edge)))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));

        assertThat(degrees.values())
                .containsOnly(2L, 3L)
                .filteredOn(degree -> degree == 3)
                .hasSize(6);
    }

    @Test
    void aLargeGraphIsRefutedByASmallPartThatShrinksUntilEveryEdgeIsNeeded() {
        Graph<Integer, Integer> graph = Samples.asJGraphT(Samples.asIntGraph(Families.planarThreeTree(3_000, 1)));
        Duration plenty = Duration.ofMinutes(2);

        Result<Integer, Integer> result = Solver.solve(Problem.of(graph)
                .stacks(2)
                .threads(1)
                .timeLimit(plenty)
                .shrinkFor(plenty)
                .build());

        List<Integer> edges = result.obstruction();
        assertThat(edges).hasSizeBetween(9, 100);
        assertThat(statusOf(graph, edges, Book.of(2, 0))).isEqualTo(Status.INFEASIBLE);
        assertThat(statusOf(graph, edges.subList(1, edges.size()), Book.of(2, 0)))
                .isEqualTo(Status.FEASIBLE);
    }
}
