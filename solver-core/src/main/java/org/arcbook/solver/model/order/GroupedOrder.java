package org.arcbook.solver.model.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Finds an order that keeps both the groups and a precedence, or shows that there is none. A precedence between two
 * nodes orders the two children of their lowest common group that hold them, so each group sorts its children alone.
 */
public final class GroupedOrder {
    private final Groups groups;
    private final int nodeCount;
    private final IntGraph arcs;
    /** For the members, and after them the precedence's junctions. */
    private final int[] parent;

    private final int[] depth;
    /** Twice the mean of the wished positions. */
    private final int[] wish;

    private GroupedOrder(Groups groups, Precedence precedence, int[] wished) {
        this.groups = groups;
        nodeCount = wished.length;
        arcs = precedence.arcs();
        int members = groups.memberCount();
        parent = new int[members + arcs.nodeCount() - nodeCount];
        depth = new int[parent.length];
        long[] sum = new long[members];
        for (int at = 0; at < nodeCount; at++) {
            for (int member = wished[at]; member != Groups.NONE; member = groups.parent(member)) {
                sum[member] += 2L * at;
            }
        }
        wish = new int[parent.length];
        Arrays.setAll(wish, member -> member < members ? (int) (sum[member] / groups.size(member)) : -1);
        parent[groups.root()] = Groups.NONE;
        IntStream.concat(IntStream.range(groups.root() + 1, members), IntStream.range(0, nodeCount))
                .forEach(member -> hang(member, groups.parent(member)));
        int[] holdsEarlier = new int[members];
        IntStream.range(nodeCount, arcs.nodeCount())
                .forEach(junction -> hang(memberOf(junction), home(junction, holdsEarlier)));
    }

    /** An order near the wished one; null if none keeps all. The groups must not clash, and the precedence has no cycle. */
    public static int @Nullable [] near(int[] wished, Groups groups, Precedence precedence) {
        return groups.isEmpty() ? precedence.repair(wished) : new GroupedOrder(groups, precedence, wished).order();
    }

    private void hang(int member, int group) {
        parent[member] = group;
        depth[member] = depth[group] + 1;
    }

    private int memberOf(int nodeOrJunction) {
        return nodeOrJunction < nodeCount ? nodeOrJunction : nodeOrJunction - nodeCount + groups.memberCount();
    }

    /** The lowest group with nodes from both sides of a junction: the place between the two sides is inside it. */
    private int home(int junction, int[] holdsEarlier) {
        int home = groups.root();
        for (boolean earlier : new boolean[] {true, false}) {
            for (int slot = arcs.begin(junction); slot < arcs.end(junction); slot++) {
                if (arcs.target(arcs.edgeAt(slot)) == junction != earlier) {
                    continue;
                }
                for (int group = parent[arcs.neighbourAt(slot)]; group != Groups.NONE; group = parent[group]) {
                    if (earlier) {
                        holdsEarlier[group] = junction;
                    } else if (holdsEarlier[group] == junction && depth[group] > depth[home]) {
                        home = group;
                    }
                }
            }
        }
        return home;
    }

    private int @Nullable [] order() {
        Precedence.Builder siblings = new Precedence.Builder(parent.length);
        // For each row, a child that must come earlier and one that must come later; for each junction, its neighbours.
        int[] earlier = new int[parent.length];
        int[] later = new int[parent.length];
        for (int arc = 0; arc < arcs.edgeCount(); arc++) {
            int from = memberOf(arcs.source(arc));
            int to = memberOf(arcs.target(arc));
            while (parent[from] != parent[to]) {
                if (depth[from] >= depth[to]) {
                    from = parent[from];
                } else {
                    to = parent[to];
                }
            }
            siblings.chain(from, to);
            if (to >= groups.memberCount()) {
                earlier[to] = from;
            } else if (from >= groups.memberCount()) {
                later[from] = to;
            } else {
                earlier[parent[from]] = from;
                later[parent[from]] = to;
            }
        }
        for (int junction = groups.memberCount(); junction < parent.length; junction++) {
            earlier[parent[junction]] = earlier[junction];
            later[parent[junction]] = later[junction];
        }
        for (int member = groups.root() + 1; member < groups.memberCount() - 1; member++) {
            int row = parent[member];
            if (groups.isRow(row) && parent[member + 1] == row) {
                boolean rising = earlier[row] != later[row] ? earlier[row] < later[row] : wish[row + 1] <= wish[row];
                siblings.chain(rising ? member : member + 1, rising ? member + 1 : member);
            }
        }
        int[] sorted = siblings.build().repair(Permutations.sortedBy(parent.length, member -> wish[member]));
        return sorted.length < parent.length ? null : spread(sorted);
    }

    /** The nodes' order, from a sequence of members in which siblings are in theirs. */
    private int[] spread(int[] sorted) {
        int[] offset = new int[groups.memberCount()];
        int[] filled = new int[offset.length];
        for (int member : sorted) {
            if (member < offset.length && member != groups.root()) {
                offset[member] = filled[parent[member]];
                filled[parent[member]] += groups.size(member);
            }
        }
        for (int group = groups.root() + 1; group < offset.length; group++) {
            offset[group] += offset[parent[group]];
        }
        int[] order = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            order[offset[node] + offset[parent[node]]] = node;
        }
        return order;
    }
}
