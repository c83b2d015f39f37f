package org.arcbook.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.structure.Peeling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class BoundsTest {
    @Property(tries = 400, seed = "1")
    void densityIsSound(@Seeded SplittableRandom random) {
        assertSound(random, graph -> new DensityBound(graph, new Peeling(graph)));
    }

    @Property(tries = 400, seed = "2")
    void cliquesAreSound(@Seeded SplittableRandom random) {
        assertSound(random, graph -> new CliqueBound(graph, new Peeling(graph)));
    }

    @Property(tries = 400, seed = "3")
    void bicliquesAreSound(@Seeded SplittableRandom random) {
        assertSound(random, BicliqueBound::new);
    }

    @Property(tries = 400, seed = "4")
    void allTogetherAreSound(@Seeded SplittableRandom random) {
        assertSound(random, StructureBounds::new);
    }

    private static void assertSound(SplittableRandom random, Function<IntGraph, Bound> bound) {
        IntGraph graph = Samples.graph(random, 5, 7);
        Book book = Samples.book(random, 2);
        Refutation reason = bound.apply(graph).against(book);
        Samples.coverBothAnswers(reason == null, 10);
        if (reason != null) {
            IntGraph blamed =
                    Subgraph.ofEdges(graph, List.of(reason.edges())).get(0).graph();
            assertThat(BruteForce.fits(blamed, book)).as(reason.reason()).isFalse();
        }
    }

    @Property(tries = 500, seed = "5")
    void twistsAreSoundAndRainbowsExact(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 10);
        int[] order = Permutations.random(graph.nodeCount(), random);
        Book book = Samples.book(random, 4);
        Refutation refutation = new FixedOrderBound(graph, order).against(book);
        boolean refuted = refutation != null;
        int[] blamed = refuted ? refutation.edges() : new int[0];
        for (int i = 0; i < blamed.length; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(BruteForce.conflict(book.kind(0), graph, Permutations.inverse(order), blamed[i], blamed[j]))
                        .isTrue();
            }
        }
        Samples.coverBothAnswers(refuted, 15);
        if (refuted || book.stacks() == 0) {
            assertThat(BruteForce.fits(graph, book, order)).isEqualTo(!refuted);
        }
    }

    /** A complete graph has one order, so brute force reaches the sizes at which several pages matter. */
    @Test
    void capacityNeverRefusesACompleteGraphThatFits() {
        for (int n = 3; n <= 10; n++) {
            IntGraph graph = Samples.asIntGraph(Families.complete(n));
            for (int stacks = 0; stacks <= 4; stacks++) {
                for (int queues = 0; stacks + queues <= 4; queues++) {
                    Book book = Book.of(stacks, queues);
                    boolean refused = DensityBound.capacity(n, book) < graph.edgeCount();
                    if (refused || stacks * queues == 0) {
                        assertThat(BruteForce.fits(graph, book, Permutations.identity(n)))
                                .as("K%d on %s", n, book)
                                .isEqualTo(!refused);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 7, 2, 0", "3, 3, 0, 1", "5, 5, 0, 2", "4, 13, 3, 0"})
    void bicliquesNeedTheirKnownPages(int a, int b, int stacks, int queues) {
        Bound bound = new BicliqueBound(Samples.asIntGraph(Families.completeBipartite(a, b)));

        assertThat(bound.against(Book.of(stacks, queues)).reason()).contains("K(" + a + "," + b + ")");
        assertThat(bound.against(Book.of(stacks + Integer.signum(stacks), queues + Integer.signum(queues))))
                .isNull();
    }
}
