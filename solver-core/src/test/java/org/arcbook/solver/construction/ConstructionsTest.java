package org.arcbook.solver.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.structure.Planarity;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class ConstructionsTest {
    @Property(tries = 300, seed = "1")
    void subgraphsOfTwoTreesFitTwoStacksAndThreeQueues(@Seeded SplittableRandom random) {
        IntGraph graph = kTree(random, 2, random.nextInt(2, 120), false, random.nextDouble(0.5, 1.3));

        assertFits(graph, TwoTree.onTwoStacks(graph), Book.of(2, 0));
        assertFits(graph, TwoTree.onThreeQueues(graph), Book.of(0, 3));
    }

    @Property(tries = 500, seed = "2")
    void treewidthTwoIsRecognisedExactly(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 7);
        boolean expected = hasTreewidthTwo(graph);

        Samples.coverBothAnswers(expected, 25);
        assertThat(TwoTree.onTwoStacks(graph) != null).isEqualTo(expected);
    }

    @Property(tries = 300, seed = "3")
    void planarThreeTreesFitThreeStacks(@Seeded SplittableRandom random) {
        IntGraph graph = kTree(random, 3, random.nextInt(3, 120), true, 1);

        assertFits(graph, PlanarThreeTree.onThreeStacks(graph), Book.of(3, 0));
    }

    @Property(tries = 300, seed = "4")
    void aThreeTreeIsLaidOutExactlyWhenItIsPlanar(@Seeded SplittableRandom random) {
        IntGraph graph = kTree(random, 3, random.nextInt(5, 13), false, 1);

        Samples.coverBothAnswers(Planarity.isPlanar(graph), 25);
        assertThat(PlanarThreeTree.onThreeStacks(graph) != null).isEqualTo(Planarity.isPlanar(graph));
    }

    @Property(tries = 500, seed = "5")
    void manySubgraphsOfPlanarThreeTreesAreLaidOut(@Seeded SplittableRandom random) {
        IntGraph graph = kTree(random, 3, random.nextInt(3, 120), true, random.nextDouble(0.3, 1));
        IntLayout layout = PlanarThreeTree.onThreeStacks(graph);

        Statistics.collect(layout != null);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 40));
        if (layout != null) {
            assertFits(graph, layout, Book.of(3, 0));
        }
    }

    @Property(tries = 100, seed = "6")
    void completeAndCompleteBipartiteGraphsGetTheirKnownPageCounts(@Seeded SplittableRandom random) {
        int n = random.nextInt(7, 24);
        int side = random.nextInt(1, n / 2 + 1);
        IntGraph complete = Samples.graph(random, n, (u, v) -> true);
        IntGraph bipartite = Samples.graph(random, n, (u, v) -> u < side && v >= side);

        assertFits(complete, best(complete, Kind.STACK), Book.of((n + 1) / 2, 0));
        assertFits(complete, best(complete, Kind.QUEUE), Book.of(0, n / 2));
        assertFits(bipartite, best(bipartite, Kind.STACK), Book.of(side, 0));
        assertFits(bipartite, best(bipartite, Kind.QUEUE), Book.of(0, (side + 1) / 2));
    }

    @Property(tries = 100, seed = "7")
    void aSmallCoverGivesAStackForEachNodeAndAQueueForTwo(@Seeded SplittableRandom random) {
        int cover = random.nextInt(1, 8);
        IntGraph graph = Samples.graph(random, 80, (u, v) -> u < cover && random.nextBoolean());

        assertFits(graph, VertexCover.layout(graph, Kind.STACK, cover), Book.of(cover, 0));
        assertFits(graph, VertexCover.layout(graph, Kind.QUEUE, cover), Book.of(0, (cover + 1) / 2));
    }

    @Property(tries = 1000, seed = "8")
    void everyLayoutIsValidAndBeatsTheOneBefore(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 1, 12);
        Kind kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
        int pages = random.nextInt(1, 7);
        List<IntLayout> layouts = Constructions.below(pages, kind, graph);

        Samples.coverBothAnswers(layouts.isEmpty(), 20);
        for (IntLayout layout : layouts) {
            assertFits(graph, layout, kind == Kind.STACK ? Book.of(pages - 1, 0) : Book.of(0, pages - 1));
            pages = layout.book().size();
        }
    }

    @Test
    void longChainsNeedNoRecursion() {
        for (int width = 2; width <= 3; width++) {
            IntGraph.Builder chain = new IntGraph.Builder(50_000);
            for (int node = 0; node < 50_000; node++) {
                for (int earlier = Math.max(0, node - width); earlier < node; earlier++) {
                    chain.add(earlier, node);
                }
            }
            assertThat(best(chain.build(), Kind.STACK).book().size()).isLessThanOrEqualTo(width);
        }
    }

    private static IntLayout best(IntGraph graph, Kind kind) {
        List<IntLayout> layouts = Constructions.below(graph.nodeCount(), kind, graph);
        return layouts.get(layouts.size() - 1);
    }

    private static void assertFits(IntGraph graph, @Nullable IntLayout found, Book book) {
        IntLayout layout = Objects.requireNonNull(found, "no layout");
        assertThat(Arrays.stream(layout.order()).sorted().toArray())
                .isEqualTo(Permutations.identity(graph.nodeCount()));
        assertThat(layout.compacted().book().fitsIn(book)).isTrue();
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
    }

    /** Keeps each edge with the given chance. In a planar one, each side of a triangle takes one node at most. */
    private static IntGraph kTree(SplittableRandom random, int k, int nodes, boolean planar, double kept) {
        boolean[][] joined = new boolean[nodes][nodes];
        List<int[]> cliques = new ArrayList<>(List.of(Permutations.identity(k), Permutations.identity(k)));
        for (int node = k; node < nodes; node++) {
            int chosen = random.nextInt(cliques.size());
            int[] clique = planar ? cliques.remove(chosen) : cliques.get(chosen);
            for (int i = 0; i < k; i++) {
                joined[clique[i]][node] = true;
                int[] next = clique.clone();
                next[i] = node;
                cliques.add(next);
            }
        }
        return Samples.graph(random, nodes, (u, v) -> (v < k || joined[u][v]) && random.nextDouble() < kept);
    }

    /** Tries every order of elimination. */
    private static boolean hasTreewidthTwo(IntGraph graph) {
        int n = graph.nodeCount();
        return BruteForce.anyPositions(n, new int[0], position -> {
            int[] later = new int[n];
            for (int e = 0; e < graph.edgeCount(); e++) {
                int a = position[graph.source(e)];
                int b = position[graph.target(e)];
                later[Math.min(a, b)] |= 1 << Math.max(a, b);
            }
            for (int at = 0; at < n; at++) {
                if (Integer.bitCount(later[at]) > 2) {
                    return false;
                }
                if (later[at] != 0) {
                    later[Integer.numberOfTrailingZeros(later[at])] |= later[at] & (later[at] - 1);
                }
            }
            return true;
        });
    }
}
