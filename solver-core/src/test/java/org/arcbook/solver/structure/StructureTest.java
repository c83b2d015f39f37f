package org.arcbook.solver.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.GreedyPages;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class StructureTest {
    @Property(tries = 400, seed = "1")
    void blocksAreOuterplanarExactlyWhenTheyFitOneStack(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, random.nextInt(5, 8), (u, v) -> random.nextInt(100) < 55);
        boolean outerplanar = true;
        for (Subgraph block : Subgraph.ofEdges(graph, Blocks.of(graph))) {
            int[] order = Outerplanarity.order(block.graph());
            outerplanar &= order != null;
            assertThat(order == null || BruteForce.fits(block.graph(), Book.of(1, 0), order))
                    .isTrue();
        }
        Samples.coverBothAnswers(outerplanar, 25);
        assertThat(outerplanar).isEqualTo(BruteForce.fits(graph, Book.of(1, 0)));
    }

    /** Every planar graph of up to 10 nodes fits two stacks. */
    @Property(tries = 150, seed = "2")
    void smallGraphsArePlanarExactlyWhenTheyFitTwoStacks(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 6, 7);
        Samples.coverBothAnswers(Planarity.isPlanar(graph), 25);
        assertThat(Planarity.isPlanar(graph)).isEqualTo(BruteForce.fits(graph, Book.of(2, 0)));
    }

    @Property(tries = 500, seed = "3")
    void joinedPiecesHaveNoConflicts(@Seeded SplittableRandom random) {
        int n = random.nextInt(1, 40);
        IntGraph graph = Samples.graph(random, n, (u, v) -> v - u < 6 && random.nextInt(4) == 0);
        Book book =
                List.of(Book.of(n, 0), Book.of(0, n), Book.of(0, n).plus(n, 0)).get(random.nextInt(3));
        Decomposition decomposition = new Decomposition(graph, Decomposition.Grain.of(book));
        List<IntLayout> layouts = new ArrayList<>();
        for (Subgraph piece : decomposition.pieces()) {
            int[] order = Permutations.random(piece.graph().nodeCount(), random);
            layouts.add(GreedyPages.assign(piece.graph(), order, book.kind(random.nextInt(book.size()))));
        }

        IntLayout joined = decomposition.join(book, layouts);

        assertThat(joined.order()).containsExactlyInAnyOrder(Permutations.identity(n));
        assertThat(decomposition.pieces().stream()
                        .mapToInt(piece -> piece.graph().edgeCount())
                        .sum())
                .isEqualTo(graph.edgeCount());
        assertThat(BruteForce.conflicts(graph, joined)).isZero();
    }

    @Test
    void twinsAreFoundWithAndWithoutAnEdgeBetweenThem() {
        IntGraph diamond = new IntGraph(4, new int[] {0, 0, 0, 1, 1}, new int[] {1, 2, 3, 2, 3});

        assertThat(Twins.classes(diamond)).containsExactly(new int[] {0, 1}, new int[] {2, 3});
    }
}
