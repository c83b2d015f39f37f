package org.arcbook.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The formula against all layouts of tiny problems, which {@link ClaimedLayout} judges. */
class ReferenceFormulaTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void hasAModelForExactlyTheValidLayouts() {
        Map<DemandType, Set<Boolean>> answers = new EnumMap<>(DemandType.class);
        for (int round = 0; round < 12 * DemandType.values().length; round++) {
            DemandType type = DemandType.values()[round % DemandType.values().length];
            Statement problem = problem(4, type == DemandType.HAMILTONIAN_CYCLE ? 6 : 4, type, 1 + random.nextInt(2));
            ReferenceFormula formula = new ReferenceFormula(problem).complete();
            anyLayout(problem, (order, pages) -> {
                List<Integer> assumed = new ArrayList<>();
                IntStream.range(1, order.length).forEach(i -> assumed.add(formula.before(order[i - 1], order[i])));
                Arrays.stream(problem.edges).forEach(e -> assumed.add(formula.on(e, pages[e])));
                boolean valid = isValid(problem, order, pages);
                assertThat(hasModel(formula, assumed))
                        .as("%s", problem.inWords())
                        .isEqualTo(valid);
                answers.computeIfAbsent(type, unused -> new HashSet<>()).add(valid);
                return false;
            });
        }
        assertThat(answers)
                .hasSize(DemandType.values().length)
                .allSatisfy((type, both) -> assertThat(both).hasSize(2));
    }

    /** Three pages, so that a limit of two per node bites. Parallel edges are left to the other test. */
    @Test
    void hasAModelForExactlyTheLanesThatPass() {
        Set<Boolean> answers = new HashSet<>();
        for (int round = 0; round < 1000; round++) {
            List<int[]> edges = Arrays.stream(some(25, 12))
                    .filter(code -> code / 5 < code % 5)
                    .mapToObj(code -> new int[] {code / 5, code % 5})
                    .collect(Collectors.toList());
            Statement problem = new Statement(item(Map.of(
                    "nodes",
                    List.of("a", "b", "c", "d", "e"),
                    "edges",
                    edges,
                    "pages",
                    List.of("deque", "rique", "stack"),
                    "rules",
                    List.of(Map.of("type", "pages-per-node", "most", 2)))));
            int[] order = some(5, 5);
            int[] pages = random.ints(edges.size(), 0, 1 + round % 3).toArray();
            int[] lanes = random.ints(edges.size(), 0, 2 + round % 2 * 2).toArray();
            ReferenceFormula formula = new ReferenceFormula(problem).complete();
            IntStream.range(1, 5).forEach(i -> formula.clauses.add(formula.before(order[i - 1], order[i])));
            for (int e : problem.edges) {
                formula.clauses.add(formula.on(e, pages[e]));
                formula.clauses.add((lanes[e] < 2 ? 1 : -1) * formula.literal(PassageClauses.ENTERS, e));
                formula.clauses.add((lanes[e] % 2 == 0 ? 1 : -1) * formula.literal(PassageClauses.LEAVES, e));
            }
            boolean valid = isValid(problem, Map.of("order", order, "pages", pages, "lanes", lanes));
            assertThat(hasModel(formula, new ArrayList<>())).isEqualTo(valid);
            answers.add(valid);
        }
        assertThat(answers).hasSize(2);
    }

    /** Most of the made-up symmetries are false. Those that are accepted must leave a layout, if there is one. */
    @Test
    void noAcceptedSymmetryLosesTheLastLayout() {
        Map<String, Integer> seen = new HashMap<>();
        for (int round = 0; round < 500; round++) {
            Statement problem = problem(
                    5,
                    4 + random.nextInt(4),
                    DemandType.values()[round % DemandType.values().length],
                    random.nextInt(2));
            boolean fits = anyLayout(problem, (order, pages) -> isValid(problem, order, pages));
            for (int attempt = 0; attempt < 20; attempt++) {
                Map<String, Object> symmetry = symmetry(problem);
                ReferenceFormula formula = new ReferenceFormula(problem);
                try {
                    new SymmetryClauses(formula).add(item(symmetry));
                } catch (Rejection refused) {
                    seen.merge("refused", 1, Integer::sum);
                    continue;
                }
                assertThat(hasModel(formula.complete(), new ArrayList<>()))
                        .as("%s %s", problem.inWords(), new Gson().toJson(symmetry))
                        .isEqualTo(fits);
                symmetry.keySet().forEach(field -> seen.merge(field + " " + fits, 1, Integer::sum));
            }
        }
        assertThat(seen)
                .containsKeys(
                        "refused",
                        "first true",
                        "mirror true",
                        "cases true",
                        "pages true",
                        "generators true",
                        "generators false");
    }

    private Map<String, Object> symmetry(Statement problem) {
        int n = problem.nodes.length;
        List<int[]> automorphisms = orders(n).stream()
                .filter(image -> problem.simpleEdges().stream()
                        .allMatch(edge -> problem.edgesBetween(image[edge[0]], image[edge[1]]).length > 0))
                .collect(Collectors.toList());
        Supplier<List<int[]>> generators =
                () -> Stream.generate(() -> automorphisms.get(random.nextInt(automorphisms.size())))
                        .limit(random.nextInt(3))
                        .collect(Collectors.toList());
        Map<String, Object> symmetry = new HashMap<>(Map.of("generators", generators.get(), "base", some(n, 3)));
        if (random.nextBoolean()) {
            symmetry.put("first", some(n, 1));
        }
        if (random.nextInt(3) == 0) {
            symmetry.put("mirror", some(n, 2));
        }
        if (random.nextInt(3) == 0) {
            symmetry.put(
                    "cases",
                    Arrays.stream(some(n, 1 + random.nextInt(n - 1)))
                            .mapToObj(second -> Map.of(
                                    "second",
                                    List.of(second),
                                    "generators",
                                    random.nextBoolean() ? List.of() : generators.get(),
                                    "base",
                                    some(n, 3)))
                            .collect(Collectors.toList()));
        }
        if (random.nextBoolean()) {
            symmetry.put("pages", List.of(some(problem.pages.size(), 2)));
            symmetry.put("edges", some(problem.edges.length, 3));
        }
        return symmetry;
    }

    private Statement problem(int n, int m, DemandType type, int ruleCount) {
        List<int[]> edges = Stream.generate(() -> random.nextInt(12) == 0 ? new int[] {0, 0} : some(n, 2))
                .limit(m)
                .collect(Collectors.toList());
        List<String> pages = Stream.generate(() -> random.nextInt(3) == 0 ? "queue" : "stack")
                .limit(1 + random.nextInt(2))
                .collect(Collectors.toList());
        List<Object> rules = new ArrayList<>();
        for (int i = 0; i < ruleCount; i++) {
            rules.add(rule(
                    i == 0 ? type : DemandType.values()[random.nextInt(DemandType.values().length)],
                    n,
                    m,
                    pages.size()));
        }
        return new Statement(item(Map.of(
                "nodes",
                IntStream.range(0, n).mapToObj(String::valueOf).toArray(),
                "edges",
                edges,
                "pages",
                pages,
                "order",
                some(n, random.nextInt(6) == 0 ? 3 : 0),
                "rules",
                rules)));
    }

    private Map<String, Object> rule(DemandType type, int n, int m, int pages) {
        String name = Item.word(type);
        boolean onEdges = name.matches("(not-)?same-page|different-pages|on-pages");
        int nodes = onEdges || name.matches("upward|hamiltonian.*|pages-per-node|matching|forest|tree")
                ? 0
                : name.matches(".*(first|last)|before|incident-(same|different).*")
                        ? 1
                        : name.matches(".*-order|contiguous|together") && !name.startsWith("incident")
                                ? 2 + random.nextInt(2)
                                : 2;
        return Map.of(
                "type",
                name,
                "most",
                1,
                "nodes",
                some(n, nodes),
                "later",
                some(n, type == DemandType.BEFORE ? 2 : 0),
                "edges",
                some(m, onEdges ? 2 : 0),
                "pages",
                some(pages, name.matches(".*on-pages|incident-(between|outside).*|matching|forest|tree") ? 1 : 0));
    }

    private int[] some(int of, int count) {
        return random.ints(0, of).distinct().limit(Math.min(of, count)).toArray();
    }

    private static Item item(Object fields) {
        return new Item(new Gson().toJsonTree(fields));
    }

    private static boolean isValid(Statement problem, int[] order, int[] pages) {
        return isValid(problem, Map.of("order", order, "pages", pages));
    }

    private static boolean isValid(Statement problem, Map<String, int[]> lists) {
        JsonObject layout = new JsonObject();
        lists.forEach((field, list) -> {
            JsonArray array = new JsonArray();
            Arrays.stream(list).forEach(array::add);
            layout.add(field, array);
        });
        try {
            return new ClaimedLayout(problem, new Item(layout)).conflicts() == 0;
        } catch (Rejection broken) {
            return false;
        }
    }

    private static boolean anyLayout(Statement problem, BiPredicate<int[], int[]> test) {
        int k = problem.pages.size();
        return IntStream.range(0, (int) Math.pow(k, problem.edges.length))
                .mapToObj(code -> Arrays.stream(problem.edges)
                        .map(e -> code / (int) Math.pow(k, e) % k)
                        .toArray())
                .anyMatch(pages -> orders(problem.nodes.length).stream().anyMatch(order -> test.test(order, pages)));
    }

    private static List<int[]> orders(int n) {
        return n == 0
                ? List.of(new int[0])
                : orders(n - 1).stream()
                        .flatMap(rest -> IntStream.range(0, n)
                                .mapToObj(at -> IntStream.range(0, n)
                                        .map(i -> i == at ? n - 1 : rest[i < at ? i : i - 1])
                                        .toArray()))
                        .collect(Collectors.toList());
    }

    /** Plain backtracking. The variables that are real choices come first, so that the others cause no thrashing. */
    private static boolean hasModel(ReferenceFormula formula, List<Integer> assumed) {
        Statement part = formula.part;
        Set<Integer> open = new LinkedHashSet<>();
        Arrays.stream(part.nodes).forEach(u -> IntStream.range(0, u).forEach(v -> open.add(formula.before(v, u))));
        for (int page = 0; page < part.pages.size(); page++) {
            for (int e : part.edges) {
                open.add(formula.on(e, page));
            }
        }
        for (Demand shape : part.rules) {
            if (shape.is(DemandType.FOREST, DemandType.TREE)) {
                part.simpleEdges()
                        .forEach(edge -> open.add(formula.literal("parent", edge[0], edge[1], shape.pages[0])));
            }
        }
        IntStream.range(1, formula.literal("end")).forEach(open::add);
        return extend(formula.clauses, assumed, List.copyOf(open), 0);
    }

    private static boolean extend(ClauseSet clauses, List<Integer> assumed, List<Integer> open, int next) {
        if (clauses.implies(assumed.stream().mapToInt(literal -> -literal).toArray())) {
            return false;
        }
        for (int sign = -1; next < open.size() && sign <= 1; sign += 2) {
            assumed.add(sign * open.get(next));
            boolean found = extend(clauses, assumed, open, next + 1);
            assumed.remove(assumed.size() - 1);
            if (found) {
                return true;
            }
        }
        return next == open.size();
    }
}
