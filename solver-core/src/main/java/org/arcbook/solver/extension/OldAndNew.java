package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.RuleType;

/**
 * An instance seen as old and new. Old nodes are those of the fixed order. Old edges join two old nodes and are pinned
 * to a stack or a queue; on other pages their lanes are still open. Everything else is new. Gap g lies just left of the old node of rank g; the last gap is right of them all.
 */
public final class OldAndNew {
    public static final int NEW = -1;

    private final Instance instance;
    private final int[] oldOrder;
    private final int[] rank;
    private final int[] oldPage;
    private final int[] newNodes;
    private final int[] newEdges;

    public OldAndNew(Instance instance) {
        this.instance = instance;
        IntGraph graph = instance.graph();
        oldOrder = instance.fixedOrder();
        rank = new int[graph.nodeCount()];
        Arrays.fill(rank, NEW);
        for (int i = 0; i < oldOrder.length; i++) {
            rank[oldOrder[i]] = i;
        }
        oldPage = new int[graph.edgeCount()];
        PageLimits limits = instance.rules().pageLimits();
        Arrays.setAll(
                oldPage,
                e -> rank[graph.source(e)] == NEW || rank[graph.target(e)] == NEW ? NEW : limits.pinnedPage(e));
        for (int e = 0; e < oldPage.length && instance.given().hasLanes(); e++) {
            oldPage[e] = oldPage[e] == NEW || instance.given().kind(oldPage[e]).hasOneLane() ? oldPage[e] : NEW;
        }
        newNodes = IntStream.range(0, rank.length).filter(v -> rank[v] == NEW).toArray();
        newEdges = IntStream.range(0, oldPage.length)
                .filter(e -> oldPage[e] == NEW)
                .toArray();
    }

    /** Whether the instance asks for nothing but an order of some nodes and pages for some edges. */
    public static boolean describesAllOf(Instance instance) {
        return instance.rules().sources().stream().allMatch(rule -> rule.type() == RuleType.ON_PAGES);
    }

    /** Edges may be parallel. */
    public IntGraph graph() {
        return instance.graph();
    }

    /** The pages that new edges may take; usually all. */
    public PageLimits pageLimits() {
        return instance.rules().pageLimits();
    }

    public int[] oldOrder() {
        return oldOrder;
    }

    /** The node's place in the old order, or {@link #NEW}. */
    public int rank(int node) {
        return rank[node];
    }

    /** The page of an old edge, or {@link #NEW}. */
    public int oldPage(int edge) {
        return oldPage[edge];
    }

    public int[] newNodes() {
        return newNodes;
    }

    public int[] newEdges() {
        return newEdges;
    }

    /** The rank of an old edge's left end. */
    public int left(int edge) {
        return Math.min(rank[graph().source(edge)], rank[graph().target(edge)]);
    }

    public int right(int edge) {
        return Math.max(rank[graph().source(edge)], rank[graph().target(edge)]);
    }

    /** The old edges of each listed page. */
    public int[][] oldEdgesByPage() {
        IntList[] byPage = new IntList[instance.given().size()];
        Arrays.setAll(byPage, page -> new IntList());
        for (int e = 0; e < oldPage.length; e++) {
            if (oldPage[e] != NEW) {
                byPage[oldPage[e]].add(e);
            }
        }
        return Arrays.stream(byPage).map(IntList::toArray).toArray(int[][]::new);
    }

    /** The most old edges of one page over one gap. */
    public int pageWidth() {
        int width = 0;
        for (int[] edges : oldEdgesByPage()) {
            int[] change = new int[edges.length == 0 ? 0 : oldOrder.length];
            for (int edge : edges) {
                change[left(edge)]++;
                change[right(edge)]--;
            }
            for (int i = 0, over = 0; i < change.length; i++) {
                over += change[i];
                width = Math.max(width, over);
            }
        }
        return width;
    }

    /** Two old edges that conflict on their page; empty if there are none. Takes O(m log m) time. */
    public int[] oldConflict() {
        int[][] byPage = oldEdgesByPage();
        for (int page = 0; page < byPage.length; page++) {
            Kind kind = instance.given().kind(page);
            int sign = kind == Kind.STACK ? -1 : 1;
            // On a stack the innermost open edge is the only one to compare with; on a queue, the edge before.
            IntList open = new IntList();
            for (int edge : Permutations.sort(Permutations.sort(byPage[page], e -> sign * right(e)), this::left)) {
                while (!open.isEmpty() && right(open.last()) <= left(edge)) {
                    open.pop();
                }
                if (!open.isEmpty() && kind.conflict(left(open.last()), right(open.last()), left(edge), right(edge))) {
                    return new int[] {open.last(), edge};
                }
                open.add(edge);
            }
        }
        return new int[0];
    }

    /** The whole order, given new nodes from left to right and, at the same indices, their gaps, which must not fall. */
    public int[] orderWith(int[] nodes, int[] gaps) {
        int[] order = new int[rank.length];
        for (int at = 0, old = 0, next = 0; at < order.length; at++) {
            order[at] = next < nodes.length && gaps[next] <= old ? nodes[next++] : oldOrder[old++];
        }
        return order;
    }
}
