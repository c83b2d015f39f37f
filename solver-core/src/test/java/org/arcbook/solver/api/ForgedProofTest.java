package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.Property;
import org.arcbook.graphs.Families;
import org.arcbook.graphs.NamedGraph;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.DequeBruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.verifier.Rejection;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** The verifier refuses what is not proved. */
class ForgedProofTest {
    private final Graph<Integer, DefaultEdge> graph = NamedGraph.goldnerHarary();

    private ProofCopy threeStacks() {
        return ProofCopy.verified(graph, Problem.of(graph).threads(1));
    }

    private static void assertRefused(ProofCopy proof, String why) {
        assertThatThrownBy(proof::verify).isInstanceOf(Rejection.class).hasMessageContaining(why);
    }

    private static JsonElement json(Object value) {
        return new Gson().toJsonTree(value);
    }

    /** Some steps are spare, so each of the last is taken out in turn. */
    @Test
    void aStepRemoved() throws IOException {
        ProofCopy proof = threeStacks();
        List<String> steps = proof.entries
                .get("proof-1.drat")
                .lines()
                .filter(line -> !line.startsWith("d"))
                .collect(Collectors.toList());
        int refused = 0;
        for (int gone = Math.max(0, steps.size() - 20); gone < steps.size(); gone++) {
            List<String> rest = new ArrayList<>(steps);
            rest.remove(gone);
            proof.entries.put("proof-1.drat", String.join("\n", rest));
            refused += proof.holds() ? 0 : 1;
        }
        assertThat(refused).isGreaterThan(5);
        proof.entries.put("proof-1.drat", "0\n");
        assertRefused(proof, "Step 1 of the proof does not follow");
        proof.entries.put("proof-1.drat", "");
        assertRefused(proof, "ends without a contradiction");
    }

    @Test
    void aClauseThatTheProblemDoesNotImply() {
        for (String clauses : List.of("0\n", "999999 0\n-999999 0\n")) {
            ProofCopy proof = threeStacks();
            proof.entries.merge("formula-1.cnf", clauses, String::concat);
            assertRefused(proof, "does not follow from the problem");
        }
    }

    @Test
    void aFalseAutomorphism() {
        ProofCopy proof = threeStacks();
        int[] byDegree = Permutations.sortedBy(11, graph::degreeOf);
        int[] swap = Permutations.identity(11);
        swap[byDegree[0]] = byDegree[10];
        swap[byDegree[10]] = byDegree[0];
        proof.refutation()
                .getAsJsonObject("symmetry")
                .getAsJsonArray("generators")
                .add(json(swap));
        assertRefused(proof, "no automorphism");
    }

    @Test
    void aSymmetryThatIsUsedAndNotStated() {
        ProofCopy proof = threeStacks();
        proof.refutation().remove("symmetry");
        assertRefused(proof, "does not follow from the problem");
    }

    @Test
    void aChangedClaim() {
        Map<String, Consumer<JsonObject>> forgeries = Map.of(
                "bounds do not meet", file -> file.addProperty("lowerBound", 2),
                "lacks a refutation", file -> file.addProperty("minimize", "pages"),
                "No refutation covers", file -> file.addProperty("claim", "infeasible"),
                "does not allow", file -> file.addProperty("minimize", "queues"),
                "is unknown", file -> file.addProperty("addedShape", "tree"),
                "version 2", file -> file.addProperty("version", 2),
                "The layout has", file -> file.getAsJsonObject("layout").add("pages", json(new int[27])),
                "against 3 stacks fails",
                        file -> file.getAsJsonArray("refutations")
                                .get(0)
                                .getAsJsonObject()
                                .getAsJsonArray("added")
                                .add("stack"),
                "damaged", file -> file.addProperty("edges", 7));
        forgeries.forEach((why, forgery) -> {
            ProofCopy proof = threeStacks();
            forgery.accept(proof.statement);
            assertRefused(proof, why);
        });
    }

    @Test
    void aMixOfPagesLeftOut() {
        Graph<Integer, DefaultEdge> clique = Families.complete(7);
        for (int gone = 0; gone < 3; gone++) {
            ProofCopy proof = ProofCopy.verified(clique, Problem.of(clique).goal(Goal.FEWEST_PAGES));
            proof.refutations().remove(gone);
            assertRefused(proof, "lacks a refutation");
        }
    }

    @Test
    void anotherGraph() {
        ProofCopy proof = threeStacks();
        proof.edges.remove(0);
        assertRefused(proof, "another graph");

        // The file's own graph is changed to match, and the rest no longer fits.
        ProofCopy no = ProofCopy.verified(graph, Problem.of(graph).stacks(2));
        no.edges.set(0, no.edges.get(1));
        no.statement
                .getAsJsonArray("edges")
                .set(0, no.statement.getAsJsonArray("edges").get(1));
        assertRefused(no, "fails");
    }

    @Test
    void aNoThatRestsOnARuleWithoutThatRule() {
        Graph<Integer, DefaultEdge> cycle = Families.cycle(4);
        ProofCopy proof = ProofCopy.verified(cycle, Problem.of(cycle).stacks(1).rule(Rule.consecutive(0, 2)));
        proof.statement.add("rules", new JsonArray());
        proof.refutation().remove("rules");
        assertRefused(proof, "fails");
    }

    /** Every argument is tried on every problem, with all of the graph or some of it. */
    @Property(tries = 400)
    void noWitnessRefutesAProblemWithALayout(@Seeded SplittableRandom random) throws IOException {
        Graph<Integer, Integer> sample = Samples.asJGraphT(Samples.graph(random, 4, 9));
        Problem.Builder<Integer, Integer> problem = Problem.of(sample)
                .goal(List.of(
                                Goal.FEWEST_STACKS,
                                Goal.FEWEST_QUEUES,
                                Goal.FEWEST_PAGES,
                                Goal.FEWEST_RIQUES,
                                Goal.FEWEST_DEQUES)
                        .get(random.nextInt(5)));
        boolean shaped = sample.vertexSet().size() < 7 && random.nextBoolean();
        if (shaped) {
            problem.addedShape(PageShape.values()[random.nextInt(1, 4)]);
        }
        ProofCopy proof = ProofCopy.verified(
                sample, random.nextInt(3) == 0 ? problem.order(List.copyOf(sample.vertexSet())) : problem);
        JsonElement obstruction =
                proof.refutations().isEmpty() ? null : proof.refutation().get("edges");
        JsonElement added = proof.statement.remove("layout").getAsJsonObject().get("added");
        proof.statement.remove("minimize");
        proof.statement.addProperty("claim", "infeasible");
        for (String argument :
                "no-page not-outerplanar kuratowski count shared-neighbours biclique twist rainbow apart regular dead-ends cycle"
                        .split(" ", -1)) {
            proof.statement.add(
                    "refutations",
                    json(List.of(Map.of(
                            "argument",
                            argument,
                            "added",
                            added,
                            "rules",
                            shaped ? List.of(0) : List.of(),
                            "girth",
                            3 + random.nextInt(3),
                            "nodes",
                            List.of(),
                            "prices",
                            random.ints(sample.vertexSet().size(), -500, 500).toArray()))));
            if (obstruction != null && random.nextBoolean()) {
                proof.refutation().add("edges", obstruction);
            }
            assertThat(proof.holds()).as("%s", proof.statement).isFalse();
        }
    }

    @Test
    void aRiqueIsNeitherMirroredNorTurnedAndADequeIsNotTurned() {
        ProofCopy proof = ProofCopy.verified(graph, Problem.of(graph).stacks(2).threads(1));
        proof.statement.add("pages", json(List.of("deque")));
        assertRefused(proof, "cannot be turned");
        proof.statement.add("pages", json(List.of("rique")));
        assertRefused(proof, "cannot be turned");

        proof.refutation().remove("edges");
        proof.refutation().add("symmetry", json(Map.of("mirror", List.of(0, 1))));
        assertRefused(proof, "cannot be mirrored");
    }

    /** A star of 5 edges needs 5 matchings, although 3 pages hold any graph of 6 nodes. */
    @Test
    void tooFewShapedPagesAreNotAnyNumber() {
        Graph<Integer, DefaultEdge> star = Families.completeBipartite(1, 5);
        ProofCopy proof = ProofCopy.verified(star, Problem.of(star).addedShape(PageShape.MATCHING));
        proof.statement.addProperty("claim", "infeasible");
        assertRefused(proof, "No refutation covers");
    }

    @Property(tries = 600)
    void lanesThatBlockEachOther(@Seeded SplittableRandom random) throws IOException {
        IntGraph sample = Samples.graph(random, 3, 5);
        Graph<Integer, Integer> small = Samples.asJGraphT(sample);
        ProofCopy proof = ProofCopy.verified(small, Problem.of(small).pages(List.of(Page.deque(), Page.deque())));
        int[] position = Permutations.random(sample.nodeCount(), random);
        int[] lanes = random.ints(sample.edgeCount(), 0, 4).toArray();
        List<int[]> edges = new ArrayList<>();
        int conflicts = 0;
        for (int e = 0; e < lanes.length; e++) {
            int a = position[sample.source(e)];
            int b = position[sample.target(e)];
            int[] edge = {Math.min(a, b), Math.max(a, b), 1 - lanes[e] / 2, 1 - lanes[e] % 2};
            conflicts += (int) edges.stream()
                    .filter(other -> !DequeBruteForce.pass(edge, other))
                    .count();
            edges.add(edge);
        }
        proof.statement.add(
                "layout",
                json(Map.of(
                        "order",
                        Permutations.inverse(position),
                        "pages",
                        new int[lanes.length],
                        "lanes",
                        lanes,
                        "conflicts",
                        conflicts)));
        assertThat(proof.holds()).isEqualTo(conflicts == 0);
        Samples.coverBothAnswers(conflicts == 0, 20);
        proof.statement.addProperty("minimize", "conflicts");
        assertThat(proof.holds()).isTrue();
        proof.statement.add("pages", json(List.of("rique")));
        assertThat(proof.holds()).isEqualTo(Arrays.stream(lanes).allMatch(lane -> lane < 2));
    }

    /** The solver's checker and the verifier share no code, and agree on random layouts. */
    @Property(tries = 1500)
    void aLayoutThatBreaksARule(@Seeded SplittableRandom random) throws IOException {
        RuledCase sample = new RuledCase(random, 5, 5, 2, false);
        if (random.nextInt(4) == 0) {
            sample.addShapes();
        } else {
            sample.addRule(random.nextInt(RuledCase.RULE_KINDS));
        }
        ProofCopy proof = ProofCopy.verified(sample.graph, sample.problem());
        int[] order = Permutations.random(proof.nodes.size(), random);
        int[] pages = random.ints(proof.edges.size(), 0, sample.pages.size()).toArray();
        proof.statement.add("layout", json(Map.of("order", order, "pages", pages)));
        proof.statement.add("refutations", new JsonArray());
        proof.statement.addProperty("claim", "feasible");
        boolean valid = sample.anyLayout(
                Page.book(sample.pages),
                sample.rules,
                layout -> Arrays.equals(layout.order(), order) && Arrays.equals(layout.pages(), pages));
        assertThat(proof.holds()).as("%s", proof.statement).isEqualTo(valid);
        Samples.coverBothAnswers(valid, 15);
    }
}
