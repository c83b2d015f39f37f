package org.arcbook.solver.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.api.Status;
import org.arcbook.solver.bounds.FixedOrderBound;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.OutOfRoom;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.SimpleGraph;

@StatisticsReport(onFailureOnly = true)
class BlockStacksTest {
    private static Effort unlimited() {
        return new Effort(Long.MAX_VALUE, () -> false);
    }

    private static int[] order(IntGraph graph) {
        return Permutations.identity(graph.nodeCount());
    }

    private static Set<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }

    /** About this many edges between blocks of equal size. */
    private static IntGraph inBlocks(SplittableRandom random, int blocks, int edges) {
        int size = random.nextInt(2, 7);
        IntGraph.Builder graph = new IntGraph.Builder(blocks * size);
        for (int v = 0; v < blocks * size; v++) {
            for (int u = 0; u < v / size * size; u++) {
                if (random.nextInt(size * size * blocks * (blocks - 1) / 2) < edges) {
                    graph.add(u, v);
                }
            }
        }
        return graph.build();
    }

    private static int fewestStacks(IntGraph graph) {
        int pages = 1;
        while (!BruteForce.fits(graph, Book.of(pages, 0), order(graph))) {
            pages++;
        }
        return pages;
    }

    private static void assertFits(IntGraph graph, Decision decision, int pages) {
        IntLayout layout = Objects.requireNonNull(decision.layout());
        assertThat(layout.order()).isEqualTo(order(graph));
        assertThat(Arrays.stream(layout.pages()).max().orElse(0)).isLessThan(pages);
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
    }

    /** Both answers for each graph, from the branching too, which the twist would spare most refutations. */
    @Property(tries = 1000, seed = "1")
    void agreesWithBruteForceOnBothSidesOfTheOptimum(@Seeded SplittableRandom random) {
        IntGraph graph = inBlocks(random, random.nextInt(2, 6), random.nextInt(4, 17));
        int pages = fewestStacks(graph);

        assertFits(graph, new BlockStacks().decide(graph, pages, unlimited()), pages);
        assertFits(graph, new RainbowBranching(graph, pages, unlimited()).decide(), pages);
        if (pages > 1) {
            assertThat(new BlockStacks().decide(graph, pages - 1, unlimited())).isSameAs(Decision.NO);
            assertThat(new RainbowBranching(graph, pages - 1, unlimited()).decide())
                    .isSameAs(Decision.NO);
        }
    }

    @Property(tries = 300, seed = "2")
    void tooLittleEffortIsNeverNo(@Seeded SplittableRandom random) {
        IntGraph graph = inBlocks(random, 4, 14);
        Effort little = new Effort(random.nextInt(6000), () -> false);

        Decision decision = new RainbowBranching(graph, fewestStacks(graph), little).decide();

        Samples.coverBothAnswers(decision.layout() != null, 10);
        assertThat(decision.isRefuted()).isFalse();
    }

    @Property(tries = 200, seed = "3")
    void countsTheFewestBlocks(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 1, 8);
        Spans spans = new Spans(graph, order(graph));
        int fewestCuts = IntStream.range(0, 1 << graph.nodeCount())
                .filter(cuts -> IntStream.range(0, spans.size())
                        .allMatch(e -> (cuts & ((1 << spans.right(e)) - (1 << spans.left(e)))) != 0))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();

        assertThat(OrderBlocks.count(graph)).isEqualTo(fewestCuts + 1);
    }

    @Property(tries = 300, seed = "4")
    void theCoverIsMinimumAndItsLayoutValid(@Seeded SplittableRandom random) {
        IntGraph graph = inBlocks(random, random.nextInt(2, 9), random.nextInt(60));
        Spans spans = new Spans(graph, order(graph));
        int m = spans.size();
        Graph<Integer, Integer> arcs = new SimpleGraph<>(null, null, false);
        IntStream.range(0, 2 * m).forEach(arcs::addVertex);
        for (int e = 0; e < m; e++) {
            for (int f = 0; f < m; f++) {
                boolean nests = spans.left(e) <= spans.left(f) && spans.right(f) <= spans.right(e);
                if (e != f && (nests || spans.right(e) <= spans.left(f))) {
                    arcs.addEdge(e, m + f, e * m + f);
                }
            }
        }
        int matched = new HopcroftKarpMaximumCardinalityBipartiteMatching<>(arcs, range(0, m), range(m, 2 * m))
                .getMatching()
                .getEdges()
                .size();

        PathCover cover = Objects.requireNonNull(PathCover.of(graph, unlimited()));

        assertThat(cover.size()).isEqualTo(m - matched);
        assertThat(BruteForce.conflicts(graph, cover.layout())).isZero();
    }

    private static Problem.Builder<Integer, Integer> problem(IntGraph graph, int[] order, String algorithm) {
        return Problem.of(Samples.asJGraphT(graph))
                .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                .algorithm(algorithm);
    }

    @Property(tries = 300, seed = "5")
    void theApproximationKeepsItsGuarantee(@Seeded SplittableRandom random) {
        IntGraph graph = inBlocks(random, random.nextInt(2, 5), random.nextInt(14));
        long fewest = graph.edgeCount() == 0 ? 0 : fewestStacks(graph);

        Result<Integer, Integer> result = Solver.solve(problem(graph, order(graph), "fixed-blocks-approx")
                .goal(Goal.FEWEST_STACKS)
                .build());

        long lower = result.lowerBound().orElseThrow();
        Samples.coverBothAnswers(result.upperBound().orElseThrow() == lower, 20);
        assertThat(lower).isLessThanOrEqualTo(fewest);
        assertThat(result.upperBound().orElseThrow()).isBetween(fewest, (OrderBlocks.count(graph) - 1) * lower);
    }

    @Property(tries = 200, seed = "6")
    void neitherDecidesWronglyInAnyOrder(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 4, 8);
        int[] order = Permutations.random(graph.nodeCount(), random);
        int pages = random.nextInt(1, 4);
        boolean fits = BruteForce.fits(graph, Book.of(pages, 0), order);
        Samples.coverBothAnswers(fits, 25);

        Status exact = Solver.solve(
                        problem(graph, order, "fixed-blocks").stacks(pages).build())
                .status();
        Status approximate = Solver.solve(problem(graph, order, "fixed-blocks-approx")
                        .stacks(pages)
                        .build())
                .status();

        assertThat(exact).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        assertThat(approximate).isNotEqualTo(fits ? Status.INFEASIBLE : Status.FEASIBLE);
    }

    /** Proposition 1: five twists of t/2 edges that cross in a ring, as its proof describes them. */
    private static IntGraph ringOfTwists(int half) {
        int[][] bundles = {{0, 3}, {2, 5}, {4, 7}, {6, 9}, {1, 8}};
        IntGraph.Builder graph = new IntGraph.Builder(10 * half);
        for (int[] bundle : bundles) {
            for (int i = 0; i < half; i++) {
                graph.add(bundle[0] * half + i, bundle[1] * half + i);
            }
        }
        return graph.build();
    }

    /** The report claims 3t/2 stacks, but bundles can share stacks in part, and a ring of five needs only 5t/4. */
    @Example
    void threeBlocksNeedMoreStacksThanTheirTwist() {
        for (int t = 2; t <= 8; t += 2) {
            IntGraph graph = ringOfTwists(t / 2);
            FixedOrderBound twist = new FixedOrderBound(graph, order(graph));
            int pages = (5 * t + 3) / 4;

            assertThat(OrderBlocks.count(graph)).isEqualTo(3);
            assertThat(twist.against(Book.of(t - 1, 0))).isNotNull();
            assertThat(twist.against(Book.of(t, 0))).isNull();
            assertThat(new BlockStacks().decide(graph, pages - 1, unlimited())).isSameAs(Decision.NO);
            assertFits(graph, new BlockStacks().decide(graph, pages, unlimited()), pages);
        }
    }

    @Example
    void stopsWhenTheRainbowsAreTooMany() {
        IntGraph path = new IntGraph(
                3001,
                Permutations.identity(3000),
                IntStream.rangeClosed(1, 3000).toArray());

        assertThatThrownBy(() -> new BlockStacks().decide(path, 1, unlimited()))
                .isInstanceOf(OutOfRoom.class)
                .hasMessageContaining("rainbows");
    }
}
