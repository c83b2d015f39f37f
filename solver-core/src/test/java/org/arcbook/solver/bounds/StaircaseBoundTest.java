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
class StaircaseBoundTest {
    /** Queues in the order of the nodes' numbers, filled until no more fits. Edges of some lengths go first. */
    private static IntGraph fullBook(SplittableRandom random, int nodes, int queues) {
        IntGraph.Builder graph = new IntGraph.Builder(nodes);
        List<List<int[]>> pages =
                Stream.generate(ArrayList<int[]>::new).limit(queues).collect(Collectors.toList());
        int[] turnOfLength = random.nextBoolean() ? Permutations.random(nodes, random) : new int[nodes];
        for (int pair : Permutations.sort(
                Permutations.random(nodes * nodes, random),
                each -> turnOfLength[Math.abs(each % nodes - each / nodes)])) {
            int u = pair / nodes;
            int v = pair % nodes;
            pages.stream()
                    .filter(page -> u < v
                            && page.stream().noneMatch(edge -> BruteForce.conflict(Kind.QUEUE, u, v, edge[0], edge[1])))
                    .findFirst()
                    .ifPresent(page -> page.add(new int[] {u, v, graph.add(u, v)}));
        }
        return graph.build();
    }

    /** Drops edges, which the count must survive too: few shared neighbours come with many empty cells. */
    @Property(tries = 5000, seed = "1")
    void noLayoutHoldsMoreThanItsOwnOrderAllows(@Seeded SplittableRandom random) {
        int queues = random.nextInt(1, 4);
        int nodes = random.nextInt(2 * queues + 1, 30);
        IntGraph full = fullBook(random, nodes, queues);
        int parity = random.nextInt(3);
        IntGraph graph = full.withOnly(IntStream.range(0, full.edgeCount())
                .filter(e -> (full.source(e) + full.target(e)) % 2 != parity)
                .toArray());
        int[][] shortfalls = SharedNeighbourBound.shortfalls(graph, 2 * queues);
        long capacity = StaircaseBound.capacity(
                nodes,
                queues,
                IntStream.range(0, nodes)
                        .map(v -> shortfalls[v][(v + 1) % nodes])
                        .sum());

        Samples.coverBothAnswers(capacity < Kind.QUEUE.capacity(nodes, queues), 10);
        assertThat((long) graph.edgeCount()).isLessThanOrEqualTo(capacity);
        assertThat(StaircaseBound.excess(graph, queues)).isNotPositive();
    }

    @Property(tries = 400, seed = "2")
    void aRefutedGraphDoesNotFit(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 8);
        int queues = random.nextInt(1, 3);
        boolean refuted = StaircaseBound.excess(graph, queues) > 0;

        Samples.coverBothAnswers(refuted, 10);
        assertThat(refuted && BruteForce.fits(graph, Book.of(0, queues))).isFalse();
    }

    @Test
    void itBeatsThePlainCountOnARandomGraph() {
        SplittableRandom random = new SplittableRandom(1);
        IntGraph graph = Samples.graph(random, 200, (u, v) -> random.nextInt(14) == 0);

        assertThat((long) graph.edgeCount()).isLessThan(Kind.QUEUE.capacity(200, 4));
        assertThat(StaircaseBound.excess(graph, 4)).isPositive();
    }
}
