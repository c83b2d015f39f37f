package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@StatisticsReport(onFailureOnly = true)
class RulesTest {
    private static boolean agrees(RuledCase sample) {
        boolean fits = sample.fits(sample.rules);
        for (String algorithm : fits ? List.of("auto", "sat", "local-search") : List.of("auto", "sat")) {
            assertThat(Solver.solve(sample.problem().algorithm(algorithm).build())
                            .status())
                    .as("%s on %s, %s, %s", algorithm, sample.graph, sample.pages, sample.rules)
                    .isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        }
        return fits;
    }

    static IntStream ruleKinds() {
        return IntStream.range(0, RuledCase.RULE_KINDS);
    }

    /** Several rules of one kind, on a partial layout for half the tries, so that the kind itself decides the answer. */
    @ParameterizedTest
    @MethodSource("ruleKinds")
    void eachKindOfRule(int kind) {
        SplittableRandom random = new SplittableRandom(kind);
        int yes = 0;
        int noByTheRules = 0;
        for (int i = 0; i < 2_000 && (yes < 15 || noByTheRules < 8); i++) {
            RuledCase sample = new RuledCase(random, 5, 7, 2, i % 4 == 0);
            if (i % 2 == 1) {
                sample.addPartialLayout();
            }
            IntStream.rangeClosed(0, random.nextInt(3)).forEach(unused -> sample.addRule(kind));
            if (!sample.fits(sample.rules) ? sample.fits(List.of()) && ++noByTheRules <= 15 : ++yes <= 15) {
                agrees(sample);
            }
        }
        assertThat(yes).isGreaterThanOrEqualTo(15);
        assertThat(noByTheRules).isGreaterThanOrEqualTo(8);
    }

    @Property(tries = 200, seed = "1")
    void shapes(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 5, 8, 2, random.nextInt(4) == 0);
        sample.addShapes();
        Samples.coverBothAnswers(agrees(sample), 25);
    }

    private static RuledCase mixture(SplittableRandom random, int maxNodes, int maxEdges, int maxPages) {
        RuledCase sample = new RuledCase(random, maxNodes, maxEdges, maxPages, random.nextInt(4) == 0);
        if (random.nextInt(4) == 0) {
            sample.addShapes();
        }
        if (random.nextInt(4) == 0) {
            sample.addPartialLayout();
        }
        random.ints(random.nextInt(1, 5), 0, RuledCase.RULE_KINDS).forEach(sample::addRule);
        return sample;
    }

    @Property(tries = 400, seed = "2")
    void mixtures(@Seeded SplittableRandom random) {
        Samples.coverBothAnswers(agrees(mixture(random, 5, 6, 3)), 25);
    }

    @Property(tries = 200, seed = "9")
    void aRuleOnAllNodesIsAFixedOrder(@Seeded SplittableRandom random) {
        RuledCase sample = random.nextBoolean() ? mixture(random, 5, 6, 2) : new RuledCase(random, 6, 9, 2, false);
        boolean plain = sample.rules.isEmpty();
        List<Integer> order = new ArrayList<>(sample.graph.vertexSet());
        Collections.shuffle(order, new Random(random.nextLong()));
        if (!plain && random.nextInt(4) == 0) {
            order.set(0, order.get(order.size() - 1));
        }
        sample.rules.add(Rule.requireOrder(order));

        boolean fits = agrees(sample);

        Samples.coverBothAnswers(fits, 25);
        Result<Integer, Integer> result = Solver.solve(sample.problem().build());
        assertThat(sample.fits(fits ? sample.rules : result.clashingRules())).isEqualTo(fits);
        if (plain) {
            assertThat(result.parameters()).containsKey("pathwidth");
        }
    }

    @Property(tries = 200, seed = "3")
    void aNoNamesAMinimalClash(@Seeded SplittableRandom random) {
        RuledCase sample = mixture(random, 5, 6, 2);
        random.ints(3, 2, 12).forEach(sample::addRule);

        Result<Integer, Integer> result = Solver.solve(sample.problem().build());

        List<Rule<Integer, Integer>> clash = result.clashingRules();
        Samples.coverBothAnswers(clash.size() > 1, 15);
        assertThat(sample.fits(result.status() == Status.INFEASIBLE ? clash : sample.rules))
                .isEqualTo(result.status() != Status.INFEASIBLE);
        assertThat(result.isClashMinimal()).isTrue();
        for (int i = 0; i < clash.size(); i++) {
            List<Rule<Integer, Integer>> fewer = new ArrayList<>(clash);
            fewer.remove(i);
            assertThat(sample.fits(fewer)).isTrue();
        }
    }

    @Property(tries = 200, seed = "4")
    void minimisesUnderRules(@Seeded SplittableRandom random) {
        RuledCase sample = mixture(random, 4, 4, 1);
        sample.addRule(random.nextBoolean() ? 16 : 23);
        Goal goal = List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES)
                .get(random.nextInt(3));
        OptionalLong fewest = LongStream.rangeClosed(0, sample.graph.edgeSet().size())
                .filter(added -> IntStream.rangeClosed(
                                goal == Goal.FEWEST_STACKS ? (int) added : 0,
                                goal == Goal.FEWEST_QUEUES ? 0 : (int) added)
                        .anyMatch(stacks -> sample.anyLayout(
                                Page.book(sample.pages).plus(stacks, (int) added - stacks),
                                sample.rules,
                                layout -> true)))
                .map(added -> added + sample.pages.size())
                .findFirst();
        Samples.coverBothAnswers(fewest.isPresent(), 25);

        for (String algorithm : List.of("auto", "sat")) {
            Result<Integer, Integer> result = Solver.solve(
                    sample.problem().goal(goal).algorithm(algorithm).build());
            assertThat(result.status())
                    .as("%s %s", algorithm, sample.rules)
                    .isEqualTo(fewest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.upperBound()).isEqualTo(fewest);
        }
    }

    /** With one node first and distinct pages there is no symmetry left, so the list holds every layout. */
    @Property(tries = 60, seed = "5")
    void listsEveryLayoutOnce(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 5, 6, 1, false);
        sample.pages.add(Page.of(sample.pages.get(0).kind() == PageKind.STACK ? PageKind.QUEUE : PageKind.STACK));
        sample.addRule(7);
        sample.addRule(random.nextInt(RuledCase.RULE_KINDS));
        AtomicInteger count = new AtomicInteger();
        sample.anyLayout(Page.book(sample.pages), sample.rules, layout -> count.incrementAndGet() < 0);

        Listing<Integer, Integer> listing = Solver.list(sample.problem().build(), 300, new Monitor<>() {});

        Samples.coverBothAnswers(listing.isComplete(), 5);
        assertThat(listing.isComplete()).isEqualTo(count.get() <= 300);
        assertThat(listing.layouts()).hasSize(Math.min(count.get(), 300));
        assertThat(listing.layouts().stream().map(layout -> List.of(layout.order(), layout.edgesOn(1))))
                .doesNotHaveDuplicates();
    }

    /**
     * A cycle lies on one stack in one way. K4 on two stacks: the diagonals differ, and the 16 colourings of the sides
     * fall into 4 classes under the square's symmetries, since a quarter turn also exchanges the pages.
     */
    @Test
    void listsUpToSymmetry() {
        assertThat(Solver.list(Problem.of(Families.cycle(6)).stacks(1).build(), 9, new Monitor<>() {})
                        .layouts())
                .hasSize(1);
        assertThat(Solver.list(Problem.of(Families.complete(4)).stacks(2).build(), 99, new Monitor<>() {})
                        .layouts())
                .hasSize(4);
        assertThat(Solver.list(Problem.of(Families.path(3)).queues(1).build(), 9, new Monitor<>() {})
                        .layouts())
                .hasSize(2);
    }

    @Test
    void upwardNamesACycle() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        for (String edge : List.of("xa", "ab", "bc", "ca", "cy")) {
            Graphs.addEdgeWithVertices(graph, edge.substring(0, 1), edge.substring(1));
        }

        Result<String, DefaultEdge> result = Solver.solve(
                Problem.of(graph).rule(Rule.first("x")).rule(Rule.upward()).build());

        assertThat(result.clashingRules()).containsExactly(Rule.upward());
        assertThat(result.reason()).containsAnyOf("a -> b -> c -> a", "b -> c -> a -> b", "c -> a -> b -> c");
    }

    @Test
    void saysWhenTheRulesAreNotToBlame() {
        Result<Integer, DefaultEdge> result = Solver.solve(
                Problem.of(Families.complete(5)).stacks(2).rule(Rule.first(0)).build());

        assertThat(result.clashingRules()).isEmpty();
        assertThat(result.reason()).startsWith("The graph does not fit even without the rules.");
    }

    /** Far too large for the formula, so only the local search can have found this. */
    @Test
    void theSearchHonoursRulesOnALargeGraph() {
        Graph<Integer, DefaultEdge> graph = Families.delaunay(1_500, 1);
        List<DefaultEdge> edges = List.copyOf(graph.edgeSet());
        Problem.Builder<Integer, DefaultEdge> problem = Problem.of(graph)
                .stacks(6)
                .timeLimit(Duration.ofMinutes(1))
                .rule(Rule.first(5))
                .rule(Rule.before(List.of(1, 2), List.of(3, 4)))
                .rule(Rule.consecutive(10, 900))
                .rule(Rule.forbidOrder(List.of(7, 8)))
                .rule(Rule.incidentOnPages(List.of(20, 21), List.of(2, 3)))
                .rule(Rule.samePage(edges.subList(100, 104)))
                .rule(Rule.differentPages(edges.subList(200, 204)));

        assertThat(Solver.solve(problem.build()).status()).isEqualTo(Status.FEASIBLE);
    }
}
