package org.arcbook.solver.model.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.model.IntList;

/**
 * Sets of nodes that must each stand together, as the tree of all orders that allow it (a PQ-tree). Its members are the
 * nodes, under their own numbers, and then the groups. The children of a group may stand in any order; those of a row,
 * which overlapping sets make, only as listed or in reverse. Immutable.
 */
public final class Groups {
    public static final int NONE = -1;

    private final int nodeCount;
    private final List<int[]> sets;
    private final boolean clashing;
    /** For each member; a group's number is larger than its parent's. */
    private final int[] parent;

    private final int[] size;
    private final int[] someNode;
    private final BitSet rows = new BitSet();

    /** Sets may nest, overlap and repeat themselves or their nodes. */
    public Groups(int nodeCount, List<int[]> together) {
        this.nodeCount = nodeCount;
        sets = together.stream()
                .map(set -> Arrays.stream(set).distinct().toArray())
                .filter(set -> set.length > 1 && set.length < nodeCount)
                .collect(Collectors.toList());
        List<List<int[]>> chains = sets.isEmpty() ? List.of() : Overlaps.chains(nodeCount, sets);
        clashing = chains == null;
        IntList parents = new IntList();
        for (int member = 0; member <= nodeCount && !sets.isEmpty(); member++) {
            parents.add(member < nodeCount ? nodeCount : NONE);
        }
        if (chains != null) {
            chains.forEach(chain -> add(chain, parents));
        }
        parent = parents.toArray();
        size = new int[parent.length];
        someNode = new int[parent.length];
        for (int node = 0; node < Math.min(nodeCount, parent.length); node++) {
            for (int member = node; member != NONE; member = parent[member]) {
                size[member]++;
                someNode[member] = node;
            }
        }
    }

    private void add(List<int[]> chain, IntList parents) {
        int outer = parents.get(chain.get(0)[0]);
        if (chain.size() > 1) {
            rows.set(parents.size());
            parents.add(outer);
            outer = parents.size() - 1;
        }
        for (int[] nodes : chain) {
            for (int node : nodes) {
                parents.set(node, parents.size());
            }
            parents.add(outer);
        }
    }

    public boolean isEmpty() {
        return sets.isEmpty();
    }

    /** Whether the sets overlap so that no order keeps them all together. The tree then means nothing. */
    public boolean clash() {
        return clashing;
    }

    /** Each has two or more nodes, and not all. */
    public List<int[]> sets() {
        return sets;
    }

    /** The group of all nodes, which is the first group. There is none if there are no sets. */
    public int root() {
        return nodeCount;
    }

    public int memberCount() {
        return parent.length;
    }

    public int parent(int member) {
        return parent[member];
    }

    /** A row's children have consecutive numbers, in their order. */
    public boolean isRow(int member) {
        return rows.get(member);
    }

    public int size(int member) {
        return size[member];
    }

    /** The child of a group that is or holds a node; {@link #NONE} if the node is outside the group. */
    public int childHolding(int group, int node) {
        int member = node;
        while (member != NONE && parent[member] != group) {
            member = parent[member];
        }
        return member;
    }

    /** The first position of a member, in an order that keeps the groups together. */
    public int start(int member, int[] order, int[] position) {
        int at = position[someNode[member]];
        while (at > 0 && childHolding(member, order[at - 1]) != NONE) {
            at--;
        }
        return at;
    }

    /** Whether the order can be cut just before this position without cutting a child of the group. */
    public boolean allowsCut(int group, int[] order, int at) {
        return at == 0 || at == order.length || childHolding(group, order[at - 1]) != childHolding(group, order[at]);
    }
}
