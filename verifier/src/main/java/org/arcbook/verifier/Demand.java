package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.Arrays;
import java.util.BitSet;

/** A rule, a page's shape or the page of some assigned edges. */
final class Demand {
    final DemandType type;
    final int[] nodes;
    final int[] later;
    final int[] edges;
    final int[] pages;

    /** The most pages at a node. */
    final long most;

    /** A shape that lists no page is that of all added pages, and this is the first of them. */
    private final int from;

    private Demand(DemandType type, int[] nodes, int[] later, int[] edges, int[] pages, long most, int from) {
        this.most = most;
        this.from = from;
        this.type = type;
        this.nodes = nodes;
        this.later = later;
        this.edges = edges;
        this.pages = pages;
    }

    static Demand read(Item item, int nodes, int edges, int pages) {
        item.allowOnly("type", "nodes", "later", "edges", "pages", "most");
        DemandType type = Item.constant(DemandType.class, item.text("type"));
        long most = type == DemandType.PAGES_PER_NODE ? item.number("most") : Integer.MAX_VALUE;
        require(most >= 1 && most <= Integer.MAX_VALUE, "The most pages per node are out of range.");
        Demand rule = new Demand(
                type,
                item.indices("nodes", nodes),
                item.indices("later", nodes),
                item.indices("edges", edges),
                item.indices("pages", pages),
                most,
                pages);
        boolean onOne = rule.is(
                DemandType.FIRST,
                DemandType.LAST,
                DemandType.NOT_FIRST,
                DemandType.NOT_LAST,
                DemandType.INCIDENT_SAME_PAGE,
                DemandType.INCIDENT_DIFFERENT_PAGES);
        boolean onTwo =
                rule.is(DemandType.CONSECUTIVE, DemandType.NOT_CONSECUTIVE, DemandType.NOT_ENDS) || rule.isSided();
        require(
                (!onOne || rule.nodes.length == 1)
                        && (!onTwo || (rule.nodes.length == 2 && rule.nodes[0] != rule.nodes[1]))
                        && (!rule.isShape() || rule.pages.length <= 1),
                "A rule " + Item.word(rule.type) + " has the wrong number of nodes or pages.");
        return rule;
    }

    boolean is(DemandType... types) {
        return Arrays.asList(types).contains(type);
    }

    boolean isShape() {
        return is(DemandType.MATCHING, DemandType.FOREST, DemandType.TREE);
    }

    boolean isAddedShape() {
        return isShape() && pages.length == 0;
    }

    boolean isSided() {
        return is(DemandType.INCIDENT_BETWEEN, DemandType.INCIDENT_OUTSIDE, DemandType.INCIDENT_BETWEEN_IN_ORDER);
    }

    /** Whether a sided rule bears on an edge to a third node that lies so. */
    boolean bearsOn(boolean afterFirst, boolean beforeSecond) {
        return type == DemandType.INCIDENT_BETWEEN_IN_ORDER
                ? afterFirst && beforeSecond
                : (afterFirst == beforeSecond) == (type == DemandType.INCIDENT_BETWEEN);
    }

    boolean allows(int page) {
        return isAddedShape() ? page >= from : Arrays.stream(pages).anyMatch(each -> each == page);
    }

    /** What a layout that meets this rule still meets when only these nodes and edges are left. Of a tree, that is a forest. */
    Demand within(BitSet keptNodes, BitSet keptEdges) {
        require(
                type.compareTo(DemandType.TREE) <= 0,
                "The rule " + Item.word(type) + " says nothing of a part of the graph.");
        return new Demand(
                is(DemandType.TREE) ? DemandType.FOREST : type,
                only(nodes, keptNodes),
                only(later, keptNodes),
                only(edges, keptEdges),
                pages,
                most,
                from);
    }

    static int[] only(int[] list, BitSet kept) {
        return Arrays.stream(list).filter(kept::get).toArray();
    }
}
