package org.arcbook.solver.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;

/**
 * Generators of a group of automorphisms, by individualising nodes and refining colours (McKay 1981). Each is checked
 * before it is kept. If the effort runs out they generate a subgroup, which serves as well but prunes less.
 *
 * <p>They are strong generators for {@link #base()}: those that fix its first nodes generate the stabiliser of these.
 */
public final class Automorphisms {
    private static final int TICKS_PER_ARC = 4;
    private static final int TICKS_PER_CHECKED_ARC = 30;

    private final Relations relations;
    private final int[] fixed;
    private final long[][] arcs;
    private final long arcCount;
    private final Effort effort;
    private final IntList base = new IntList();

    /** The colours before each node of the base is singled out, and after the last. */
    private final List<long[]> firstPath = new ArrayList<>();

    private final List<int[]> generators = new ArrayList<>();

    /** Those that leave the fixed nodes where they are. */
    public Automorphisms(Relations relations, int[] fixed, Effort effort) {
        this.relations = relations;
        this.fixed = fixed;
        this.effort = effort;
        arcs = relations.arcs();
        arcCount = Arrays.stream(arcs).mapToLong(each -> each.length + 4).sum();
        long[] colours = new long[arcs.length];
        for (int i = 0; i < fixed.length; i++) {
            colours[fixed[i]] = mix(i + 1L);
        }
        firstPath.add(refined(colours));
        for (int node = nodeInLargestCell(); node >= 0 && !effort.isOver(); node = nodeInLargestCell()) {
            firstPath.add(singledOut(firstPath.get(base.size()), node));
            base.add(node);
        }
        for (int level = base.size() - 1; level >= 0 && !effort.isOver(); level--) {
            completeOrbit(level);
        }
    }

    public static Automorphisms of(IntGraph graph, Effort effort) {
        return new Automorphisms(Relations.of(graph), new int[0], effort);
    }

    /** Each gives the image of every node. None is the identity. */
    public List<int[]> generators() {
        return generators;
    }

    /** Nodes that only the identity leaves all in place, those in large orbits first. */
    public int[] base() {
        return base.toArray();
    }

    /** Where these generators can take a node, starting with itself. */
    public static int[] orbit(int node, List<int[]> generators) {
        IntList orbit = new IntList();
        BitSet seen = new BitSet();
        orbit.add(node);
        seen.set(node);
        for (int i = 0; i < orbit.size(); i++) {
            for (int[] image : generators) {
                if (!seen.get(image[orbit.get(i)])) {
                    seen.set(image[orbit.get(i)]);
                    orbit.add(image[orbit.get(i)]);
                }
            }
        }
        return orbit.toArray();
    }

    private void completeOrbit(int level) {
        long[] colours = firstPath.get(level);
        int node = base.get(level);
        BitSet settled = new BitSet();
        settled.set(node);
        for (int other = 0; other < colours.length && !effort.isOver(); other++) {
            if (colours[other] == colours[node] && !settled.get(other)) {
                // Twins are common, and need no search.
                int[] exchange = Permutations.identity(colours.length);
                exchange[node] = other;
                exchange[other] = node;
                if (!keep(exchange)) {
                    search(level + 1, singledOut(colours, other));
                }
                Arrays.stream(orbit(other, generators)).forEach(settled::set);
                effort.spend((long) colours.length * generators.size());
            }
        }
    }

    /** Looks for an automorphism that takes the first path's colours at this level to these. */
    private boolean search(int level, long[] colours) {
        long[] model = firstPath.get(level);
        if (Arrays.stream(colours).sum() != Arrays.stream(model).sum()) {
            return false;
        }
        if (level == base.size()) {
            Map<Long, Integer> byColour = new HashMap<>();
            IntStream.range(0, colours.length).forEach(v -> byColour.put(colours[v], v));
            return keep(Arrays.stream(model)
                    .mapToInt(colour -> byColour.getOrDefault(colour, 0))
                    .toArray());
        }
        for (int node = 0; node < colours.length && !effort.isOver(); node++) {
            if (colours[node] == model[base.get(level)] && search(level + 1, singledOut(colours, node))) {
                return true;
            }
        }
        return false;
    }

    private boolean keep(int[] image) {
        effort.spend(TICKS_PER_CHECKED_ARC * arcCount);
        return Arrays.stream(fixed).allMatch(node -> image[node] == node)
                && relations.isKeptBy(image)
                && generators.add(image);
    }

    /** Among the largest cells, in one whose nodes have the most arcs; -1 if all colours differ. */
    private int nodeInLargestCell() {
        long[] colours = firstPath.get(base.size());
        Map<Long, Integer> sizes = new HashMap<>();
        Arrays.stream(colours).forEach(colour -> sizes.merge(colour, 1, Integer::sum));
        effort.spend(50L * colours.length);
        int best = -1;
        long bestRank = 2L << 32;
        for (int node = 0; node < colours.length; node++) {
            long rank = ((long) sizes.getOrDefault(colours[node], 0) << 32) + arcs[node].length + 1;
            if (rank > bestRank) {
                best = node;
                bestRank = rank;
            }
        }
        return best;
    }

    private long[] singledOut(long[] colours, int node) {
        long[] changed = colours.clone();
        changed[node] = mix(changed[node] + 1);
        return refined(changed);
    }

    /** A colour is a hash of all that tells its nodes from others, so equal colours in two branches mean the same. */
    private long[] refined(long[] start) {
        long[] colours = start;
        for (int cells = 0, now = cellCount(colours); now > cells; cells = now, now = cellCount(colours)) {
            long[] next = new long[colours.length];
            for (int node = 0; node < next.length; node++) {
                long sum = 31 * colours[node];
                for (long arc : arcs[node]) {
                    sum += mix(colours[(int) arc] + (arc >>> 32));
                }
                next[node] = mix(sum);
            }
            colours = next;
            effort.spend(TICKS_PER_ARC * arcCount + 40L * next.length);
        }
        return colours;
    }

    private static int cellCount(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        int cells = 0;
        for (int i = 0; i < sorted.length; i++) {
            cells += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return cells;
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
