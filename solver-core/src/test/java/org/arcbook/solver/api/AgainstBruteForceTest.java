package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

@StatisticsReport(onFailureOnly = true)
class AgainstBruteForceTest {
    private static Problem.Builder<Integer, Integer> problem(
            IntGraph graph, Book book, int[] order, SplittableRandom random) {
        return Problem.of(Samples.asJGraphT(graph))
                .pages(Page.listOf(List.of(), PageShape.ANY, book))
                .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                .seed(random.nextLong())
                .threads(random.nextInt(1, 3))
                .timeLimit(Duration.ofMinutes(1));
    }

    @Property(tries = 600, seed = "1")
    void decides(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 4, 7);
        Book book = Samples.book(random, random.nextInt(2, 4));
        int[] order = Samples.fixedOrder(random, graph.nodeCount());
        boolean fits = BruteForce.fits(graph, book, order);
        Samples.coverBothAnswers(fits, 25);

        for (String algorithm : fits ? List.of("auto", "sat", "local-search") : List.of("auto", "sat")) {
            Result<Integer, Integer> result = Solver.solve(
                    problem(graph, book, order, random).algorithm(algorithm).build());
            assertThat(result.status()).as(algorithm).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        }
    }

    @Property(tries = 300, seed = "2")
    void minimises(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 1, 7);
        Book given = random.nextInt(3) == 0 ? Samples.book(random, 2) : new Book();
        int[] order = Samples.fixedOrder(random, graph.nodeCount());
        Goal goal = List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES)
                .get(random.nextInt(3));
        int added = 0;
        while (!fitsWith(added, goal, graph, given, order)) {
            added++;
        }

        for (String algorithm : List.of("auto", "sat")) {
            Result<Integer, Integer> result = Solver.solve(problem(graph, given, order, random)
                    .goal(goal)
                    .algorithm(algorithm)
                    .build());
            assertThat(result.status()).as(algorithm).isEqualTo(Status.OPTIMAL);
            assertThat(result.upperBound()).as(algorithm).hasValue(given.size() + added);
        }
    }

    private static boolean fitsWith(int added, Goal goal, IntGraph graph, Book given, int[] order) {
        return IntStream.rangeClosed(goal == Goal.FEWEST_STACKS ? added : 0, goal == Goal.FEWEST_QUEUES ? 0 : added)
                .anyMatch(stacks -> BruteForce.fits(graph, given.plus(stacks, added - stacks), order));
    }

    /** Beyond brute force: the plain formulation judges the decomposition and the bounds on graphs with many blocks. */
    @Property(tries = 120, seed = "3")
    void structureAgreesWithSatAlone(@Seeded SplittableRandom random) {
        int band = random.nextInt(3, 6);
        IntGraph graph =
                Samples.graph(random, 11, (u, v) -> v - u <= band && (u >= 5 || v <= 5) && random.nextInt(10) < 6);
        Book book = Samples.book(random, 2);

        Status plain = Solver.solve(problem(graph, book, new int[0], random)
                        .algorithm("sat")
                        .build())
                .status();

        Samples.coverBothAnswers(plain == Status.FEASIBLE, 15);
        assertThat(Solver.solve(problem(graph, book, new int[0], random).build())
                        .status())
                .isEqualTo(plain)
                .isNotEqualTo(Status.UNKNOWN);
    }
}
