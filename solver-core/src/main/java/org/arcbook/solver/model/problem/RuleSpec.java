package org.arcbook.solver.model.problem;

import org.arcbook.solver.model.EdgeList;

/** A rule as the caller gave it, on the numbers of the caller's {@link EdgeList}. */
public final class RuleSpec {
    /** For {@link #from()} and {@link #most()} in a rule that has no such number. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final int[] NONE = {};

    private final RuleType type;
    private final int[] nodes;
    private final int[] laterNodes;
    private final int[] edges;
    private final int[] pages;
    private final int from;
    private final int most;

    public RuleSpec(RuleType type, int[] nodes, int[] laterNodes, int[] edges, int[] pages) {
        this(type, nodes, laterNodes, edges, pages, UNLIMITED, UNLIMITED);
    }

    private RuleSpec(RuleType type, int[] nodes, int[] laterNodes, int[] edges, int[] pages, int from, int most) {
        this.from = from;
        this.most = most;
        this.type = type;
        this.nodes = nodes;
        this.laterNodes = laterNodes;
        this.edges = edges;
        this.pages = pages;
    }

    public static RuleSpec onPages(int[] edges, int[] pages) {
        return new RuleSpec(RuleType.ON_PAGES, new int[0], new int[0], edges, pages);
    }

    /** The shape of one listed page. */
    public static RuleSpec shape(RuleType shape, int page) {
        return new RuleSpec(shape, NONE, NONE, NONE, new int[] {page});
    }

    /** The shape of every page after so many listed ones. */
    public static RuleSpec addedShape(RuleType shape, int listed) {
        return new RuleSpec(shape, NONE, NONE, NONE, NONE, listed, UNLIMITED);
    }

    public static RuleSpec pagesPerNode(int most) {
        return new RuleSpec(RuleType.PAGES_PER_NODE, NONE, NONE, NONE, NONE, UNLIMITED, most);
    }

    /** A rule with the same pages and numbers. */
    public RuleSpec as(RuleType otherType, int[] otherNodes, int[] otherLaterNodes, int[] otherEdges) {
        return new RuleSpec(otherType, otherNodes, otherLaterNodes, otherEdges, pages, from, most);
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

    /** For the shape of added pages, the first of them. */
    public int from() {
        return from;
    }

    /** The most pages at a node. */
    public int most() {
        return most;
    }
}
