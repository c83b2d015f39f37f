package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import com.google.gson.JsonElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arguments that need no search. Each rejects a part that it does not refute, and else says why it does not fit. */
final class Witnesses {
    private final Statement part;
    private final int stacks;
    private final int queues;
    private final int withLanes;

    Witnesses(Statement part) {
        this.part = part;
        stacks = Collections.frequency(part.pages, PageType.STACK);
        queues = Collections.frequency(part.pages, PageType.QUEUE);
        withLanes = part.pages.size() - stacks - queues;
    }

    String check(String argument, Item refutation) {
        require(
                !part.allowsConflicts || List.of("apart", "dead-ends", "cycle").contains(argument),
                "It says nothing of layouts with conflicts.");
        require(
                withLanes == 0
                        || !List.of("not-outerplanar", "shared-neighbours", "biclique")
                                .contains(argument),
                "The argument is only about stacks and queues.");
        switch (argument) {
            case "no-page":
                require(part.pages.isEmpty() && part.edges.length > 0, "There is a page, or no edge.");
                return "an edge needs a page";
            case "not-outerplanar":
                return notOuterplanar();
            case "kuratowski":
                return kuratowski();
            case "clique":
            case "count":
                return new Counts(part).tooManyEdges(refutation.has("girth") ? refutation.number("girth") : 3);
            case "shared-neighbours":
                return new Counts(part).tooFewSharedNeighbours(refutation.list("prices", JsonElement::getAsInt));
            case "biclique":
                return biclique();
            case "twist":
                return pairwise(PageType.STACK, "cross");
            case "rainbow":
                return pairwise(PageType.QUEUE, "nest");
            case "apart":
                return apart();
            case "regular":
                return regular();
            case "dead-ends":
                return deadEnds();
            case "cycle":
                return cycle(refutation.indices("nodes", part.names.size()));
            default:
                throw new Rejection("The argument is unknown.");
        }
    }

    /** One stack holds only outerplanar graphs (Bernhart and Kainen 1979). */
    private String notOuterplanar() {
        require(stacks <= 1 && queues == 0, "The argument is only about one stack.");
        List<int[]> paths = paths();
        if (branchNodes(paths).length == 4 && joined(paths).size() == 6) {
            return "a subdivided K4 is not outerplanar";
        }
        require(
                branchNodes(paths).length == 2
                        && paths.stream().filter(path -> path[2] > 1).count() >= 3,
                "The edges are no subdivided K4 or K(2,3).");
        return "a subdivided K(2,3) is not outerplanar";
    }

    /** Two stacks, or any one page, hold only planar graphs (Bernhart and Kainen 1979; Auer et al. 2018). */
    private String kuratowski() {
        require(stacks + 2 * (queues + withLanes) <= 2, "The argument is only about two stacks or one page.");
        int[] branches = branchNodes(paths());
        Set<List<Integer>> joined = joined(paths());
        if (branches.length == 5 && joined.size() == 10) {
            return "a subdivided K5 is not planar";
        }
        IntPredicate opposite = v -> joined.contains(Statement.pair(branches[0], v));
        require(
                branches.length == 6
                        && joined.size() == 9
                        && joined.stream().allMatch(pair -> opposite.test(pair.get(0)) != opposite.test(pair.get(1))),
                "The edges are no subdivided K5 or K(3,3).");
        return "a subdivided K(3,3) is not planar";
    }

    /** The two ends and the length of each longest path whose inner nodes have two neighbours. */
    private List<int[]> paths() {
        List<int[]> paths = new ArrayList<>();
        for (int start : part.nodes) {
            int[] around = part.neighbours(start);
            for (int first : around.length == 2 ? new int[0] : around) {
                int previous = start;
                int node = first;
                int length = 1;
                for (int[] two = part.neighbours(node); two.length == 2; two = part.neighbours(node), length++) {
                    int next = two[0] + two[1] - previous;
                    previous = node;
                    node = next;
                }
                if (start < node) {
                    paths.add(new int[] {start, node, length});
                }
            }
        }
        return paths;
    }

    private static int[] branchNodes(List<int[]> paths) {
        return paths.stream()
                .flatMapToInt(path -> IntStream.of(path[0], path[1]))
                .distinct()
                .toArray();
    }

    private static Set<List<Integer>> joined(List<int[]> paths) {
        return paths.stream().map(Statement::pair).collect(Collectors.toSet());
    }

    /**
     * K(a,b) with a at most b needs a/2 queues (Heath and Rosenberg). On stacks the a nodes cut the closed spine into a arcs,
     * one of which holds b/a of the others, and that many edges, but no more than a, cross pairwise (Bernhart and Kainen).
     */
    private String biclique() {
        BitSet side = Statement.setOf(part.nodes.length == 0 ? part.nodes : part.neighbours(part.nodes[0]));
        long a = Math.min(side.cardinality(), part.nodes.length - side.cardinality());
        long b = part.nodes.length - a;
        require(
                a > 0
                        && part.simpleEdges().stream()
                                        .filter(edge -> side.get(edge[0]) != side.get(edge[1]))
                                        .count()
                                == a * b,
                "The edges are no complete bipartite graph.");
        boolean tooFew = (stacks == 0 && 2L * queues < a) || (queues == 0 && stacks < a && stacks * a < b);
        String name = "K(" + a + "," + b + ")";
        return tooFew ? name + " needs more pages" : "in " + name + ", " + new Counts(part).tooManyEdges(3);
    }

    private String pairwise(PageType type, String verb) {
        int[] rank = part.placesIn(part.order);
        List<List<Integer>> spans = part.simpleEdges().stream()
                .map(edge -> Statement.pair(rank[edge[0]], rank[edge[1]]))
                .sorted(Comparator.comparing(span -> span.get(0)))
                .collect(Collectors.toList());
        require(
                part.pages.stream().allMatch(type::equals) && spans.size() > part.pages.size(),
                "The pages can keep these edges apart.");
        // From left to right come all left ends, and then the right ends: in the same order for a twist, else in
        // reverse.
        List<Integer> ranks = new ArrayList<>(List.of(-1));
        spans.forEach(span -> ranks.add(span.get(0)));
        if (type == PageType.QUEUE) {
            Collections.reverse(spans);
        }
        spans.forEach(span -> ranks.add(span.get(1)));
        require(
                IntStream.range(1, ranks.size()).allMatch(i -> ranks.get(i - 1) < ranks.get(i)),
                "In the fixed order the edges do not " + verb + " pairwise.");
        return "in the fixed order " + spans.size() + " edges " + verb + " pairwise";
    }

    private boolean allMatchings() {
        return IntStream.range(0, part.pages.size()).allMatch(page -> part.hasShape(page, DemandType.MATCHING));
    }

    /** Each page matches all nodes, so an edge has an even number of them under it and joins an odd place to an even one. */
    private String regular() {
        require(
                stacks == part.pages.size()
                        && allMatchings()
                        && Arrays.stream(part.nodes)
                                .map(v -> part.neighbours(v).length)
                                .allMatch(degree -> degree == 0 || degree == stacks),
                "The pages are not stacks that each have to match all nodes.");
        int[] side = new int[part.names.size()];
        for (int start : part.nodes) {
            if (side[start] != 0) {
                continue;
            }
            side[start] = 1;
            for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                int node = open.remove();
                for (int next : part.neighbours(node)) {
                    if (side[next] == side[node]) {
                        return "each stack would match all nodes, which an odd cycle rules out";
                    }
                    if (side[next] == 0) {
                        side[next] = -side[node];
                        open.add(next);
                    }
                }
            }
        }
        throw new Rejection("The graph has no odd cycle.");
    }

    private String apart() {
        IntStream hubs = allMatchings()
                ? Arrays.stream(part.nodes)
                : part.rules.stream()
                        .filter(rule -> rule.is(DemandType.INCIDENT_DIFFERENT_PAGES))
                        .flatMapToInt(rule -> Arrays.stream(rule.nodes));
        int degree = hubs.map(hub -> part.neighbours(hub).length).max().orElse(0);
        if (degree > part.pagesPerNode()) {
            return "the rules put " + degree + " edges of one node on different pages";
        }
        int most = IntStream.concat(
                        IntStream.of(degree),
                        part.rules.stream()
                                .filter(rule -> rule.is(DemandType.DIFFERENT_PAGES))
                                .mapToInt(rule -> rule.edges.length))
                .max()
                .orElse(0);
        require(most > part.pages.size(), "No rule keeps more edges apart than there are pages.");
        return "the rules put " + most + " edges on different pages";
    }

    private String deadEnds() {
        int lacking = Arrays.stream(part.nodes)
                .map(v -> Math.max(0, 2 - part.neighbours(v).length))
                .sum();
        require(
                part.rules.stream()
                        .anyMatch(rule -> (rule.is(DemandType.HAMILTONIAN_PATH) && lacking > 2)
                                || (rule.is(DemandType.HAMILTONIAN_CYCLE) && (lacking > 0 || part.nodes.length == 0))),
                "The degrees allow what the rules ask.");
        return "too many nodes have fewer than 2 neighbours for a Hamiltonian spine";
    }

    private String cycle(int[] nodes) {
        ReferenceFormula formula = new ReferenceFormula(part, part.rules);
        require(
                nodes.length > 0
                        && IntStream.range(0, nodes.length)
                                .allMatch(i -> formula.clauses.implies(
                                        formula.before(nodes[i], nodes[(i + 1) % nodes.length]))),
                "The rules do not put each node before the next.");
        return "each node of a cycle of " + nodes.length + " would have to precede the next";
    }
}
