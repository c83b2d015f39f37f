package org.arcbook.solver.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.ConflictCount;
import org.arcbook.solver.structure.CartesianFactors;
import org.junit.jupiter.api.Test;

class DenseAndProductTest {
    private static IntGraph product(SplittableRandom random, IntGraph one, IntGraph other) {
        int n = one.nodeCount();
        return Samples.graph(
                random,
                n * other.nodeCount(),
                (u, v) -> u / n == v / n ? joins(one, u % n, v % n) : u % n == v % n && joins(other, u / n, v / n));
    }

    private static boolean joins(IntGraph graph, int u, int v) {
        return Arrays.stream(graph.neighbours(u)).anyMatch(w -> w == v);
    }

    private static IntGraph connected(SplittableRandom random, boolean bipartite) {
        return Samples.graph(
                random,
                random.nextInt(2, 7),
                (u, v) -> v == u + 1 || ((!bipartite || (u + v) % 2 == 1) && random.nextInt(3) == 0));
    }

    @Property(tries = 200, seed = "1")
    void aProductIsFactoredAndLaidOut(@Seeded SplittableRandom random) {
        IntGraph graph = product(random, connected(random, false), connected(random, true));
        graph = random.nextBoolean() ? graph : product(random, graph, connected(random, true));

        CartesianFactors product = CartesianFactors.of(graph);

        assertThat(product.factors().stream().mapToInt(IntGraph::nodeCount).reduce(1, (a, b) -> a * b))
                .isEqualTo(graph.nodeCount());
        assertThat(ConflictCount.of(graph, CartesianProduct.onStacks(graph, product, false)))
                .isZero();
        assertThat(ConflictCount.of(graph, CartesianProduct.onQueues(graph, product)))
                .isZero();
    }

    @Test
    void aCubeTakesOneStackLessThanItsDimension() {
        for (int d = 3; d <= 9; d++) {
            IntGraph cube = Samples.graph(new SplittableRandom(d), 1 << d, (u, v) -> Integer.bitCount(u ^ v) == 1);
            IntLayout layout = CartesianProduct.onStacks(cube, CartesianFactors.of(cube), false)
                    .compacted();

            assertThat(BruteForce.conflicts(cube, layout)).isZero();
            assertThat(layout.book()).isEqualTo(Book.of(d - 1, 0));
        }
    }

    @Test
    void aCubeTakesAsManyMatchingsAsItsDimension() {
        for (int d = 2; d <= 8; d++) {
            IntGraph cube = Samples.graph(new SplittableRandom(d), 1 << d, (u, v) -> Integer.bitCount(u ^ v) == 1);
            IntLayout layout = Constructions.onMatchings(cube);

            assertThat(BruteForce.conflicts(cube, layout)).isZero();
            assertThat(layout.book()).isEqualTo(Book.of(d, 0));
            assertThat(IntStream.range(0, cube.nodeCount()))
                    .allMatch(node -> IntStream.range(cube.begin(node), cube.end(node))
                                    .map(slot -> layout.page(cube.edgeAt(slot)))
                                    .distinct()
                                    .count()
                            == cube.degree(node));
        }
    }

    @Test
    void aMobiusLadderIsNoProduct() {
        assertThat(CartesianFactors.of(Samples.graph(
                        new SplittableRandom(1), 12, (u, v) -> Set.of(1, 6, 11).contains(v - u))))
                .isNull();
    }

    @Test
    void aCompleteGraphTakesAboutThreeSeventhsOfItsNodesInMixedPages() {
        for (int n = 10; n <= 50; n++) {
            IntGraph graph = Samples.asIntGraph(Families.complete(n));
            List<IntLayout> layouts = Constructions.mixedBelow(n, graph);

            assertThat(layouts).allMatch(layout -> BruteForce.conflicts(graph, layout) == 0);
            assertThat(layouts.get(layouts.size() - 1).book().size()).isLessThanOrEqualTo((3 * n + 6) / 7);
        }
    }

    private static long fewestOnTwoStacks(IntGraph graph) {
        return Constructions.withFewConflicts(graph, Book.of(2, 0)).stream()
                .mapToLong(layout -> BruteForce.conflicts(graph, layout))
                .min()
                .orElseThrow();
    }

    @Test
    void onTwoStacksTheCrossingsAreHillsAndZarankiewiczs() {
        for (int n = 5; n <= 16; n++) {
            int a = n / 3 + 2;
            assertThat(fewestOnTwoStacks(Samples.asIntGraph(Families.complete(n))))
                    .isEqualTo(n / 2 * ((n - 1) / 2) * ((n - 2) / 2) * ((n - 3) / 2) / 4);
            assertThat(fewestOnTwoStacks(Samples.graph(new SplittableRandom(n), a + n, (u, v) -> u < a && v >= a)))
                    .isEqualTo(a / 2 * ((a - 1) / 2) * (n / 2) * ((n - 1) / 2));
        }
    }

    @Test
    void aCompleteBipartiteGraphTakesAThirdOfItsNodesInStacks() {
        for (int n = 4; n <= 40; n++) {
            for (int a = n / 3 + 1; n - a > n / 3; a++) {
                int first = a;
                IntGraph graph = Samples.graph(new SplittableRandom(n), n, (u, v) -> u < first && v >= first);
                IntLayout layout = CompleteBipartite.onStacks(graph);

                assertThat(BruteForce.conflicts(graph, layout))
                        .as("K(%d,%d)", a, n - a)
                        .isZero();
                assertThat(layout.compacted().book().size()).isLessThanOrEqualTo(n / 3 + 1);
            }
        }
    }

    @Test
    void aTreeWithAPathThroughEachLevelTakesTwoQueues() {
        IntGraph tree = Samples.graph(
                new SplittableRandom(1),
                127,
                (u, v) -> (v - 1) / 2 == u || (v == u + 1 && Integer.bitCount(v + 1) > 1));
        IntGraph graph = tree.inOrder(Permutations.random(127, new SplittableRandom(1)));

        IntLayout layout = LexicographicLevels.onTwoQueues(graph);

        assertThat(layout.book()).isEqualTo(Book.of(0, 2));
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
    }
}
