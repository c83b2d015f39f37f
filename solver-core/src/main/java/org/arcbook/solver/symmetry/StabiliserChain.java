package org.arcbook.solver.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Puts a node before the rest of its orbit, passes to the generators that leave it in place, and repeats. Some image of
 * every layout obeys all of this: each step moves the first node of an orbit to the front of it, and undoes no earlier one.
 */
public final class StabiliserChain {
    static final StabiliserChain EMPTY = new StabiliserChain(List.of(), new int[0]);

    private final List<int[]> generators;
    private final int[] base;

    private StabiliserChain(List<int[]> generators, int[] base) {
        this.generators = generators;
        this.base = base;
    }

    /** The group on the first nodes, which are the graph's own. */
    static StabiliserChain of(Automorphisms group, int nodeCount) {
        return new StabiliserChain(
                group.generators().stream()
                        .map(image -> Arrays.copyOf(image, nodeCount))
                        .collect(Collectors.toList()),
                Arrays.stream(group.base()).filter(node -> node < nodeCount).toArray());
    }

    public List<int[]> generators() {
        return generators;
    }

    public int[] base() {
        return base;
    }

    boolean fixes(int node) {
        return generators.stream().allMatch(image -> image[node] == node);
    }

    /** For each node of the base, the orbit that it leads. */
    public List<int[]> orbits() {
        List<int[]> left = new ArrayList<>(generators);
        List<int[]> orbits = new ArrayList<>();
        for (int node : base) {
            orbits.add(Automorphisms.orbit(node, left));
            left.removeIf(image -> image[node] != node);
        }
        return orbits;
    }
}
