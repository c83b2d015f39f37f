package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Clauses that some image of every layout meets. Each step is checked to map layouts to layouts, and undoes no earlier one:
 * mirror and turn, apply automorphisms, rename the pages.
 */
final class SymmetryClauses {
    private final ReferenceFormula formula;
    private final Statement part;
    private final boolean mirrors;
    private final boolean turns;

    SymmetryClauses(ReferenceFormula formula) {
        this.formula = formula;
        part = formula.part;
        List<Demand> onOrder = part.rules.stream()
                .filter(rule -> !rule.isShape()
                        && !rule.is(
                                DemandType.SAME_PAGE,
                                DemandType.NOT_SAME_PAGE,
                                DemandType.DIFFERENT_PAGES,
                                DemandType.ON_PAGES,
                                DemandType.INCIDENT_ON_PAGES,
                                DemandType.INCIDENT_SAME_PAGE,
                                DemandType.INCIDENT_DIFFERENT_PAGES,
                                DemandType.PAGES_PER_NODE,
                                DemandType.HAMILTONIAN_CYCLE))
                .collect(Collectors.toList());
        turns = part.order.length < 2
                && onOrder.isEmpty()
                && part.pages.stream().allMatch(PageType.STACK::equals);
        mirrors = part.order.length < 2
                && List.of(PageType.STACK, PageType.QUEUE, PageType.DEQUE).containsAll(part.pages)
                && onOrder.stream()
                        .allMatch(rule -> rule.is(
                                DemandType.TOGETHER,
                                DemandType.CONSECUTIVE,
                                DemandType.NOT_CONSECUTIVE,
                                DemandType.NOT_ENDS,
                                DemandType.HAMILTONIAN_PATH,
                                DemandType.INCIDENT_BETWEEN,
                                DemandType.INCIDENT_OUTSIDE));
    }

    void add(Item symmetry) {
        int[] first = nodes(symmetry, "first");
        int[] mirror = nodes(symmetry, "mirror");
        List<Item> cases = symmetry.list("cases", Item::new);
        require(first.length == 0 || (first.length == 1 && turns), "The layout cannot be turned.");
        Arrays.stream(first)
                .forEach(u -> Arrays.stream(part.nodes)
                        .filter(v -> v != u)
                        .forEach(v -> formula.clauses.add(formula.before(u, v))));
        int[] fixed =
                IntStream.concat(Arrays.stream(first), Arrays.stream(mirror)).toArray();
        if (mirror.length > 0) {
            require(
                    mirrors && cases.isEmpty() && mirror.length == 2 && areDistinct(fixed),
                    "The layout cannot be mirrored.");
            formula.clauses.add(formula.before(mirror[0], mirror[1]));
        }
        if (cases.isEmpty()) {
            chain(symmetry, fixed, ReferenceFormula.TRUE);
        } else {
            require(first.length == 1 && mirrors, "Cases need a layout that can be turned and mirrored.");
            distinguish(cases, first[0], generators(symmetry));
        }
        renamePages(
                symmetry.list("pages", group -> Item.indices(group, part.pages.size())),
                symmetry.indices("edges", part.ends.size()));
    }

    /** Each node of the base in turn takes the leftmost place of its orbit, and the generators that move it are dropped. */
    private void chain(Item item, int[] fixed, int condition) {
        List<int[]> generators = new ArrayList<>(generators(item));
        require(
                generators.stream().allMatch(image -> fixes(image, fixed)),
                "A generator moves a node whose place is settled.");
        for (int node : nodes(item, "base")) {
            orbit(node, node, generators).stream()
                    .map(pair -> pair.get(0))
                    .filter(other -> other != node)
                    .forEach(other -> formula.clauses.add(-condition, formula.before(node, other)));
            generators.removeIf(image -> image[node] != node);
        }
    }

    /**
     * Each case has an orbit of pairs. Take the earliest case of which any layout has a pair side by side on the closed spine.
     * An automorphism, a mirror and a turn bring that pair to the first two places.
     */
    private void distinguish(List<Item> cases, int first, List<int[]> generators) {
        for (int u : part.nodes) {
            formula.clauses.add(Arrays.stream(part.nodes)
                    .filter(v -> v != u)
                    .map(v -> follows(u, v))
                    .toArray());
            formula.clauses.add(Arrays.stream(part.nodes)
                    .filter(v -> v != u)
                    .map(v -> follows(v, u))
                    .toArray());
            Arrays.stream(part.nodes).filter(v -> v != u).forEach(v -> goRound(u, v));
        }
        Set<List<Integer>> earlier = new HashSet<>();
        BitSet seconds = Statement.setOf(first);
        for (Item one : cases) {
            int[] second = nodes(one, "second");
            require(second.length == 1 && !seconds.get(second[0]), "Each case needs a second node of its own.");
            seconds.set(second[0]);
            int chosen = follows(first, second[0]);
            chain(one, new int[] {first, second[0]}, chosen);
            for (List<Integer> pair : earlier) {
                formula.clauses.add(-chosen, -follows(pair.get(0), pair.get(1)));
                formula.clauses.add(-chosen, -follows(pair.get(1), pair.get(0)));
            }
            earlier.addAll(orbit(first, second[0], generators));
        }
        Arrays.stream(part.nodes).filter(v -> !seconds.get(v)).forEach(v -> {
            require(earlier.contains(Statement.pair(first, v)), "The cases leave out a pair.");
            formula.clauses.add(-follows(first, v));
        });
    }

    /** Node v comes right after u on the closed spine. */
    private int follows(int u, int v) {
        return formula.literal("follows", u, v);
    }

    private void goRound(int u, int v) {
        Arrays.stream(part.nodes).filter(w -> w != u && w != v).forEach(w -> {
            int[] steps = {formula.before(u, v), formula.before(v, w), formula.before(w, u)};
            IntStream.range(0, 3).forEach(i -> formula.clauses.add(-follows(u, v), steps[i], steps[(i + 1) % 3]));
        });
    }

    private static Set<List<Integer>> orbit(int u, int v, List<int[]> generators) {
        Set<List<Integer>> orbit = new HashSet<>();
        for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(Statement.pair(u, v))); !open.isEmpty(); ) {
            List<Integer> pair = open.remove();
            if (orbit.add(pair)) {
                generators.forEach(image -> open.add(Statement.pair(image[pair.get(0)], image[pair.get(1)])));
            }
        }
        return orbit;
    }

    /** The file lists the images of the part's nodes, in ascending order of those. */
    private List<int[]> generators(Item item) {
        return item.list("generators", list -> {
            int[] images = Item.indices(list, part.names.size());
            require(
                    Arrays.equals(Arrays.stream(images).sorted().toArray(), part.nodes),
                    "A generator is no permutation of the nodes.");
            int[] image = new int[part.names.size()];
            IntStream.range(0, images.length).forEach(i -> image[part.nodes[i]] = images[i]);
            require(
                    part.simpleEdges().stream()
                            .allMatch(edge -> part.edgesBetween(edge[0], edge[1]).length
                                    == part.edgesBetween(image[edge[0]], image[edge[1]]).length),
                    "A generator is no automorphism.");
            require(
                    fixes(image, part.order) && part.rules.stream().allMatch(rule -> keeps(image, rule)),
                    "A generator does not keep the rules.");
            return image;
        });
    }

    private boolean keeps(int[] image, Demand rule) {
        if (rule.is(DemandType.UPWARD)) {
            Set<List<Integer>> arcs = Arrays.stream(part.edges)
                    .filter(e -> !part.isLoop(e))
                    .mapToObj(part.ends::get)
                    .map(arc -> List.of(arc[0], arc[1]))
                    .collect(Collectors.toSet());
            return arcs.stream().allMatch(arc -> arcs.contains(List.of(image[arc.get(0)], image[arc.get(1)])));
        }
        if (rule.is(DemandType.TOGETHER)) {
            BitSet moved = Statement.setOf(
                    Arrays.stream(rule.nodes).map(node -> image[node]).toArray());
            return part.rules.stream()
                    .anyMatch(other -> other.is(DemandType.TOGETHER)
                            && Statement.setOf(other.nodes).equals(moved));
        }
        return fixes(image, rule.nodes)
                && fixes(image, rule.later)
                && Arrays.stream(rule.edges).allMatch(e -> part.isLoop(e) || fixes(image, part.ends.get(e)));
    }

    /** Pages that no rule tells apart are renamed so that the listed edges bring them into use in turn. */
    private void renamePages(List<int[]> groups, int[] edges) {
        require(areDistinct(groups.stream().flatMapToInt(Arrays::stream).toArray()), "A page is renamed twice.");
        for (int[] pages : groups) {
            require(
                    Arrays.stream(pages).mapToObj(this::marksOf).distinct().count() <= 1,
                    "Pages that differ are exchanged.");
            for (int p = 1; p < pages.length; p++) {
                int earlierPage = pages[p - 1];
                for (int i = 0; i < edges.length; i++) {
                    formula.clauses.add(IntStream.concat(
                                    IntStream.of(-formula.on(edges[i], pages[p])),
                                    Arrays.stream(edges, 0, i).map(e -> formula.on(e, earlierPage)))
                            .toArray());
                }
            }
        }
    }

    /** A page's kind, its shapes, and the other rules that name it. */
    private Set<Object> marksOf(int page) {
        Set<Object> marks = new HashSet<>(Set.of(part.pages.get(page)));
        part.rules.stream()
                .filter(rule -> rule.allows(page))
                .forEach(rule -> marks.add(rule.isShape() ? rule.type : rule));
        return marks;
    }

    private int[] nodes(Item item, String field) {
        int[] nodes = item.indices(field, part.names.size());
        require(
                Arrays.stream(nodes).allMatch(node -> Arrays.binarySearch(part.nodes, node) >= 0),
                "A node lies outside the part.");
        return nodes;
    }

    private static boolean fixes(int[] image, int[] nodes) {
        return Arrays.stream(nodes).allMatch(node -> image[node] == node);
    }

    private static boolean areDistinct(int[] list) {
        return Statement.setOf(list).cardinality() == list.length;
    }
}
