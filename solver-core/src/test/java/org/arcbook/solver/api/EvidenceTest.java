package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.arcbook.graphs.Families;
import org.arcbook.graphs.NamedGraph;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Whatever the solver claims, the verifier confirms. */
class EvidenceTest {
    private static final List<Goal> PAGE_GOALS =
            List.of(Goal.DECIDE, Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES);

    @Property(tries = 1500)
    void underRulesShapesAndPartialLayouts(@Seeded SplittableRandom random) {
        RuledCase sample = ruled(random);
        ProofCopy proof = ProofCopy.verified(sample.graph, sample.problem().goal(PAGE_GOALS.get(random.nextInt(4))));
        Samples.coverBothAnswers(proof.claim().equals("infeasible"), 20);
    }

    @Property(tries = 300)
    void rulesThatNoConflictsHelp(@Seeded SplittableRandom random) throws IOException {
        RuledCase sample = ruled(random);
        if (random.nextInt(3) == 0) {
            sample.pages.set(0, random.nextBoolean() ? Page.rique() : Page.deque());
        }
        Result<Integer, Integer> result = Solver.solve(sample.problem()
                .goal(Goal.FEWEST_CONFLICTS)
                .proveFor(Duration.ofMinutes(1))
                .timeLimit(Duration.ofMillis(300))
                .build());
        if (result.status() != Status.UNKNOWN) {
            assertThat(result.evidence().orElseThrow().isComplete())
                    .as("%s", result)
                    .isEqualTo(result.lowerBound().orElse(0) <= 1);
            assertThat(new ProofCopy(sample.graph, result).verify())
                    .contains(result.status() == Status.INFEASIBLE ? "even with conflicts" : "conflicts on");
        }
    }

    private static RuledCase ruled(SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 8, 16, 3, random.nextInt(3) == 0);
        restrict(sample, random);
        return sample;
    }

    private static void restrict(RuledCase sample, SplittableRandom random) {
        if (random.nextInt(3) == 0) {
            sample.addShapes();
        }
        if (random.nextInt(3) == 0) {
            sample.addPartialLayout();
        }
        random.ints(random.nextInt(4), 0, RuledCase.RULE_KINDS).forEach(sample::addRule);
    }

    /** Circulant graphs have many automorphisms, and most need a formula. */
    @Property(tries = 120)
    void pageNumbersOfRandomAndSymmetricGraphs(@Seeded SplittableRandom random) {
        int n = random.nextInt(6, 11);
        int steps = random.nextInt(1, 1 << (n / 2));
        Graph<Integer, Integer> graph = Samples.asJGraphT(
                random.nextBoolean()
                        ? Samples.graph(random, 5, 10)
                        : Samples.graph(
                                random,
                                n,
                                (u, v) -> (steps >> (Math.min(Math.abs(u - v), n - Math.abs(u - v)) - 1) & 1) == 1));
        assertThat(ProofCopy.verified(graph, Problem.of(graph).goal(PAGE_GOALS.get(random.nextInt(1, 4))))
                        .claim())
                .isEqualTo("optimal");
    }

    @Property(tries = 80)
    void fixedOrdersWhateverProgramAnswers(@Seeded SplittableRandom random) {
        Graph<Integer, DefaultEdge> graph = Families.randomConnected(20, random.nextInt(22, 45), random.nextLong());
        Problem.Builder<Integer, DefaultEdge> problem =
                Problem.of(graph).order(List.copyOf(graph.vertexSet())).goal(PAGE_GOALS.get(random.nextInt(1, 4)));
        assertThat(ProofCopy.verified(graph, problem).claim()).isEqualTo("optimal");
    }

    @Property(tries = 25)
    void extensionsOfLargeLayoutsNeedASmallPart(@Seeded SplittableRandom random) {
        Graph<Integer, DefaultEdge> graph = Families.planarThreeTree(600, random.nextLong());
        Layout<Integer, DefaultEdge> old =
                Solver.solve(Problem.of(graph).stacks(3).build()).layout().orElseThrow();
        Problem.Builder<Integer, DefaultEdge> problem =
                Problem.of(graph).stacks(3).order(old.order());
        graph.edgeSet().forEach(edge -> problem.assign(edge, old.pageOf(edge)));
        for (int added = -1; added >= -2; added--) {
            graph.addVertex(added);
            for (int neighbour : random.ints(0, 600).distinct().limit(6).toArray()) {
                graph.addEdge(added, neighbour);
            }
        }
        graph.addEdge(-1, -2);
        ProofCopy proof = ProofCopy.verified(graph, problem.goal(PAGE_GOALS.get(random.nextInt(2))));
        proof.refutations()
                .forEach(each -> assertThat(
                                each.getAsJsonObject().getAsJsonArray("edges").size())
                        .isLessThan(300));
    }

    @Test
    void structureNeedsNoFormula() {
        assertThat(argumentOn(Families.grid(30, 30), 1, 0)).isEqualTo("not-outerplanar");
        assertThat(argumentOn(Families.randomConnected(60, 120, 1), 2, 0)).isEqualTo("kuratowski");
        assertThat(argumentOn(Families.complete(40), 9, 5)).isIn("clique", "count");
        assertThat(argumentOn(Families.hypercube(10), 4, 0)).isEqualTo("count");
        assertThat(argumentOn(Families.completeBipartite(5, 40), 0, 2)).isIn("biclique", "count");
        assertThat(argumentOn(Families.completeBipartite(4, 40), 3, 0)).isIn("biclique", "count");
    }

    @Test
    void nodesThatShareFewNeighbours() throws IOException {
        Graph<Integer, DefaultEdge> graph = Families.uniformConnected(150, 1400, 1);
        for (Goal goal : List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES)) {
            Result<Integer, DefaultEdge> result = Solver.solve(
                    Problem.of(graph)
                            .goal(goal)
                            .threads(1)
                            .timeLimit(Duration.ofMinutes(1))
                            .build(),
                    new Monitor<>() {
                        private boolean counted;

                        @Override
                        public void onProgress(Result<Integer, DefaultEdge> soFar) {
                            counted |= soFar.reason().contains("share too few");
                        }

                        @Override
                        public boolean isCancelled() {
                            return counted;
                        }
                    });
            ProofCopy proof = new ProofCopy(graph, Solver.prove(result, Duration.ofMinutes(1), new Monitor<>() {}));
            assertThat(proof.arguments()).as("%s", result).containsExactly("shared-neighbours");
            assertThat(proof.verify()).contains("from " + result.lowerBound().getAsLong() + " to");
        }
    }

    private static String argumentOn(Graph<Integer, DefaultEdge> graph, int stacks, int queues) {
        return ProofCopy.verified(graph, Problem.of(graph).stacks(stacks).queues(queues))
                .arguments()
                .get(0);
    }

    @Test
    void aLargeBlockWithoutASmallObstacle() {
        Graph<Integer, DefaultEdge> graph = Families.cycle(24_000);
        graph.addEdge(0, 12_000);
        graph.addEdge(6_000, 18_000);
        assertThat(argumentOn(graph, 1, 0)).isEqualTo("not-outerplanar");
    }

    @Test
    void aLongCycleIsNotUpward() {
        Graph<Integer, Integer> ring = Samples.asJGraphT(new IntGraph(
                3000,
                Permutations.identity(3000),
                IntStream.range(0, 3000).map(v -> (v + 1) % 3000).toArray()));
        assertThat(ProofCopy.verified(ring, Problem.of(ring).rule(Rule.upward()))
                        .arguments())
                .containsExactly("cycle");
    }

    @Test
    void noEvidenceUnlessAskedForAndThenLater() throws IOException {
        Graph<Integer, DefaultEdge> graph = NamedGraph.goldnerHarary();
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(graph).build());
        assertThat(result.evidence()).isEmpty();
        assertThat(new ProofCopy(graph, Solver.prove(result, Duration.ofMinutes(1), new Monitor<>() {})).verify())
                .isEqualTo("Proved: the least number of stacks is exactly 3.");
    }

    @Test
    void whatHasNoEvidenceIsNamedAndNotClaimed() throws IOException {
        Graph<Integer, DefaultEdge> graph = Families.complete(6);
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(graph)
                .stacks(2)
                .goal(Goal.FEWEST_CONFLICTS)
                .proveFor(Duration.ofMinutes(1))
                .build());
        assertThat(result.evidence().orElseThrow().gap()).startsWith("The lower bound of 3 conflicts has no evidence");
        assertThat(new ProofCopy(graph, result).verify())
                .isEqualTo("Proved: the least number of conflicts on 2 stacks is at most 3.");

        Result<Integer, DefaultEdge> no =
                Solver.solve(Problem.of(NamedGraph.goldnerHarary()).stacks(2).build());
        Evidence<Integer> late = Solver.prove(no, Duration.ofNanos(1), new Monitor<>() {})
                .evidence()
                .orElseThrow();
        assertThat(late.isEmpty()).isTrue();
        assertThat(late.gap()).isEqualTo("The \"no\" has no evidence: the time ran out.");
    }

    @Property(tries = 500)
    void onRiquesDequesAndShapedAddedPages(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 7, 14, 2, random.nextInt(3) == 0);
        sample.pages.replaceAll(page -> Page.of(PageKind.values()[random.nextInt(4)]));
        restrict(sample, random);
        sample.addedShape = PageShape.values()[random.nextInt(4)];
        if (random.nextInt(3) == 0) {
            sample.rules.add(Rule.pagesPerNode(random.nextInt(1, 3)));
        }
        Goal goal = Goal.values()[random.nextInt(Goal.values().length)];
        ProofCopy proof = ProofCopy.verified(
                sample.graph, sample.problem().goal(goal == Goal.FEWEST_CONFLICTS ? Goal.DECIDE : goal));
        Samples.coverBothAnswers(proof.claim().equals("infeasible"), 20);
    }

    /** Planar graphs and fixed orders leave the counts nothing to say. */
    @Property(tries = 80, seed = "1")
    void formulasOnLanes(@Seeded SplittableRandom random) {
        Graph<Integer, DefaultEdge> graph = random.nextBoolean()
                ? Families.planarThreeTree(random.nextInt(7, 11), random.nextLong())
                : Families.randomConnected(10, random.nextInt(14, 26), random.nextLong());
        List<Integer> order = new ArrayList<>(graph.vertexSet());
        Collections.shuffle(order, new Random(random.nextLong()));
        ProofCopy proof = ProofCopy.verified(
                graph,
                Problem.of(graph)
                        .order(order.subList(0, random.nextInt(order.size() + 1)))
                        .goal(random.nextBoolean() ? Goal.FEWEST_RIQUES : Goal.FEWEST_DEQUES));
        assertThat(proof.claim()).isEqualTo("optimal");
        Samples.coverBothAnswers(proof.arguments().contains("formula"), 10);
    }

    @Test
    void lanesAndShapesHaveWitnessesToo() throws IOException {
        assertThat(argumentsFor(Families.complete(9), Goal.FEWEST_DEQUES, PageShape.ANY))
                .containsExactly("clique");
        assertThat(argumentsFor(Families.completeBipartite(3, 3), Goal.FEWEST_RIQUES, PageShape.ANY))
                .isSubsetOf("kuratowski", "count");
        assertThat(argumentsFor(Families.delaunay(60, 1), Goal.FEWEST_QUEUES, PageShape.MATCHING))
                .containsExactly("apart");
        assertThat(argumentsFor(Families.complete(20), Goal.FEWEST_STACKS, PageShape.MATCHING))
                .containsExactly("regular");
        assertThat(argumentsFor(Families.planarThreeTree(9, 1), Goal.FEWEST_DEQUES, PageShape.TREE))
                .containsExactly("count");

        Graph<Integer, DefaultEdge> clique = Families.complete(30);
        assertThat(ProofCopy.verified(clique, Problem.of(clique).rule(Rule.pagesPerNode(7)))
                        .verify())
                .contains("no layout on any number of stacks");
    }

    private static List<String> argumentsFor(Graph<Integer, DefaultEdge> graph, Goal goal, PageShape shape) {
        return ProofCopy.verified(graph, Problem.of(graph).goal(goal).addedShape(shape))
                .arguments();
    }

    @Test
    void anInstalledSolversProofGoesIn() {
        Assumptions.assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "cadical").canExecute()));
        Graph<Integer, DefaultEdge> graph = NamedGraph.goldnerHarary();
        for (List<String> command : List.of(List.of("cadical"), List.of("cadical", "--no-binary"))) {
            assertThat(ProofCopy.verified(graph, Problem.of(graph).satSolver(command))
                            .refutation()
                            .get("solver")
                            .getAsString())
                    .isEqualTo("cadical");
        }
    }
}
