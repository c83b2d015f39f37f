package org.arcbook.solver.search.lifting;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the nodes so that as many edges as possible fall together, by annealing. A graph that loses half of its
 * edges that way repeats its folded self, as butterflies and de Bruijn graphs do.
 */
final class Folding {
    private static final int STEPS_PER_NODE = 300;
    private static final int COLD_STEPS_PER_NODE = 50;
    private static final double HOTTEST = 0.6;

    /** How far from half of the edges may be lost. A graph that loses more is merely dense. */
    private static final double TOLERANCE = 0.05;

    /** A step looks at all edges of two pairs. */
    private static final int MOST_DEGREE = 16;

    /** Edges fall together on cycles of four, so this share of the nodes must lie on one. */
    private static final double LEAST_ON_SQUARES = 0.7;

    private final IntGraph graph;

    /** Pair i has the seats 2i and 2i + 1. If the nodes are odd in number, the last stays empty. */
    private final int[] seated;

    private final int[] seat;
    private final int[] seen;
    private int visit;

    private Folding(IntGraph graph) {
        this.graph = graph;
        seated = Permutations.identity(graph.nodeCount());
        seat = seated.clone();
        seen = new int[seat.length];
    }

    /** For a graph without parallel edges, which may be the result of an earlier lift; null if no good pairs are found. */
    static @Nullable Lift of(IntGraph graph, @Nullable Lift above, Kind kind, SplittableRandom random) {
        Folding folding = new Folding(graph);
        if (IntStream.range(0, graph.nodeCount()).anyMatch(node -> graph.degree(node) > MOST_DEGREE)
                || IntStream.range(0, graph.nodeCount())
                                .filter(folding::isOnSquare)
                                .count()
                        < LEAST_ON_SQUARES * graph.nodeCount()) {
            return null;
        }
        if (above != null) {
            folding.follow(above);
        }
        folding.anneal(above == null ? HOTTEST : 0, random);
        Lift lift = new Lift(
                graph,
                Arrays.stream(folding.seat).map(at -> at / 2).toArray(),
                (node, at) -> 3 * at[node] + folding.lateness(node, at, kind));

        double kept = lift.coarse.edgeCount() + lift.addedEdges().length;
        return Math.abs(kept / graph.edgeCount() - 0.5) <= TOLERANCE ? lift : null;
    }

    /** Negative if it pays to put the node before its mate, going by the edges to neighbours that they do not share. */
    private int lateness(int node, int[] at, Kind kind) {
        int mate = seated[Math.min(seat[node] ^ 1, seat.length - 1)];
        int here = 2 * at[node];
        int[] others = unshared(graph, mate, node, at);
        int conflicts = 0;
        for (int own : unshared(graph, node, mate, at)) {
            for (int other : others) {
                conflicts += kind.conflictOfEnds(here, 2 * own, here + 1, 2 * other) ? 1 : 0;
                conflicts -= kind.conflictOfEnds(here + 1, 2 * own, here, 2 * other) ? 1 : 0;
            }
        }
        return Integer.signum(conflicts);
    }

    /** Two nodes that fell together will stand side by side, so the neighbours that they do not share should do so too. */
    private void follow(Lift above) {
        int[] earlier = new int[seat.length];
        Arrays.fill(earlier, -1);
        for (int node = 0; node < above.fine.nodeCount(); node++) {
            int mate = earlier[above.coarseNode[node]];
            earlier[above.coarseNode[node]] = node;
            int[] own = mate < 0 ? new int[0] : unshared(above.fine, node, mate, above.coarseNode);
            int[] others = mate < 0 ? own : unshared(above.fine, mate, node, above.coarseNode);
            if (own.length > 0 && others.length > 0 && (seat[own[0]] ^ 1) < seat.length) {
                swap(seat[own[0]] ^ 1, seat[others[0]]);
            }
        }
    }

    /** The other pairs that are next to a node but not to its mate, by the numbers that their nodes have in {@code pairOf}. */
    private int[] unshared(IntGraph unfolded, int node, int mate, int[] pairOf) {
        seen[pairOf[node]] = ++visit;
        Arrays.stream(unfolded.neighbours(mate)).forEach(far -> seen[pairOf[far]] = visit);
        return Arrays.stream(unfolded.neighbours(node))
                .map(far -> pairOf[far])
                .filter(far -> seen[far] != visit)
                .toArray();
    }

    private boolean isOnSquare(int node) {
        visit++;
        for (int middle : graph.neighbours(node)) {
            for (int far : graph.neighbours(middle)) {
                if (far != node && seen[far] == visit) {
                    return true;
                }
                seen[far] = visit;
            }
        }
        return false;
    }

    /** Cools to a third of the temperature. At 0 it takes gains only. */
    private void anneal(double hottest, SplittableRandom random) {
        int steps = (hottest > 0 ? STEPS_PER_NODE : COLD_STEPS_PER_NODE) * seat.length;
        for (int step = 0; step < steps; step++) {
            if (step % seat.length == 0) {
                Worker.checkpoint();
            }
            int node = random.nextInt(seat.length);
            int wanted = neighbour(neighbour(node, random), random);
            int here = seat[node] ^ 1;
            int there = seat[wanted];
            if (here < seat.length && here / 2 != there / 2) {
                double temperature = hottest * (1 - step / (1.5 * steps));
                double allowed = edgesAt(here / 2, there / 2) - temperature * Math.log(1 - random.nextDouble());
                swap(here, there);
                if (edgesAt(here / 2, there / 2) >= allowed) {
                    swap(here, there);
                }
            }
        }
    }

    private int neighbour(int node, SplittableRandom random) {
        return graph.degree(node) == 0 ? node : graph.neighbourAt(random.nextInt(graph.begin(node), graph.end(node)));
    }

    private void swap(int here, int there) {
        int node = seated[here];
        seated[here] = seated[there];
        seated[there] = node;
        seat[seated[here]] = here;
        seat[node] = there;
    }

    /** The edges of the folded graph at two pairs. */
    private int edgesAt(int pair, int other) {
        return degree(pair, pair) + degree(other, pair);
    }

    private int degree(int pair, int ignored) {
        seen[pair] = ++visit;
        seen[ignored] = visit;
        int degree = 0;
        for (int at = 2 * pair; at < Math.min(seat.length, 2 * pair + 2); at++) {
            for (int slot = graph.begin(seated[at]); slot < graph.end(seated[at]); slot++) {
                int far = seat[graph.neighbourAt(slot)] / 2;
                degree += seen[far] == visit ? 0 : 1;
                seen[far] = visit;
            }
        }
        return degree;
    }
}
