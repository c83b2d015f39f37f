package org.arcbook.solver.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.api.Status;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class FaceExtensionTest {
    /** Nodes below {@code old} are old, and stand in the order of their numbers. */
    static final class Growth {
        final int old;
        final int nodes;
        final int pages;
        /** Source, target and page; the old edges come first, and new ones have page -1. */
        final List<int[]> edges = new ArrayList<>();

        Growth(int old, int added, int pages) {
            this.old = old;
            this.pages = pages;
            nodes = old + added;
        }

        /** Any mix of edges, parallel ones too; on some pages there may be none. */
        static Growth random(SplittableRandom random, int old, int added, int pages, int newEdges) {
            Growth growth = new Growth(old, added, pages);
            int[] position = IntStream.range(0, old).toArray();
            for (int page = 0; page < pages && old > 1; page++) {
                for (int tries = random.nextInt(8) * old / 2; tries > 0; tries--) {
                    int[] edge = {random.nextInt(old), random.nextInt(old), page};
                    if (edge[0] != edge[1] && growth.isFree(edge, page, growth.edges.size(), position)) {
                        growth.edges.add(edge);
                    }
                }
            }
            double amongNew = old == 0 ? 1 : random.nextDouble();
            for (int i = 0; i < newEdges; i++) {
                int u = added == 0 || random.nextInt(8) == 0 ? random.nextInt(old + added) : old + i % added;
                int v = added > 0 && random.nextDouble() < amongNew ? old + random.nextInt(added) : random.nextInt(old);
                if (u != v) {
                    growth.add(u, v, -1);
                }
            }
            return growth;
        }

        void add(int source, int target, int page) {
            edges.add(new int[] {source, target, page});
        }

        private boolean isFree(int[] edge, int page, int before, int[] at) {
            for (int[] other : edges.subList(0, before)) {
                if (other[2] == page
                        && BruteForce.conflict(Kind.STACK, at[edge[0]], at[edge[1]], at[other[0]], at[other[1]])) {
                    return false;
                }
            }
            return true;
        }

        private boolean colour(int next, int[] position) {
            if (next == edges.size()) {
                return true;
            }
            int[] edge = edges.get(next);
            if (edge[2] >= 0) {
                return colour(next + 1, position);
            }
            boolean done = false;
            for (int page = 0; page < pages && !done; page++) {
                edge[2] = page;
                done = isFree(edge, page, next, position) && colour(next + 1, position);
            }
            edge[2] = -1;
            return done;
        }

        boolean fits() {
            return BruteForce.anyPositions(nodes, IntStream.range(0, old).toArray(), position -> colour(0, position));
        }

        Problem.Builder<Integer, Integer> problem() {
            IntGraph.Builder graph = new IntGraph.Builder(nodes);
            edges.forEach(edge -> graph.add(edge[0], edge[1]));
            Problem.Builder<Integer, Integer> problem = Problem.of(Samples.asJGraphT(graph.build()))
                    .stacks(pages)
                    .order(IntStream.range(0, old).boxed().collect(Collectors.toList()))
                    .algorithm("extension-fpt");
            IntStream.range(0, edges.size())
                    .filter(e -> edges.get(e)[2] >= 0)
                    .forEach(e -> problem.assign(e, edges.get(e)[2] + 1));
            return problem;
        }

        Status status() {
            return Solver.solve(problem().build()).status();
        }
    }

    private static void agrees(Growth growth) {
        boolean fits = growth.fits();
        assertThat(growth.status()).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        Samples.coverBothAnswers(fits, 15);
    }

    static Growth fewNewNodes(SplittableRandom random) {
        int pages = random.nextInt(1, 4);
        return Growth.random(random, random.nextInt(5, 13), random.nextInt(4), pages, random.nextInt(2, 6 + 4 * pages));
    }

    static Growth manyNewNodes(SplittableRandom random) {
        int old = random.nextInt(6);
        int pages = random.nextInt(1, 3);
        return Growth.random(random, old, old < 3 ? 5 : 4, pages, random.nextInt(4, 8 + 8 * pages));
    }

    /**
     * Three new nodes, each held to scattered gaps of one super interval by an old node that shows on one page only. Two
     * more pages are rows of touching faces, so that the dynamic program has to tell faces of equal depth apart.
     */
    static Growth rowsOfFaces(SplittableRandom random) {
        int firstFree = 6;
        int last = firstFree + random.nextInt(5, 10);
        Growth growth = new Growth(last + 1, 3, 5);
        int[] owner = random.ints(last, 0, 3).toArray();
        for (int page = 0; page < 5; page++) {
            growth.add(0, last, page);
            for (int held = 0; held < 3; held++) {
                growth.add(2 * held, 2 * held + (held == page ? 1 : 2), page);
                growth.add(2 * held + 1, 2 * held + 2, page);
            }
            for (int from = firstFree, to; from < last; from = to) {
                to = Math.min(last, from + (page < 3 ? 1 : random.nextInt(1, 4)));
                if (owner[from] != page) {
                    growth.add(from, to, page);
                }
            }
        }
        for (int held = 0; held < 3; held++) {
            growth.add(last + 1 + held, 2 * held + 1, -1);
        }
        for (int held = random.nextInt(2); held < 3; held++) {
            growth.add(last + 1 + held, last + 1 + (held + 1) % 3, -1);
        }
        return growth;
    }

    @Property(tries = 150, seed = "73")
    void agreesWithBruteForceOnRowsOfFaces(@Seeded SplittableRandom random) {
        agrees(rowsOfFaces(random));
    }

    @Property(tries = 500, seed = "71")
    void agreesWithBruteForceOnFewNewNodes(@Seeded SplittableRandom random) {
        agrees(fewNewNodes(random));
    }

    @Property(tries = 300, seed = "72")
    void agreesWithBruteForceOnFewOrNoOldNodes(@Seeded SplittableRandom random) {
        agrees(manyNewNodes(random));
    }

    /** Two faces meet at node 3, and each new node is tied into one of them. */
    @Test
    void anEdgeDoesNotPassBetweenTouchingFacesOfEqualDepth() {
        Growth growth = new Growth(7, 2, 1);
        growth.add(0, 3, 0);
        growth.add(3, 6, 0);
        growth.add(7, 2, -1);
        growth.add(8, 4, -1);
        assertThat(growth.status()).isEqualTo(Status.FEASIBLE);
        growth.add(7, 8, -1);
        assertThat(growth.fits()).isFalse();
        assertThat(growth.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void findsTheOneFaceInADeepNest() {
        int old = 40_000;
        Growth growth = new Growth(old, 3, 1);
        IntStream.range(0, old / 2).forEach(v -> growth.add(v, old - 1 - v, 0));
        growth.add(old, 15_000, -1);
        growth.add(old, old + 1, -1);
        growth.add(old + 1, old - 1 - 15_001, -1);
        assertThat(growth.status()).isEqualTo(Status.FEASIBLE);
        growth.add(old + 1, 15_002, -1);
        assertThat(growth.status()).isEqualTo(Status.INFEASIBLE);
    }

    private static Growth clique(int nodes, int pages) {
        Growth growth = new Growth(0, nodes, pages);
        IntStream.range(0, nodes).forEach(v -> IntStream.range(0, v).forEach(u -> growth.add(u, v, -1)));
        return growth;
    }

    @Test
    void addsTheFewestStacks() {
        assertThat(Solver.solve(clique(7, 1).problem().goal(Goal.FEWEST_STACKS).build())
                        .upperBound())
                .hasValue(4);
    }

    @Test
    void outOfTimeIsNotNo() {
        Problem<Integer, Integer> problem =
                clique(60, 30).problem().timeLimit(Duration.ofMillis(100)).build();
        assertThat(Solver.solve(problem).status()).isEqualTo(Status.UNKNOWN);
    }
}
