package org.arcbook.solver.symmetry;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/** Splits a problem by the order of a dense core of nodes, with one order for each set that symmetry makes alike. */
public final class CoreOrders {
    /** All orders of a core are held, so a symmetric graph may get fewer than it is allowed. */
    private static final long MOST_CELLS = 20_000_000;

    private static final long TICKS_FOR_SYMMETRY = 1_000_000_000;

    private final IntGraph graph;
    private final Rules rules;
    private final boolean turns;
    private final boolean mirrors;

    private CoreOrders(IntGraph graph, Rules rules, Book book) {
        this.graph = graph;
        this.rules = rules;
        turns = rules.allowsTurn(book);
        mirrors = rules.allowsMirror(book);
    }

    /**
     * Every layout has an image that keeps one of these orders. The core is the largest that needs no more than
     * {@code most}; it holds the fixed order, and then grows among the first {@code nodeCount} nodes.
     */
    public static List<int[]> of(IntGraph graph, int nodeCount, Rules rules, Book book, int most) {
        CoreOrders split = new CoreOrders(graph, rules, book);
        List<int[]> all = List.of(rules.fixedOrder());
        List<int[]> chosen = all;
        for (int size = all.get(0).length;
                size < nodeCount && (size + 1L) * (size + 1) * all.size() <= MOST_CELLS;
                size++) {
            all = split.withNode(all, split.nextNode(all.get(0), nodeCount));
            List<int[]> distinct = split.oneOfEachOrbit(all);
            if (distinct.size() > most) {
                break;
            }
            chosen = distinct;
        }
        return chosen;
    }

    /** The one with most neighbours in the core, and then of the highest degree. */
    private int nextNode(int[] core, int nodeCount) {
        long[] rank = IntStream.range(0, nodeCount).mapToLong(graph::degree).toArray();
        for (int node : core) {
            Arrays.stream(graph.neighbours(node)).forEach(next -> rank[next] += graph.edgeCount());
        }
        Arrays.stream(core).forEach(node -> rank[node] = -1);
        return IntStream.range(0, nodeCount)
                .reduce((a, b) -> rank[b] > rank[a] ? b : a)
                .orElseThrow();
    }

    private List<int[]> withNode(List<int[]> orders, int node) {
        Set<IntBuffer> seen = new HashSet<>();
        List<int[]> longer = new ArrayList<>();
        for (int[] order : orders) {
            for (int gap = 0; gap <= order.length; gap++) {
                int[] next = Arrays.copyOf(order, order.length + 1);
                System.arraycopy(order, gap, next, gap + 1, order.length - gap);
                next[gap] = node;
                if (seen.add(leastForm(next))) {
                    longer.add(next);
                }
            }
        }
        return longer;
    }

    private List<int[]> oneOfEachOrbit(List<int[]> orders) {
        Relations relations = RuledRelations.of(graph, rules);
        if (relations == null) {
            return orders;
        }
        Arrays.stream(orders.get(0)).forEach(node -> relations.link(node, node, "core"));
        List<int[]> generators =
                new Automorphisms(relations, new int[0], new Effort(TICKS_FOR_SYMMETRY, () -> false)).generators();
        Set<IntBuffer> seen = new HashSet<>();
        List<int[]> leaders = new ArrayList<>();
        for (int[] order : orders) {
            if (seen.add(leastForm(order))) {
                leaders.add(order);
                for (Deque<int[]> open = new ArrayDeque<>(List.of(order)); !open.isEmpty(); ) {
                    int[] member = open.remove();
                    generators.stream()
                            .map(image -> Arrays.stream(member)
                                    .map(node -> image[node])
                                    .toArray())
                            .filter(other -> seen.add(leastForm(other)))
                            .forEach(open::add);
                }
            }
        }
        return leaders;
    }

    /** The same for all turns and mirror images that the rules allow. */
    private IntBuffer leastForm(int[] order) {
        IntBuffer form = turned(order);
        if (!mirrors) {
            return form;
        }
        IntBuffer mirrored = turned(IntStream.range(0, order.length)
                .map(i -> order[order.length - 1 - i])
                .toArray());
        return form.compareTo(mirrored) <= 0 ? form : mirrored;
    }

    private IntBuffer turned(int[] order) {
        int start = turns
                ? IntStream.range(0, order.length)
                        .reduce((a, b) -> order[b] < order[a] ? b : a)
                        .orElse(0)
                : 0;
        return IntBuffer.wrap(IntStream.range(0, order.length)
                .map(i -> order[(start + i) % order.length])
                .toArray());
    }
}
