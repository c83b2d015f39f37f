package org.arcbook.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.order.Precedence;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.symmetry.CoreOrders;
import org.junit.jupiter.api.Test;

/** A wrong clause here is a wrong "no", so every order must keep a look-alike among the formula's models. */
class SymmetryBreakingTest {
    private static Effort plenty() {
        return new Effort(Long.MAX_VALUE, () -> false);
    }

    /** The edges and the groups by their positions, least among the turns and mirror images that are allowed. */
    private static String look(IntGraph graph, Rules rules, Book book, int[] position) {
        int n = graph.nodeCount();
        TreeSet<String> looks = new TreeSet<>();
        for (int turn = 0; turn < (rules.allowsTurn(book) ? n : 1); turn++) {
            for (int side = 0; side < (rules.allowsMirror(book) ? 2 : 1); side++) {
                int[] at = new int[n];
                for (int v = 0; v < n; v++) {
                    at[v] = ((side == 0 ? position[v] : n - 1 - position[v]) + turn) % n;
                }
                long edges = 0;
                for (int e = 0; e < graph.edgeCount(); e++) {
                    int a = at[graph.source(e)];
                    int b = at[graph.target(e)];
                    edges |= 1L << (n * Math.min(a, b) + Math.max(a, b));
                }
                Set<Integer> groups = new TreeSet<>();
                rules.groups()
                        .sets()
                        .forEach(set -> groups.add(
                                Arrays.stream(set).map(v -> 1 << at[v]).sum()));
                looks.add(edges + " " + groups
                        + Arrays.toString(Arrays.stream(rules.fixedOrder())
                                .map(v -> at[v])
                                .toArray()));
            }
        }
        return looks.first();
    }

    /** On one page that allows any conflicts, the models are the orders that the symmetry clauses let through. */
    private static int checkedModels(IntGraph graph, Rules rules, Kind kind, Predicate<int[]> lawful) {
        Book book = new Book(kind);
        Set<String> all = new HashSet<>();
        BruteForce.anyPositions(graph.nodeCount(), rules.fixedOrder(), position -> {
            if (lawful.test(position)) {
                all.add(look(graph, rules, book, position));
            }
            return false;
        });
        SatSearch search = SatSearch.counting(graph, rules, book, plenty());
        List<String> kept = new ArrayList<>();
        for (IntLayout layout = search.advance(plenty()).layout();
                layout != null;
                layout = search.advance(plenty()).layout()) {
            kept.add(look(graph, rules, book, Permutations.inverse(layout.order())));
            search.forbid(layout);
        }
        assertThat(new HashSet<>(kept)).isEqualTo(all);
        return kept.size();
    }

    private static int checkedModels(IntGraph graph, Kind kind) {
        return checkedModels(graph, Rules.ofOrder(graph.nodeCount()), kind, position -> true);
    }

    private static int pairBit(int u, int v) {
        return 1 << (Math.max(u, v) * (Math.max(u, v) - 1) / 2 + Math.min(u, v));
    }

    @Test
    void everyGraphOfUpToSixNodesKeepsEveryOrder() {
        SplittableRandom random = new SplittableRandom(1);
        int graphs = 0;
        for (int n = 1; n <= 6; n++) {
            BitSet seen = new BitSet();
            for (int code = 0; code < 1 << (n * (n - 1) / 2); code = seen.nextClearBit(code), graphs++) {
                int edges = code;
                IntGraph graph = Samples.graph(random, n, (u, v) -> (edges & pairBit(u, v)) != 0);
                BruteForce.anyPositions(n, new int[0], at -> {
                    seen.set(IntStream.range(0, graph.edgeCount())
                            .map(e -> pairBit(at[graph.source(e)], at[graph.target(e)]))
                            .sum());
                    return false;
                });
                checkedModels(graph, Kind.STACK);
                checkedModels(graph, Kind.QUEUE);
            }
        }
        assertThat(graphs).isEqualTo(1 + 2 + 4 + 11 + 34 + 156);
    }

    @Property(tries = 12, seed = "1")
    void largerSymmetricGraphsKeepEveryOrder(@Seeded SplittableRandom random) {
        checkedModels(Samples.symmetricGraph(random, 7), random.nextInt(3) == 0 ? Kind.QUEUE : Kind.STACK);
    }

    @Test
    void theCubeKeepsFewOfItsOrders() {
        IntGraph cube = Samples.graph(new SplittableRandom(1), 8, (u, v) -> Integer.bitCount(u ^ v) == 1);
        assertThat(checkedModels(cube, Kind.QUEUE)).isEqualTo(40_320 / 48);
        assertThat(checkedModels(cube, Kind.STACK)).isLessThan(5040 / 6 / 2);
    }

    @Property(tries = 150, seed = "1")
    void rulesKeepEveryOrderThatMeetsThem(@Seeded SplittableRandom random) {
        int n = 4 + random.nextInt(3);
        IntGraph graph = Samples.symmetricGraph(random, n);
        int[] fixed = Arrays.copyOf(Permutations.random(n, random), random.nextInt(4) == 0 ? 2 : 0);
        int[] rank = Permutations.inverse(Permutations.random(n, random));
        boolean upward = fixed.length == 0 && random.nextBoolean();
        List<int[]> arcs = new ArrayList<>();
        for (int e = 0; upward && e < graph.edgeCount(); e++) {
            arcs.add(Permutations.sort(new int[] {graph.source(e), graph.target(e)}, v -> rank[v]));
        }
        Precedence.Builder precedence = new Precedence.Builder(n).chain(fixed);
        arcs.forEach(precedence::chain);
        int[] nodes = Permutations.random(n, random);
        List<int[]> sets = List.of(Arrays.copyOf(nodes, 2), Arrays.copyOfRange(nodes, 2, 4))
                .subList(0, random.nextInt(3));
        Rules rules = new Rules(
                fixed,
                precedence.build(),
                new Groups(n, sets),
                PageLimits.NONE,
                List.of(),
                upward
                        ? List.of(new RuleSpec(RuleType.UPWARD, new int[0], new int[0], new int[0], new int[0]))
                        : List.of());
        checkedModels(
                graph,
                rules,
                random.nextBoolean() ? Kind.STACK : Kind.QUEUE,
                at -> arcs.stream().allMatch(arc -> at[arc[0]] < at[arc[1]])
                        && sets.stream().allMatch(set -> Math.abs(at[set[0]] - at[set[1]]) == 1));
    }

    @Property(tries = 150, seed = "1")
    void symmetricGraphsFitExactlyIfBruteForceSaysSo(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.symmetricGraph(random, 6 + random.nextInt(2));
        Book book = Samples.book(random, 2);
        boolean fits = BruteForce.fits(graph, book);
        Decision decision = new SatSearch(graph, Rules.ofOrder(graph.nodeCount()), book, plenty()).advance(plenty());
        assertThat(decision.isRefuted()).isEqualTo(!fits);
        Samples.coverBothAnswers(fits, 20);
    }

    @Property(tries = 60, seed = "2")
    void everyOrderHasALookAlikeInSomeCube(@Seeded SplittableRandom random) {
        int n = 4 + random.nextInt(3);
        IntGraph graph = Samples.symmetricGraph(random, n);
        Rules rules = Rules.ofOrder(n, Arrays.copyOf(Permutations.random(n, random), random.nextInt(4) == 0 ? 2 : 0));
        Book book = Samples.book(random, 1);
        int most = 1 + random.nextInt(30);
        List<int[]> cubes = CoreOrders.of(graph, n, rules, book, most);
        Set<String> all = new HashSet<>();
        Set<String> kept = new HashSet<>();
        BruteForce.anyPositions(n, rules.fixedOrder(), at -> {
            all.add(look(graph, rules, book, at));
            return false;
        });
        cubes.forEach(cube -> BruteForce.anyPositions(n, cube, at -> {
            kept.add(look(graph, rules, book, at));
            return false;
        }));
        assertThat(kept).isEqualTo(all);
        assertThat(cubes.size()).isBetween(1, most);
    }
}
