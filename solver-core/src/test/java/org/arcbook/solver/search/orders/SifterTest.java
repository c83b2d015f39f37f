package org.arcbook.solver.search.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Property;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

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
        Sifter sifter = new Sifter(graph, Permutations.random(n, random), kind == Kind.STACK ? 1 : 0, random);
        sifter.weigh(edge -> weight[edge]);

        long before = cost(graph, sifter.order(), weight, kind);
        double gain = 0;
        for (int i = 0; i < 20; i++) {
            gain += sifter.sift(random.nextInt(n), random.nextBoolean() ? 5 : 1000, 3, new Effort(1, () -> false));
        }

        assertThat((double) before - cost(graph, sifter.order(), weight, kind)).isEqualTo(gain);
    }
}
