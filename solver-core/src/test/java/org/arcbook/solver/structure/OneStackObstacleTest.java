package org.arcbook.solver.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class OneStackObstacleTest {
    private static int[] without(int[] edges, int left) {
        return Arrays.stream(edges).filter(e -> e != left).toArray();
    }

    private static boolean isOuterplanar(IntGraph graph) {
        return Subgraph.ofEdges(graph, Blocks.of(graph)).stream()
                .allMatch(block -> Outerplanarity.order(block.graph()) != null);
    }

    @Property(tries = 200, seed = "1")
    void itFitsNoStackAndHasNoEdgeToSpare(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, random.nextInt(5, 8), (u, v) -> random.nextInt(100) < 55);
        int[] edges = OneStackObstacle.in(graph);
        boolean fits = BruteForce.fits(graph, Book.of(1, 0));
        Samples.coverBothAnswers(fits, 25);
        assertThat(edges.length == 0).isEqualTo(fits);
        assertThat(BruteForce.fits(graph.withOnly(edges), Book.of(1, 0))).isEqualTo(fits);
        for (int edge : edges) {
            assertThat(BruteForce.fits(graph.withOnly(without(edges, edge)), Book.of(1, 0)))
                    .isTrue();
        }
    }

    @Property(tries = 150, seed = "2")
    void noFewerEdgesWouldDo(@Seeded SplittableRandom random) {
        IntGraph full = Samples.graph(random, 11, (u, v) -> v - u == 1 || v - u == 10 || random.nextInt(100) < 8);
        IntGraph graph =
                full.withOnly(IntStream.range(0, Math.min(15, full.edgeCount())).toArray());
        int[] edges = OneStackObstacle.in(graph);
        Samples.coverBothAnswers(edges.length > 6, 15);
        assertThat(isOuterplanar(graph.withOnly(edges))).isEqualTo(isOuterplanar(graph));
        // A set of edges that is not outerplanar stays so as it grows.
        assertThat(IntStream.range(0, 1 << graph.edgeCount())
                        .filter(set -> Integer.bitCount(set) == edges.length - 1)
                        .mapToObj(set -> IntStream.range(0, graph.edgeCount())
                                .filter(e -> (set >> e & 1) == 1)
                                .toArray())
                        .allMatch(fewer -> isOuterplanar(graph.withOnly(fewer))))
                .isTrue();
    }

    @Test
    void aCliqueInASmallBlockBeatsTheLargestBlock() {
        IntGraph graph = Samples.graph(
                new SplittableRandom(1),
                34,
                (u, v) -> v - u == 1 || u >= 30 || (v < 30 && (v - u == 29 || v - u == 15)));
        Result<Integer, Integer> result = Solver.solve(
                Problem.of(Samples.asJGraphT(graph)).goal(Goal.DECIDE).stacks(1).build());
        assertThat(result.reason()).contains("not outerplanar");
        assertThat(result.obstruction()).hasSize(6);
        assertThat(result.obstruction().stream()
                        .flatMap(e -> Stream.of(graph.source(e), graph.target(e)))
                        .distinct())
                .hasSize(4);
    }

    @Test
    void longPathsAreKeptWhole() {
        int n = 3000;
        IntGraph.Builder graph = new IntGraph.Builder(n + 1);
        IntStream.range(0, n).forEach(v -> graph.add(v, (v + 1) % n));
        List.of(0, n / 2).forEach(v -> graph.add(v, n));
        assertThat(OneStackObstacle.in(graph.build())).hasSize(n + 2);
    }
}
