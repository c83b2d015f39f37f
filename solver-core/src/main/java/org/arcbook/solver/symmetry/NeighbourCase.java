package org.arcbook.solver.symmetry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;

/**
 * The layouts on a closed spine in which some pair of this orbit is side by side, and none of an earlier case's. An
 * automorphism, a mirror and a turn bring that pair to the first two places.
 */
public final class NeighbourCase {
    private final int second;
    private final BitSet[] pairs;
    private final StabiliserChain chain;

    private NeighbourCase(int second, BitSet[] pairs, StabiliserChain chain) {
        this.second = second;
        this.pairs = pairs;
        this.chain = chain;
    }

    /**
     * One case for each orbit of pairs that holds the first node. Distant pairs come first: they waste a place on the
     * spine and so are soon refuted, and the hard cases then have few neighbours to choose from.
     */
    static List<NeighbourCase> all(
            IntGraph graph, int first, StabiliserChain whole, Function<int[], StabiliserChain> fixing) {
        List<NeighbourCase> cases = new ArrayList<>();
        for (int second : farthestFirst(graph, first)) {
            if (second != first && cases.stream().noneMatch(earlier -> earlier.covers(first, second))) {
                BitSet[] pairs = orbit(graph.nodeCount(), first, second, whole.generators());
                cases.add(new NeighbourCase(second, pairs, fixing.apply(new int[] {first, second})));
            }
        }
        return cases;
    }

    /** By falling distance, and then by the number of shortest paths. */
    private static int[] farthestFirst(IntGraph graph, int start) {
        int n = graph.nodeCount();
        int[] distance = new int[n];
        int[] paths = new int[n];
        Arrays.fill(distance, n);
        distance[start] = 0;
        paths[start] = 1;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            int node = queue.remove();
            for (int next : graph.neighbours(node)) {
                if (distance[next] == n) {
                    distance[next] = distance[node] + 1;
                    queue.add(next);
                }
                paths[next] += distance[next] == distance[node] + 1 ? paths[node] : 0;
            }
        }
        return Permutations.sort(Permutations.sortedBy(n, node -> paths[node]), node -> -distance[node]);
    }

    private static BitSet[] orbit(int nodeCount, int u, int v, List<int[]> generators) {
        BitSet[] pairs = Stream.generate(BitSet::new).limit(nodeCount).toArray(BitSet[]::new);
        for (Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {u, v})); !open.isEmpty(); ) {
            int[] pair = open.remove();
            if (!pairs[pair[0]].get(pair[1])) {
                pairs[pair[0]].set(pair[1]);
                pairs[pair[1]].set(pair[0]);
                generators.forEach(image -> open.add(new int[] {image[pair[0]], image[pair[1]]}));
            }
        }
        return pairs;
    }

    /** The node in the second place. */
    public int second() {
        return second;
    }

    /** Whether two nodes, in either order, are a pair of this orbit. */
    public boolean covers(int u, int v) {
        return pairs[u].get(v);
    }

    /** It leaves the first two nodes in place. */
    public StabiliserChain chain() {
        return chain;
    }
}
