package org.arcbook.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The clauses against two edges that block each other on a rique or a deque, found by playing them through one. */
final class PassageClauses {
    static final String ENTERS = "enters-head";
    static final String LEAVES = "leaves-head";

    private final ReferenceFormula formula;
    private final Statement part;
    private final Map<List<Integer>, List<Integer>> blockingByPlaces = new HashMap<>();

    PassageClauses(ReferenceFormula formula) {
        this.formula = formula;
        part = formula.part;
    }

    /** Forbids their conflicts where the literal holds. They may share nodes; a loop is in nobody's way. */
    void forbid(int e, int f, int sharePage) {
        int[] ends = IntStream.of(e, f)
                .flatMap(edge -> Arrays.stream(part.ends.get(edge)))
                .toArray();
        int[] atTail = {
            -formula.literal(LEAVES, e),
            -formula.literal(ENTERS, e),
            -formula.literal(LEAVES, f),
            -formula.literal(ENTERS, f)
        };
        if (!part.isLoop(e) && !part.isLoop(f)) {
            inEachOrder(ends, new ArrayList<>(), atTail, sharePage);
        }
    }

    private void inEachOrder(int[] ends, List<Integer> order, int[] atTail, int sharePage) {
        int[] rest = Arrays.stream(ends)
                .distinct()
                .filter(node -> !order.contains(node))
                .toArray();
        for (int node : rest) {
            if (order.isEmpty() || formula.before(order.get(order.size() - 1), node) != -ReferenceFormula.TRUE) {
                order.add(node);
                inEachOrder(ends, order, atTail, sharePage);
                order.remove(order.size() - 1);
            }
        }
        if (rest.length > 0) {
            return;
        }
        List<Integer> places = Arrays.stream(ends).mapToObj(order::indexOf).collect(Collectors.toList());
        for (int choice : blockingByPlaces.computeIfAbsent(places, PassageClauses::blocking)) {
            IntStream otherOrder =
                    IntStream.range(1, order.size()).map(i -> formula.before(order.get(i), order.get(i - 1)));
            IntStream otherEnd = IntStream.range(0, 4)
                    .filter(bit -> (choice >> (4 + bit) & 1) == 1)
                    .map(bit -> (choice >> bit & 1) == 1 ? -atTail[bit] : atTail[bit]);
            formula.clauses.add(IntStream.concat(IntStream.of(-sharePage), IntStream.concat(otherOrder, otherEnd))
                    .toArray());
        }
    }

    /**
     * The least choices of ends after which two edges at these places block each other. The low four bits of a choice are the
     * two lanes, and the high four say which of those bits are chosen.
     */
    private static List<Integer> blocking(List<Integer> places) {
        IntPredicate passes = lanes -> Passage.allPass(List.of(
                new Passage(places.get(0), places.get(1), lanes % 4),
                new Passage(places.get(2), places.get(3), lanes / 4)));
        IntPredicate blocks = choice -> IntStream.range(0, 16)
                .filter(lanes -> (lanes & (choice >> 4)) == choice % 16)
                .noneMatch(passes);
        return IntStream.range(0, 256)
                .filter(choice -> (choice % 16 & ~(choice >> 4)) == 0 && blocks.test(choice))
                .filter(choice -> IntStream.range(0, 4)
                        .map(bit -> choice & ~(0x11 << bit))
                        .noneMatch(less -> less != choice && blocks.test(less)))
                .boxed()
                .collect(Collectors.toList());
    }
}
