package org.arcbook.gephi.solving.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The least that turns one drawing into another, over the nodes and edges that both have. The nodes that stay are a
 * longest common subsequence of the two orders, with the second mirrored if that is longer and allowed. The edges that
 * stay are those on a heaviest matching between the two drawings' pages, in which a stack never stands for a queue.
 */
public final class Moves {
    private final int[] nodeBefore;
    private final int[] arcBefore;
    private final BitSet movedNodes = new BitSet();
    private final BitSet movedArcs = new BitSet();
    private final Map<Integer, Integer> pageBefore;
    private final boolean mirrored;

    public Moves(KeptLayout before, KeptLayout after, boolean mayMirror) {
        Map<String, Integer> places = new HashMap<>();
        before.ids().forEach(id -> places.put(id, places.size()));
        nodeBefore =
                after.ids().stream().mapToInt(id -> places.getOrDefault(id, -1)).toArray();
        BitSet forwards = longestRun(1);
        BitSet backwards = longestRun(-1);
        mirrored = mayMirror && backwards.cardinality() > forwards.cardinality();
        shared(nodeBefore).forEach(movedNodes::set);
        movedNodes.andNot(mirrored ? backwards : forwards);

        ArcFinder finder = new ArcFinder(before);
        arcBefore = after.arcs().stream()
                .mapToInt(arc -> finder.find(arc.id(), arc.source(), arc.target()))
                .toArray();
        pageBefore = matchPages(before, after);
        shared(arcBefore)
                .filter(e -> pageBefore(after.arcs().get(e).page())
                        != before.arcs().get(arcBefore[e]).page())
                .forEach(movedArcs::set);
    }

    private static IntStream shared(int[] counterparts) {
        return IntStream.range(0, counterparts.length).filter(i -> counterparts[i] >= 0);
    }

    /** A longest subsequence of nodes whose earlier places rise (sign 1) or fall (-1), by patience sorting. */
    private BitSet longestRun(int sign) {
        int[] endValue = new int[nodeBefore.length];
        int[] endNode = new int[nodeBefore.length];
        int[] previous = new int[nodeBefore.length];
        int length = 0;
        for (int node : shared(nodeBefore).toArray()) {
            int found = Arrays.binarySearch(endValue, 0, length, sign * nodeBefore[node]);
            int pile = found < 0 ? -found - 1 : found;
            endValue[pile] = sign * nodeBefore[node];
            endNode[pile] = node;
            previous[node] = pile == 0 ? -1 : endNode[pile - 1];
            length = Math.max(length, pile + 1);
        }
        BitSet run = new BitSet();
        for (int node = length == 0 ? -1 : endNode[length - 1]; node >= 0; node = previous[node]) {
            run.set(node);
        }
        return run;
    }

    /** The earlier pages take negative numbers in the graph that is matched. */
    private Map<Integer, Integer> matchPages(KeptLayout before, KeptLayout after) {
        Graph<Integer, DefaultWeightedEdge> overlap = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> later = new HashSet<>();
        Set<Integer> earlier = new HashSet<>();
        for (int e : shared(arcBefore).toArray()) {
            int page = after.arcs().get(e).page();
            int old = -before.arcs().get(arcBefore[e]).page();
            if (after.diagram().kinds().get(page) != before.diagram().kinds().get(-old)) {
                continue;
            }
            later.add(page);
            earlier.add(old);
            overlap.addVertex(page);
            overlap.addVertex(old);
            DefaultWeightedEdge both = overlap.getEdge(page, old);
            if (both == null) {
                overlap.addEdge(page, old);
            } else {
                overlap.setEdgeWeight(both, overlap.getEdgeWeight(both) + 1);
            }
        }
        Map<Integer, Integer> matched = new HashMap<>();
        for (DefaultWeightedEdge pair : new MaximumWeightBipartiteMatching<>(overlap, later, earlier).getMatching()) {
            matched.put(overlap.getEdgeSource(pair), -overlap.getEdgeTarget(pair));
        }
        return matched;
    }

    /** Whether fewer nodes move when the second drawing is read from right to left. */
    public boolean isMirrored() {
        return mirrored;
    }

    /** The indices in the second drawing of the fewest nodes that must move. */
    public BitSet movedNodes() {
        return (BitSet) movedNodes.clone();
    }

    /** The indices in the second drawing of the fewest edges that must change page. */
    public BitSet movedArcs() {
        return (BitSet) movedArcs.clone();
    }

    /** The first drawing's index of a node of the second, or -1. */
    public int nodeBefore(int node) {
        return nodeBefore[node];
    }

    /** The first drawing's index of an edge of the second, or -1. */
    public int arcBefore(int arc) {
        return arcBefore[arc];
    }

    /** The first drawing's page that a page of the second stands for, or 0. */
    public int pageBefore(int page) {
        return pageBefore.getOrDefault(page, 0);
    }

    public long sharedNodes() {
        return shared(nodeBefore).count();
    }

    public long sharedArcs() {
        return shared(arcBefore).count();
    }
}
