package org.arcbook.solver.model.problem;

import java.util.List;
import java.util.Locale;
import org.arcbook.solver.model.Words;

/** The kinds of rule, page shapes among them. In the wording, %1$s to %4$s are a rule's lists, %5$s and %6$s its two nodes, %7$s its most pages. */
public enum RuleType {
    BEFORE("before", "%1$s before %2$s"),
    CONSECUTIVE("consecutive", "%5$s next to %6$s"),
    NOT_CONSECUTIVE("not-consecutive", "%5$s not next to %6$s"),
    REQUIRE_ORDER("require-order", "%1$s in this order"),
    FORBID_ORDER("forbid-order", "%1$s not in this order"),
    CONTIGUOUS("contiguous", "%1$s side by side in this order"),
    TOGETHER("together", "%1$s together"),
    FIRST("first", "%1$s first"),
    LAST("last", "%1$s last"),
    NOT_FIRST("not-first", "%1$s not first"),
    NOT_LAST("not-last", "%1$s not last"),
    NOT_ENDS("not-ends", "%5$s and %6$s not the two ends"),
    UPWARD("upward", "every edge points to the right"),
    HAMILTONIAN_PATH("hamiltonian-path", "the spine is a Hamiltonian path"),
    HAMILTONIAN_CYCLE("hamiltonian-cycle", "the spine is a Hamiltonian cycle"),
    SAME_PAGE("same-page", "%3$s on one page"),
    DIFFERENT_PAGES("different-pages", "%3$s on different pages"),
    NOT_SAME_PAGE("not-same-page", "%3$s not all on one page"),
    ON_PAGES("on-pages", "%3$s on page %4$s"),
    INCIDENT_ON_PAGES("incident-on-pages", "the edges at %1$s on page %4$s"),
    INCIDENT_BETWEEN("incident-on-pages", "the edges from %5$s and %6$s to nodes between them on page %4$s"),
    INCIDENT_OUTSIDE("incident-on-pages", "the edges from %5$s and %6$s to nodes not between them on page %4$s"),
    INCIDENT_BETWEEN_IN_ORDER(
            "incident-on-pages", "the edges from %5$s and %6$s to nodes after %5$s and before %6$s on page %4$s"),
    INCIDENT_SAME_PAGE("incident-same-page", "the edges at %1$s on one page"),
    INCIDENT_DIFFERENT_PAGES("incident-different-pages", "the edges at %1$s on different pages"),
    PAGES_PER_NODE("pages-per-node", "at most %7$s at each node"),
    MATCHING("matching", "page %4$s a matching"),
    FOREST("forest", "page %4$s a forest"),
    TREE("tree", "page %4$s a tree");

    private final String label;
    private final String wording;

    RuleType(String label, String wording) {
        this.label = label;
        this.wording = wording;
    }

    public String label() {
        return label;
    }

    public boolean isShape() {
        return this == MATCHING || this == FOREST || this == TREE;
    }

    public String inWords(List<?> nodes, List<?> laterNodes, List<?> edges, List<?> pages, int most) {
        return String.format(
                Locale.ROOT,
                wording,
                Words.list(nodes, ", "),
                Words.list(laterNodes, ", "),
                (edges.size() == 1 ? "edge " : "edges ") + Words.list(edges, ", "),
                Words.list(pages, " or "),
                nodes.isEmpty() ? "" : nodes.get(0),
                nodes.size() < 2 ? "" : nodes.get(1),
                Words.count(most, "page"));
    }
}
