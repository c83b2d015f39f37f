package org.arcbook.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.structure.Cycles;
import org.arcbook.solver.structure.Peeling;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class CountingTest {
    private static long conflictBound(IntGraph graph, Book book) {
        return new ConflictBound(graph, book, new Effort(Long.MAX_VALUE, () -> false)).conflicts();
    }

    /** The shortest cycle through each edge, by a search without that edge. */
    private static int girth(IntGraph graph) {
        int girth = Integer.MAX_VALUE;
        for (int e = 0; e < graph.edgeCount(); e++) {
            girth = (int) Math.min(girth, 1L + distance(graph, graph.source(e), graph.target(e), e));
        }
        return girth;
    }

    private static int distance(IntGraph graph, int from, int to, int withoutEdge) {
        int[] distance = new int[graph.nodeCount()];
        Arrays.fill(distance, Integer.MAX_VALUE - 1);
        distance[from] = 0;
        for (int round = 0; round < distance.length; round++) {
            for (int e = 0; e < graph.edgeCount(); e++) {
                int through = e == withoutEdge
                        ? Integer.MAX_VALUE
                        : Math.min(distance[graph.source(e)], distance[graph.target(e)]) + 1;
                distance[graph.source(e)] = Math.min(distance[graph.source(e)], through);
                distance[graph.target(e)] = Math.min(distance[graph.target(e)], through);
            }
        }
        return distance[to];
    }

    /** Takes edges in a random order as long as they close no short cycle and pass the test. */
    private static IntGraph saturated(SplittableRandom random, int nodes, int girth, Predicate<IntGraph> test) {
        IntGraph all = Samples.graph(random, nodes, (u, v) -> true);
        IntList kept = new IntList();
        for (int e : Permutations.random(all.edgeCount(), random)) {
            boolean farApart = distance(all.withOnly(kept.toArray()), all.source(e), all.target(e), -1) >= girth - 1;
            kept.add(e);
            if (!farApart || !test.test(all.withOnly(kept.toArray()))) {
                kept.pop();
            }
        }
        return all.withOnly(kept.toArray());
    }

    @Property(tries = 200, seed = "1")
    void theGirthIsThatOfTheShortestCycle(@Seeded SplittableRandom random) {
        IntGraph graph = saturated(random, random.nextInt(3, 14), random.nextInt(3, 9), any -> true);
        assertThat(Cycles.girthAtLeast(graph)).isEqualTo(Math.min(16, girth(graph)));
    }

    @Property(tries = 150, seed = "2")
    void aCountWithoutShortCyclesIsSound(@Seeded SplittableRandom random) {
        IntGraph graph = saturated(random, random.nextInt(5, 9), random.nextInt(4, 6), any -> true);
        Book book = Samples.book(random, random.nextInt(3) == 0 ? 2 : 1);

        Refutation refutation = new DensityBound(graph, new Peeling(graph)).against(book);

        Samples.coverBothAnswers(refutation == null, 15);
        assertThat(refutation != null && BruteForce.fits(graph, book)).isFalse();
    }

    @Property(tries = 300, seed = "3")
    void noFullBookExceedsItsCapacity(@Seeded SplittableRandom random) {
        int nodes = random.nextInt(3, 12);
        int girth = random.nextInt(4, 7);
        Book book = Samples.book(random, 4);
        IntGraph full =
                saturated(random, nodes, girth, graph -> BruteForce.fits(graph, book, Permutations.identity(nodes)));

        assertThat((long) full.edgeCount()).isLessThanOrEqualTo(DensityBound.capacity(nodes, book, girth));
    }

    @Property(tries = 150, seed = "4")
    void theBoundOnConflictsIsSound(@Seeded SplittableRandom random) {
        Book book = Samples.book(random, 2);
        IntGraph graph = Samples.graph(random, 5, book.size() == 1 ? 8 : 6);
        long bound = conflictBound(graph, book);
        Samples.coverBothAnswers(bound > 0, 25);

        assertThat(BruteForce.anyPositions(
                        graph.nodeCount(),
                        new int[0],
                        position -> hasFewer(graph, book, position, new int[graph.edgeCount()], 0, bound)))
                .isFalse();
    }

    private static boolean hasFewer(IntGraph graph, Book book, int[] position, int[] page, int edge, long conflicts) {
        if (conflicts <= 0 || edge == page.length) {
            return conflicts > 0;
        }
        for (page[edge] = 0; page[edge] < book.size(); page[edge]++) {
            long own = IntStream.range(0, edge)
                    .filter(f ->
                            page[f] == page[edge] && BruteForce.conflict(book.kind(page[f]), graph, position, edge, f))
                    .count();
            if (hasFewer(graph, book, position, page, edge + 1, conflicts - own)) {
                return true;
            }
        }
        return false;
    }

    @Test
    void samplingStaysBelowTheKnownCountsOfCompleteGraphs() {
        for (int n = 4; n <= 40; n++) {
            IntGraph graph = Samples.asIntGraph(Families.complete(n));
            long onTwoStacks = n / 2 * ((n - 1) / 2) * ((n - 2) / 2) * ((n - 3) / 2) / 4;

            assertThat(conflictBound(graph, Book.of(1, 0))).isEqualTo(n * (n - 1L) * (n - 2) * (n - 3) / 24);
            assertThat(conflictBound(graph, Book.of(2, 0))).isBetween(onTwoStacks / 2, onTwoStacks);
        }
    }

    @Test
    void eachNonPlanarPartAddsAConflictOnTwoStacks() {
        IntGraph.Builder copies = new IntGraph.Builder(45);
        for (int first = 0; first < 45; first += 15) {
            for (int e = 0; e < 9; e++) {
                copies.add(first + e / 3, first + 6 + e);
                copies.add(first + 6 + e, first + 3 + e % 3);
            }
            // A triangle, so that no count can tell.
            copies.add(first, first + 3);
        }
        assertThat(conflictBound(copies.build(), Book.of(2, 0))).isEqualTo(3);
    }
}
