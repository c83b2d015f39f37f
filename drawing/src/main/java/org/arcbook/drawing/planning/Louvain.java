package org.arcbook.drawing.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The Louvain method: nodes join the neighbouring community that raises the modularity most, and then each community
 * becomes a node. JGraphT lacks it, and Gephi's takes no seed and does not load without a chart library.
 */
final class Louvain {
    /** Later sweeps over a large graph move a handful of nodes each. */
    private static final int MOST_SWEEPS = 16;

    /** How many edges join each node to each other. Both ends list an edge, so one inside a node counts twice. */
    private final List<Map<Integer, Integer>> links = new ArrayList<>();

    Louvain(int nodes) {
        for (int node = 0; node < nodes; node++) {
            links.add(new HashMap<>());
        }
    }

    void join(int one, int other) {
        links.get(one).merge(other, 1, Integer::sum);
        links.get(other).merge(one, 1, Integer::sum);
    }

    /** The number of each node's community. */
    int[] communities(Random random) {
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] found = Arrays.stream(gather(random))
                .map(community -> numbers.computeIfAbsent(community, unused -> numbers.size()))
                .toArray();
        if (numbers.size() == links.size()) {
            return found;
        }
        Louvain coarse = new Louvain(numbers.size());
        for (int node = 0; node < found.length; node++) {
            Map<Integer, Integer> merged = coarse.links.get(found[node]);
            links.get(node).forEach((other, edges) -> merged.merge(found[other], edges, Integer::sum));
        }
        int[] above = coarse.communities(random);
        return Arrays.stream(found).map(community -> above[community]).toArray();
    }

    private int[] gather(Random random) {
        long[] degrees = links.stream()
                .mapToLong(
                        own -> own.values().stream().mapToLong(edges -> edges).sum())
                .toArray();
        long ends = Arrays.stream(degrees).sum();
        long[] totals = degrees.clone();
        int[] community = IntStream.range(0, links.size()).toArray();
        List<Integer> turns = Arrays.stream(community).boxed().collect(Collectors.toList());
        Collections.shuffle(turns, random);
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
            moved = false;
            for (int node : turns) {
                int best = community[node];
                totals[best] -= degrees[node];
                Map<Integer, Integer> pulls = new HashMap<>();
                links.get(node)
                        .forEach((other, edges) ->
                                pulls.merge(community[other], other == node ? 0 : edges, Integer::sum));
                long bestGain = ends * pulls.getOrDefault(best, 0) - totals[best] * degrees[node];
                for (Map.Entry<Integer, Integer> pull : pulls.entrySet()) {
                    long gain = ends * pull.getValue() - totals[pull.getKey()] * degrees[node];
                    if (gain > bestGain) {
                        bestGain = gain;
                        best = pull.getKey();
                        moved = true;
                    }
                }
                community[node] = best;
                totals[best] += degrees[node];
            }
        }
        return community;
    }
}
