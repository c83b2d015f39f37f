package org.arcbook.solver.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

@StatisticsReport(onFailureOnly = true)
class VisibilityProgramsTest {
    private static final List<FixedOrderAlgorithm> PROGRAMS = List.of(new CoverProgram(), new PathwidthProgram());

    private static Effort plenty() {
        return new Effort(Long.MAX_VALUE, () -> false);
    }

    private static void assertAnswer(FixedOrderAlgorithm program, IntGraph graph, int pages, boolean fits) {
        Decision decision = program.decide(graph, pages, plenty());
        IntLayout layout = decision.layout();
        assertThat(decision.isRefuted()).as(program.label()).isEqualTo(!fits);
        assertThat(layout != null).isEqualTo(fits);
        if (layout != null) {
            assertThat(layout.order()).isEqualTo(Permutations.identity(graph.nodeCount()));
            assertThat(IntStream.of(layout.pages())).allMatch(page -> page >= 0 && page < pages);
            assertThat(BruteForce.conflicts(graph, layout)).isZero();
        }
    }

    private static void compare(IntGraph graph, int pages) {
        boolean fits = BruteForce.fits(graph, Book.of(pages, 0), Permutations.identity(graph.nodeCount()));
        Samples.coverBothAnswers(fits, 15);
        PROGRAMS.forEach(program -> assertAnswer(program, graph, pages, fits));
    }

    @Property(tries = 500)
    void bothAgreeWithBruteForce(@Seeded SplittableRandom random) {
        compare(Samples.graph(random, 3, 9), random.nextInt(1, 5));
    }

    @Property(tries = 500)
    void bothAgreeWithBruteForceOnSmallCovers(@Seeded SplittableRandom random) {
        int cover = random.nextInt(3, 6);
        double density = random.nextDouble(0.2, 0.7);
        IntGraph graph = Samples.graph(random, 12, (u, v) -> u < cover && random.nextDouble() < density);
        compare(graph, random.nextInt(2, cover));
    }

    @Property(tries = 500)
    void bothAgreeWithBruteForceOnNarrowOrders(@Seeded SplittableRandom random) {
        IntGraph.Builder graph = new IntGraph.Builder(13);
        for (int v = 0; v < 13; v++) {
            for (int u = Math.max(0, v - 6); u < v - 1; u++) {
                if (random.nextInt(5) < 2) {
                    graph.add(v, u);
                }
            }
        }
        compare(graph.build(), random.nextInt(2, 5));
    }

    @Property(tries = 100)
    void completeBipartiteGraphsNeedAPageForEachNodeOfTheCover(@Seeded SplittableRandom random) {
        int k = random.nextInt(2, 5);
        IntGraph graph = Samples.graph(random, k + k * k + 1, (u, v) -> u < k && v >= k);
        assertThat(MinimumCover.size(graph, plenty())).hasValue(k);
        assertAnswer(new CoverProgram(), graph, k, true);
        assertAnswer(new CoverProgram(), graph, k - 1, false);
    }

    @Example
    void bothBoundsAreTightWithTheCoverInFront() {
        for (int k = 2; k <= 6; k++) {
            IntGraph graph = biclique(k, k * (k - 1) + 1);
            assertThat(Guards.pathwidth(graph)).isEqualTo(k);
            for (FixedOrderAlgorithm program : PROGRAMS) {
                assertAnswer(program, graph, k, true);
                assertAnswer(program, graph, k - 1, false);
            }
        }
    }

    @Example
    void rowsMayBeLongerThanOneWord() {
        // Under a rainbow, which crosses nothing, two edges cross.
        IntGraph.Builder graph = new IntGraph.Builder(144);
        IntStream.range(0, 70).forEach(i -> graph.add(i, 143 - i));
        IntGraph rainbow = graph.build();
        graph.add(70, 72);
        graph.add(71, 73);
        for (FixedOrderAlgorithm program : PROGRAMS) {
            assertAnswer(program, rainbow, 1, true);
            assertAnswer(program, graph.build(), 1, false);
        }
        assertAnswer(new CoverProgram(), graph.build(), 2, true);
    }

    @Property(tries = 300)
    void runningOutOfEffortIsNeverNo(@Seeded SplittableRandom random) {
        IntGraph complete = Samples.graph(random, 8, (u, v) -> true);
        for (FixedOrderAlgorithm program : PROGRAMS) {
            assertThat(program.decide(complete, 4, new Effort(random.nextInt(50_000), () -> false))
                            .isRefuted())
                    .isFalse();
            assertThat(program.decide(complete, 4, new Effort(1, () -> false))).isSameAs(Decision.UNKNOWN);
        }
    }

    @Property(tries = 500)
    void theParametersMatchTheirDefinitions(@Seeded SplittableRandom random) {
        int n = random.nextInt(1, 13);
        double density = random.nextDouble(0.1, 0.7);
        IntGraph graph = Samples.graph(random, n, (u, v) -> random.nextDouble() < density);
        int cover = IntStream.range(0, 1 << n)
                .filter(set -> IntStream.range(0, graph.edgeCount())
                        .allMatch(e -> (set & ((1 << graph.source(e)) | (1 << graph.target(e)))) != 0))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();
        long guards = IntStream.range(0, n)
                .mapToLong(v -> IntStream.range(0, v)
                        .filter(u -> IntStream.of(graph.neighbours(u)).anyMatch(w -> w >= v))
                        .count())
                .max()
                .orElseThrow();
        assertThat(MinimumCover.size(graph, plenty())).hasValue(cover);
        assertThat(Guards.pathwidth(graph)).isEqualTo(guards);
    }

    private static IntGraph biclique(int left, int right) {
        IntGraph.Builder graph = new IntGraph.Builder(left + right);
        IntStream.range(0, left * right).forEach(i -> graph.add(i % left, left + i / left));
        return graph.build();
    }
}
