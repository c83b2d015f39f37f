package org.arcbook.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.api.Status;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;
import org.junit.jupiter.api.Test;

/** The solver checks every layout that it returns, so each "yes" here tests the lift too. */
@StatisticsReport(onFailureOnly = true)
class KernelTest {
    /** Any edges within the cover, and the other nodes spread over a few types. */
    private static IntGraph covered(SplittableRandom random, int cover, int nodes, int typeCount) {
        int[] types = random.ints(typeCount, 0, 1 << cover).toArray();
        return Samples.graph(
                random,
                nodes,
                (u, v) -> v < cover ? random.nextBoolean() : u < cover && (types[v % typeCount] >> u & 1) == 1);
    }

    private static Problem.Builder<Integer, Integer> problem(Graph<Integer, Integer> graph, String algorithm) {
        return Problem.of(graph).algorithm(algorithm).threads(1).timeLimit(Duration.ofMinutes(1));
    }

    private static boolean fits(Graph<Integer, Integer> graph, int stacks, String algorithm) {
        Result<Integer, Integer> result =
                Solver.solve(problem(graph, algorithm).stacks(stacks).build());
        assertThat(result.status()).isNotEqualTo(Status.UNKNOWN);
        return result.layout().isPresent();
    }

    @Property(tries = 100, seed = "1")
    void agreesWithBruteForce(@Seeded SplittableRandom random) {
        IntGraph graph = covered(random, random.nextInt(2, 4), 8, random.nextInt(1, 3));
        int stacks = random.nextInt(1, 3);
        Assume.that(new Types(graph).kernelSize(stacks) < graph.nodeCount());
        boolean fits = BruteForce.fits(graph, Book.of(stacks, 0));
        Samples.coverBothAnswers(fits, 10);
        assertThat(fits(Samples.asJGraphT(graph), stacks, "kernel")).isEqualTo(fits);
    }

    @Property(tries = 60, seed = "1")
    void agreesWithSatOnGraphsThatShrink(@Seeded SplittableRandom random) {
        IntGraph graph = covered(random, random.nextInt(3, 5), random.nextInt(18, 24), random.nextInt(1, 3));
        int stacks = random.nextInt(2, 4);
        Assume.that(new Types(graph).shrinksBlocks(stacks));
        Graph<Integer, Integer> whole = Samples.asJGraphT(graph);
        boolean fits = fits(whole, stacks, "sat");
        Samples.coverBothAnswers(fits, 10);
        for (String algorithm : List.of("kernel", "auto")) {
            Result<Integer, Integer> result =
                    Solver.solve(problem(whole, algorithm).stacks(stacks).build());
            assertThat(result.status()).isNotEqualTo(Status.UNKNOWN);
            assertThat(result.layout().isPresent()).isEqualTo(fits);
            if (!fits) {
                assertThat(fits(new AsSubgraph<>(whole, null, Set.copyOf(result.obstruction())), stacks, "sat"))
                        .isFalse();
            }
        }
    }

    @Property(tries = 30, seed = "1")
    void findsTheFewestStacks(@Seeded SplittableRandom random) {
        Graph<Integer, Integer> graph = Samples.asJGraphT(covered(random, 3, 200, random.nextInt(1, 5)));
        Result<Integer, Integer> result =
                Solver.solve(problem(graph, "kernel").goal(Goal.FEWEST_STACKS).build());
        int stacks = (int) result.upperBound().orElseThrow();
        assertThat(result.lowerBound()).hasValue(stacks);
        assertThat(stacks <= 1 || !fits(graph, stacks - 1, "auto")).isTrue();
    }

    @Test
    void liftsEveryTypeOfACoverOfFourOnThreeStacks() {
        IntGraph graph =
                Samples.graph(new SplittableRandom(1), 600, (u, v) -> u < 4 && v >= 4 && (v % 15 >> u & 1) == 1);
        assertThat(new Types(graph).kernelSize(3)).isEqualTo(4 + 1 + 4 + 6 * 7 + 4 * 13);
        assertThat(fits(Samples.asJGraphT(graph), 3, "auto")).isTrue();
    }

    @Test
    void trimsOnlyOneOfTwoAdjacentTypes() {
        IntGraph graph = Samples.graph(new SplittableRandom(1), 50, (u, v) -> u < 20 && v >= 20);
        assertThat(new Types(graph).kernelSize(2)).isEqualTo(20 + 5);
    }

    @Test
    void refusesQueuesAndFixedOrders() {
        Graph<Integer, Integer> graph = Samples.asJGraphT(Samples.graph(new SplittableRandom(1), 4, (u, v) -> true));
        assertThatThrownBy(() -> Solver.solve(problem(graph, "kernel").queues(2).build()))
                .hasMessageContaining("only stacks");
        assertThatThrownBy(() -> Solver.solve(problem(graph, "kernel")
                        .stacks(2)
                        .order(List.of(0, 1, 2, 3))
                        .build()))
                .hasMessageContaining("no fixed order");
    }
}
