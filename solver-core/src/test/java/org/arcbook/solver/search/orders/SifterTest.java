package org.arcbook.solver.search.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.ConflictCount;
import org.junit.jupiter.api.Test;

class SifterTest {
    private static long cost(IntGraph graph, int[] order, int[] weight, Kind kind) {
        int[] position = Permutations.inverse(order);
        long cost = 0;
        for (int e = 0; e < weight.length; e++) {
            for (int f = 0; f < e; f++) {
                cost += BruteForce.conflict(kind, graph, position, e, f) ? weight[e] * weight[f] : 0;
            }
        }
        return cost;
    }

    @Property(tries = 300, seed = "1")
    void aGainIsWhatBruteForceCounts(@Seeded SplittableRandom random) {
        int n = random.nextBoolean() ? random.nextInt(4, 12) : 150;
        IntGraph graph = Samples.graph(random, n, (u, v) -> random.nextInt(n) < 3);
        Kind kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
        int[] weight = random.ints(graph.edgeCount(), 1, 4).toArray();
        Sifter sifter = new Sifter(graph, Permutations.random(n, random), new int[n], new double[n], random);
        sifter.addPage(graph, edge -> weight[edge], kind == Kind.STACK ? 1 : 0);

        long before = cost(graph, sifter.order(), weight, kind);
        double gain = 0;
        for (int i = 0; i < 20; i++) {
            gain += sifter.sift(random.nextInt(n), random.nextBoolean() ? 5 : 1000, new Effort(1, () -> false));
        }

        assertThat((double) before - cost(graph, sifter.order(), weight, kind)).isEqualTo(gain);
    }

    @Property(tries = 200, seed = "2")
    void onSeveralPagesAGainIsTheConflictsSaved(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 4, 14);
        IntLayout start = Samples.layout(random, graph, Samples.book(random, 3));
        Sifter sifter = Sifter.of(graph, start, new Groups(graph.nodeCount(), List.of()), random);

        double gain = random.ints(10, 0, graph.nodeCount())
                .mapToDouble(node -> sifter.sift(node, 1000, new Effort(1, () -> false)))
                .sum();

        IntLayout sifted = new IntLayout(start.book(), sifter.order(), start.pages());
        assertThat((double) BruteForce.conflicts(graph, start) - BruteForce.conflicts(graph, sifted))
                .isEqualTo(gain);
    }

    @Property(tries = 100, seed = "3")
    void jumpsKeepTheGroups(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 12, 30);
        int[] order = Permutations.random(graph.nodeCount(), random);
        List<int[]> sets = List.of(
                Arrays.copyOfRange(order, 1, 9), Arrays.copyOfRange(order, 3, 6), Arrays.copyOfRange(order, 7, 11));

        int[] position = Permutations.inverse(
                Jumps.of(graph, new Groups(order.length, sets), random).round(order, 5, new Effort(1, () -> false)));

        for (int[] set : sets) {
            int[] at = Arrays.stream(set).map(node -> position[node]).sorted().toArray();
            assertThat(at[at.length - 1] - at[0]).isEqualTo(at.length - 1);
        }
    }

    @Test
    void jumpsGatherTwoShuffledCommunities() {
        SplittableRandom random = new SplittableRandom(1);
        IntGraph graph = Samples.graph(random, 400, (u, v) -> u % 2 == v % 2 && random.nextInt(10) == 0);
        Jumps jumps = Jumps.of(graph, new Groups(400, List.of()), random);
        int[] order = Permutations.identity(400);

        for (int round = 0; round < 30; round++) {
            order = jumps.round(order, 0, new Effort(1, () -> false));
        }

        assertThat(ConflictCount.of(graph, new IntLayout(Book.of(1, 0), order, new int[graph.edgeCount()])))
                .isLessThan(ConflictCount.of(
                                graph,
                                new IntLayout(Book.of(1, 0), Permutations.identity(400), new int[graph.edgeCount()]))
                        / 2);
    }
}
