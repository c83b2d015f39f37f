package org.arcbook.solver.model.problem;

import org.arcbook.solver.model.EdgeList;

/** A rule as the caller gave it, on the numbers of the caller's {@link EdgeList}. */
public final class RuleSpec {
    private final RuleType type;
    private final int[] nodes;
    private final int[] laterNodes;
    private final int[] edges;
    private final int[] pages;

    public RuleSpec(RuleType type, int[] nodes, int[] laterNodes, int[] edges, int[] pages) {
        this.type = type;
        this.nodes = nodes;
        this.laterNodes = laterNodes;
        this.edges = edges;
        this.pages = pages;
    }

    public static RuleSpec onPages(int[] edges, int[] pages) {
        return new RuleSpec(RuleType.ON_PAGES, new int[0], new int[0], edges, pages);
    }

    public RuleType type() {
        return type;
    }

    public int[] nodes() {
        return nodes;
    }

    public int[] laterNodes() {
        return laterNodes;
    }

    public int[] edges() {
        return edges;
    }

    public int[] pages() {
        return pages;
    }
}
