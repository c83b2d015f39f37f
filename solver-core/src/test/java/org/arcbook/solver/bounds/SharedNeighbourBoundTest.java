package org.arcbook.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class SharedNeighbourBoundTest {
    private static long shortfallOf(int[][] shortfall, int[] order) {
        return IntStream.range(0, order.length)
                .map(i -> shortfall[order[i]][order[(i + 1) % order.length]])
                .sum();
    }

    /** Pages filled with random chords until no more fit, or nearly; the sides of the polygon are there or not. */
    private static IntGraph fullBook(SplittableRandom random, int nodes, int stacks) {
        IntGraph.Builder graph = new IntGraph.Builder(nodes);
        List<List<int[]>> pages =
                Stream.generate(ArrayList<int[]>::new).limit(stacks).collect(Collectors.toList());
        double sides = random.nextInt(3) / 2.0;
        double chords = random.nextBoolean() ? 1 : random.nextDouble();
        int longest = random.nextBoolean() ? nodes : 3;
        for (int pair : Permutations.sort(
                Permutations.random(nodes * nodes, random), each -> each % nodes - each / nodes > longest ? 1 : 0)) {
            int u = pair / nodes;
            int v = pair % nodes;
            if (u < v && random.nextDouble() < (v - u == 1 || v - u == nodes - 1 ? sides : chords)) {
                pages.stream()
                        .filter(page -> page.stream()
                                .noneMatch(edge -> BruteForce.conflict(Kind.STACK, u, v, edge[0], edge[1])))
                        .findFirst()
                        .ifPresent(page -> {
                            page.add(new int[] {u, v});
                            graph.add(u, v);
                        });
            }
        }
        return graph.build();
    }

    @Property(tries = 3000, seed = "1")
    void noLayoutHoldsMoreThanItsOwnOrderAllows(@Seeded SplittableRandom random) {
        int nodes = random.nextInt(6, 20);
        int stacks = random.nextInt(1, 6);
        IntGraph graph = fullBook(random, nodes, stacks);
        long shortfall = shortfallOf(SharedNeighbourBound.shortfalls(graph, stacks), Permutations.identity(nodes));
        Samples.coverBothAnswers(shortfall > 0, 10);

        assertThat((long) graph.edgeCount())
                .isLessThanOrEqualTo(SharedNeighbourBound.capacity(nodes, stacks, shortfall));
    }

    @Property(tries = 150, seed = "2")
    void noOrderHasLessThanTheLeastShortfall(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 6, 7);
        int stacks = random.nextInt(1, 4);
        int[][] shortfall = SharedNeighbourBound.shortfalls(graph, stacks);
        long least = SharedNeighbourBound.leastShortfall(shortfall, stacks);
        Samples.coverBothAnswers(least > 0, 20);

        assertThat(BruteForce.anyPositions(
                        shortfall.length, new int[0], order -> shortfallOf(shortfall, order) < least))
                .isFalse();
    }

    @Property(tries = 400, seed = "3")
    void aRefutedGraphDoesNotFit(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 6, 7);
        int stacks = random.nextInt(1, 3);
        boolean refuted = SharedNeighbourBound.against(graph, stacks) != null;
        Samples.coverBothAnswers(refuted, 15);

        assertThat(refuted && BruteForce.fits(graph, Book.of(stacks, 0))).isFalse();
    }

    @Test
    void itBeatsThePlainCountOnARandomGraph() {
        SplittableRandom random = new SplittableRandom(1);
        IntGraph graph = Samples.graph(random, 200, (u, v) -> random.nextInt(10) == 0);
        int counted = (int) Math.ceil((graph.edgeCount() - 200) / 197.0);

        assertThat(SharedNeighbourBound.against(graph, counted).reason()).contains("share too few neighbours");
    }
}
