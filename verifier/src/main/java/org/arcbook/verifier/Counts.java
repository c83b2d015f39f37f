package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The arguments that a part has more edges than the pages hold. Loops, repeated edges and nodes without a neighbour are not counted. */
final class Counts {
    private static final long UNIT = 1024;

    private final Statement part;
    private final int[] nodes;
    private final long n;
    private final long m;
    private final long stacks;
    private final long queues;
    private final long withLanes;

    Counts(Statement part) {
        this.part = part;
        stacks = Collections.frequency(part.pages, PageType.STACK);
        queues = Collections.frequency(part.pages, PageType.QUEUE);
        withLanes = part.pages.size() - stacks - queues;
        nodes = Arrays.stream(part.nodes)
                .filter(v -> part.neighbours(v).length > 0)
                .toArray();
        n = nodes.length;
        m = part.simpleEdges().size();
        require(n >= 3, "The counts are about 3 nodes or more.");
    }

    String tooManyEdges(long girth) {
        require(
                girth >= 3 && girth <= Integer.MAX_VALUE && !hasCycleShorterThan(girth),
                "There is a cycle shorter than the girth.");
        long room = LongStream.of(
                        capacity(stacks, queues, withLanes),
                        capacityInShapes(),
                        capacityAtGirth(girth),
                        capacityAtNodes())
                .reduce(Long.MAX_VALUE, Math::min);
        String what = 2 * m == n * (n - 1)
                ? "a clique of " + n + " nodes has "
                : n + " nodes " + (girth > 3 ? "with no cycle shorter than " + girth + " " : "") + "have ";
        return exceed(what, room);
    }

    private String exceed(String what, long room) {
        require(m > room, "The count allows " + room + " edges, and there are " + m + ".");
        return what + m + " edges, and at most " + room + " fit";
    }

    /**
     * Close the spine to a polygon. It has n sides, and a stack holds n - 3 chords (Bernhart and Kainen). Edges with one midpoint
     * nest, so queue i finds an edge at 2n - 4i + 1 midpoints (Heath and Rosenberg), and one longer than 1 at 2n - 4i - 1.
     * A rique or a deque is planar even with the n - 1 edges along the spine (Auer et al.), which leaves 2n - 5 others.
     */
    private long capacity(long s, long q, long d) {
        long useful = Math.min(q, n / 2);
        long apart = (s == 0 ? 0 : n + s * (n - 3)) + useful * (2 * n - 2 * useful - 1);
        long forLong = Math.min(q, (n - 1) / 2);
        return d * (2 * n - 5)
                + Math.min(
                        apart + (d == 0 ? 0 : n - 1),
                        n + s * (n - 3) + Math.min(forLong * (2 * n - 2 * forLong - 3), n * (n - 3) / 2));
    }

    private long capacityInShapes() {
        long room = 0;
        List<PageType> free = new ArrayList<>();
        for (int page = 0; page < part.pages.size(); page++) {
            if (part.hasShape(page, DemandType.MATCHING, DemandType.FOREST, DemandType.TREE)) {
                room += part.hasShape(page, DemandType.MATCHING) ? n / 2 : n - 1;
            } else {
                free.add(part.pages.get(page));
            }
        }
        return room
                + capacity(
                        Collections.frequency(free, PageType.STACK),
                        Collections.frequency(free, PageType.QUEUE),
                        free.stream().filter(PageType::hasLanes).count());
    }

    /** A stack or a queue at s nodes has at most 2s - 3 edges, any other page 3s - 3, and the limit bounds the sum of all s. */
    private long capacityAtNodes() {
        return (withLanes == 0 ? 2 : 3) * Math.min(part.pagesPerNode(), n) * n - 3;
    }

    /**
     * Euler's formula limits any one page and any two stacks, which are planar, and one stack, which is outerplanar. The mean over all
     * pairs limits more stacks. Without triangles two stacks hold 2n - 4 edges, with the polygon's sides, and any other n - 3 chords.
     */
    private long capacityAtGirth(long girth) {
        long planar = Math.max(n - 1, girth * (n - 2) / (girth - 2));
        long onStacks = stacks == 1
                ? Math.max(n - 1, ((girth - 1) * n - girth) / (girth - 2))
                : girth == 4 && stacks > 0 ? stacks * (n - 3) + 2 : stacks * planar / 2;
        return onStacks + Math.min(queues * planar, capacity(0, queues, 0)) + withLanes * planar;
    }

    /** A breadth-first search from each node finds the short cycles through it. Later searches leave that node out. */
    private boolean hasCycleShorterThan(long girth) {
        int[][] around =
                IntStream.range(0, part.names.size()).mapToObj(part::neighbours).toArray(int[][]::new);
        BitSet done = new BitSet();
        for (int start : Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparing(v -> -around[v].length))
                .collect(Collectors.toList())) {
            Map<Integer, Integer> depth = new HashMap<>(Map.of(start, 0));
            for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                int node = open.remove();
                int here = depth.getOrDefault(node, 0);
                for (int next : 2L * here + 1 < girth ? around[node] : new int[0]) {
                    Integer there = depth.get(next);
                    if (there != null && there >= here && here + there + 1 < girth) {
                        return true;
                    }
                    if (there == null && !done.get(next)) {
                        depth.put(next, here + 1);
                        open.add(next);
                    }
                }
            }
            done.set(start);
        }
        return false;
    }

    /**
     * On each stack, the face at a side of the polygon is a triangle only if the side's nodes share a neighbour, another on each
     * page. Their shortfall is how many fewer they share than there are stacks. A larger face costs a third of a chord for each
     * side of the polygon that it has, and even half a chord, less half a chord in all under each of the n chords that skip two
     * nodes. A triangle may also have a second side of the polygon that is no edge; that serves two triangles, and is an edge lost.
     *
     * <p>On q queues, give each edge the size of the largest rainbow that has it innermost. As cells (left end, right end), the edges
     * of one size lie on a staircase, and the q staircases have the cells of the plain count. A step crosses a gap of the spine; if
     * both its cells are edges, the gap's nodes share a neighbour, another for each step. A gap has 2q steps, 2q² are missing near
     * the ends, and the closing gap has none. So the shortfall from 2q, less 2q(q + 1), counts steps at empty cells, two for each.
     */
    String tooFewSharedNeighbours(List<Integer> prices) {
        require(
                (queues == 0 ? stacks > 0 && n >= 6 : stacks == 0 && n > 2 * queues) && prices.size() == n,
                "The argument needs pages of one kind, enough nodes, and a price for each.");
        long shortfall = leastShortfall(stacks + 2 * queues, prices);
        long lost = queues == 0
                ? Math.max((shortfall + 2) / 3, (shortfall - n + 1) / 2)
                : Math.max(0, (shortfall - 2 * queues * (queues + 1) + 1) / 2);
        return exceed(
                n + " nodes that share few neighbours have ",
                (queues == 0 ? n + stacks * (n - 3) : queues * (2 * n - 2 * queues - 1)) - lost);
    }

    /**
     * On the closed spine each node has two partners and is a partner twice. So whatever the prices of the nodes, the two cheapest
     * partners of each, less twice all prices, cost no more than twice the shortfall of all sides.
     */
    private long leastShortfall(long wanted, List<Integer> prices) {
        int[][] around =
                IntStream.range(0, part.names.size()).mapToObj(part::neighbours).toArray(int[][]::new);
        long sum = 0;
        for (int node : nodes) {
            int[] shared = new int[around.length];
            Arrays.stream(around[node]).flatMap(v -> Arrays.stream(around[v])).forEach(v -> shared[v]++);
            sum += IntStream.range(0, prices.size())
                    .filter(i -> nodes[i] != node)
                    .mapToLong(i -> UNIT * Math.max(0, wanted - shared[nodes[i]]) + prices.get(i))
                    .sorted()
                    .limit(2)
                    .sum();
        }
        return (Math.max(0, sum - 2 * prices.stream().mapToLong(price -> price).sum()) + 2 * UNIT - 1) / (2 * UNIT);
    }
}
