package org.arcbook.solver.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.work.Effort;
import org.junit.jupiter.api.Test;

class AutomorphismsTest {
    private static Effort plenty() {
        return new Effort(Long.MAX_VALUE, () -> false);
    }

    /** The product of the orbits along the base, which is the group's order only if the generators are strong. */
    private static long order(Automorphisms group) {
        long order = 1;
        List<int[]> left = new ArrayList<>(group.generators());
        for (int node : group.base()) {
            order *= Automorphisms.orbit(node, left).length;
            left.removeIf(image -> image[node] != node);
        }
        return order;
    }

    private static long countByTrying(boolean[][] joined, int[] image, int placed, boolean fixesFirst) {
        long count = placed == image.length ? 1 : 0;
        for (int v = 0; placed < image.length && v < (fixesFirst && placed == 0 ? 1 : image.length); v++) {
            int to = v;
            if (IntStream.range(0, placed).allMatch(u -> image[u] != to && joined[u][placed] == joined[image[u]][to])) {
                image[placed] = to;
                count += countByTrying(joined, image, placed + 1, fixesFirst);
            }
        }
        return count;
    }

    @Test
    void findsTheWholeGroupOfSmallGraphs() {
        SplittableRandom random = new SplittableRandom(1);
        int symmetric = 0;
        for (int round = 0; round < 600; round++) {
            int n = 1 + random.nextInt(8);
            double density = random.nextDouble();
            boolean[][] joined = new boolean[n][n];
            IntGraph.Builder graph = new IntGraph.Builder(n);
            for (int u = 0; u < n; u++) {
                for (int v = 0; v < u; v++) {
                    if (random.nextDouble() < density) {
                        joined[u][v] = true;
                        joined[v][u] = true;
                        graph.add(u, v);
                    }
                }
            }
            int[] fixed = new int[round % 2];
            long expected = countByTrying(joined, new int[n], 0, fixed.length == 1);
            assertEquals(expected, order(new Automorphisms(Relations.of(graph.build()), fixed, plenty())));
            symmetric += expected > 1 ? 1 : 0;
        }
        assertTrue(symmetric > 200 && symmetric < 550, "symmetric: " + symmetric);
    }

    private static IntGraph onTorus(int[][] steps) {
        IntGraph.Builder graph = new IntGraph.Builder(16);
        for (int v = 0; v < 16; v++) {
            for (int[] step : steps) {
                int other = 4 * ((v / 4 + step[0]) % 4) + (v + step[1]) % 4;
                if (v < other || step[0] + step[1] != 2 || step[0] == 1) {
                    graph.add(v, other);
                }
            }
        }
        return graph.build();
    }

    @Test
    void searchesWhereColoursTellNothingApart() {
        IntGraph shrikhande = onTorus(new int[][] {{0, 1}, {1, 0}, {1, 1}});
        IntGraph rooks = onTorus(new int[][] {{0, 1}, {1, 0}, {0, 2}, {2, 0}});
        assertEquals(192, order(Automorphisms.of(shrikhande, plenty())));
        assertEquals(1152, order(Automorphisms.of(rooks, plenty())));
    }

    @Test
    void givesASubgroupWhenTheEffortRunsOut() {
        IntGraph graph = onTorus(new int[][] {{0, 1}, {1, 0}});
        Set<Long> orders = new HashSet<>();
        for (long ticks = 0; ticks < 200_000; ticks += 2_000) {
            Automorphisms group = Automorphisms.of(graph, new Effort(ticks, () -> false));
            assertTrue(group.generators().stream().allMatch(Relations.of(graph)::isKeptBy));
            orders.add(order(group));
        }
        assertTrue(orders.containsAll(List.of(1L, 384L)) && orders.size() > 2, orders.toString());
    }
}
