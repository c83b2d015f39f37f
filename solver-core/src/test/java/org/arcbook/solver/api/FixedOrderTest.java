package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class FixedOrderTest {
    private static Problem.Builder<Integer, Integer> problem(IntGraph graph, int[] order) {
        return Problem.of(Samples.asJGraphT(graph))
                .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                .timeLimit(Duration.ofMinutes(1));
    }

    /** Short edges, so that the crossing graph has several components. */
    private static IntGraph banded(SplittableRandom random, int nodes) {
        IntGraph.Builder graph = new IntGraph.Builder(nodes);
        int band = random.nextInt(3, 9);
        double density = random.nextDouble(0.15, 0.5);
        for (int v = 0; v < nodes; v++) {
            for (int u = Math.max(0, v - band); u < v; u++) {
                if (random.nextDouble() < density) {
                    graph.add(u, v);
                }
            }
        }
        return graph.build();
    }

    @Property(tries = 400, seed = "1")
    void twoPagesAndRainbowsAgreeWithBruteForce(@Seeded SplittableRandom random) {
        IntGraph graph = banded(random, 12);
        int[] order = random.nextBoolean() ? Permutations.identity(12) : Permutations.random(12, random);
        Book book = random.nextBoolean() ? Book.of(random.nextInt(1, 3), 0) : Book.of(0, random.nextInt(1, 4));
        boolean fits = BruteForce.fits(graph, book, order);
        Samples.coverBothAnswers(fits, 25);

        Result<Integer, Integer> result = Solver.solve(problem(graph, order)
                .pages(Page.listOf(List.of(), PageShape.ANY, book))
                .algorithm(book.queues() == 0 ? "fixed-two-pages" : "fixed-queues")
                .build());

        assertThat(result.status()).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
    }

    @Property(tries = 200, seed = "2")
    void autoFindsTheFewestStacks(@Seeded SplittableRandom random) {
        IntGraph graph = banded(random, 15);
        int[] order = Permutations.identity(15);
        int fewest = IntStream.range(0, 9)
                .filter(stacks -> BruteForce.fits(graph, Book.of(stacks, 0), order))
                .findFirst()
                .orElseThrow();

        Result<Integer, Integer> result = Solver.solve(problem(graph, order).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.upperBound()).hasValue(fewest);
        assertThat(result.parameters().get("largestTwist")).isLessThanOrEqualTo(fewest);
        Samples.coverBothAnswers(fewest > 2, 15);
    }

    @Test
    void reportsTheParametersOfTheOrder() {
        IntGraph twist = new IntGraph(6, new int[] {0, 1, 2}, new int[] {3, 4, 5});

        Result<Integer, Integer> result =
                Solver.solve(problem(twist, Permutations.identity(6)).build());

        assertThat(result.parameters())
                .isEqualTo(Map.of("vertexCover", 3L, "pathwidth", 3L, "blocks", 2L, "largestTwist", 3L));
        assertThat(result.obstruction()).containsExactly(0, 1, 2);
    }

    @Test
    void anAlgorithmSaysWhyItDoesNotApply() {
        Algorithm twoPages = Solver.algorithms().stream()
                .filter(each -> each.name().equals("fixed-two-pages"))
                .findFirst()
                .orElseThrow();
        Problem.Builder<Integer, DefaultEdge> problem =
                Problem.of(Families.path(3)).stacks(2);

        assertThat(twoPages.objectionTo(problem.build())).contains("it needs a fixed order of all nodes");
        assertThat(twoPages.objectionTo(problem.order(List.of(2, 0, 1)).build()))
                .isEmpty();
        assertThat(twoPages.objectionTo(problem.stacks(1).build())).contains("it decides on at most 2 pages");
    }
}
