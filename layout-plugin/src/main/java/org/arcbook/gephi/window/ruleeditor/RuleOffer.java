package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.arcbook.gephi.workspace.rules.RuleWords;
import org.arcbook.solver.api.Rule;

/** A rule that fits a selection, under the words that a menu shows for it. */
final class RuleOffer {
    /** Menus draw a line between groups. */
    enum Group {
        ORDER,
        PAGES_AT_NODES,
        EDGES,
        GRAPH
    }

    final Group group;
    final String name;

    /** Asks the user for what the rule still lacks. Empty if they cancel. */
    final Function<RuleDialogs, Optional<Rule<String, String>>> maker;

    private RuleOffer(Group group, String name, Function<RuleDialogs, Optional<Rule<String, String>>> maker) {
        this.group = group;
        this.name = RuleEdits.plain(name);
        this.maker = maker;
    }

    /** The lists are in click order. */
    static List<RuleOffer> fitting(List<String> nodes, List<String> edges, RuleWords words) {
        Menu menu = new Menu(words);
        if (nodes.size() == 1) {
            menu.oneNode(nodes.get(0));
        } else if (nodes.size() == 2) {
            menu.twoNodes(nodes.get(0), nodes.get(1));
        } else if (!nodes.isEmpty()) {
            menu.manyNodes(nodes);
        }
        if (!edges.isEmpty()) {
            menu.edges(edges);
        }
        return menu.offers;
    }

    static List<RuleOffer> forWholeGraph() {
        Menu menu = new Menu(new RuleWords(id -> id, id -> null));
        menu.add(Group.GRAPH, List.of(Rule.upward(), Rule.hamiltonianPath(), Rule.hamiltonianCycle()));
        menu.offers.add(new RuleOffer(
                Group.GRAPH,
                RULE_EDITOR.text("offer.local"),
                ask -> ask.count(
                                RULE_EDITOR.text("ask.local"),
                                2,
                                RuleEdits.MOST_PAGES,
                                most -> Rule.pagesPerNode(most).toString())
                        .map(Rule::pagesPerNode)));
        return menu.offers;
    }

    private static final class Menu {
        final List<RuleOffer> offers = new ArrayList<>();
        private final RuleWords words;

        Menu(RuleWords words) {
            this.words = words;
        }

        void oneNode(String node) {
            add(Group.ORDER, List.of(Rule.first(node), Rule.last(node), Rule.notFirst(node), Rule.notLast(node)));
            add(Group.PAGES_AT_NODES, List.of(Rule.incidentSamePage(node), Rule.incidentDifferentPages(node)));
            incident(List.of(node));
        }

        void twoNodes(String u, String v) {
            add(
                    Group.ORDER,
                    List.of(
                            Rule.before(List.of(u), List.of(v)),
                            Rule.consecutive(u, v),
                            Rule.notConsecutive(u, v),
                            Rule.contiguous(List.of(u, v)),
                            Rule.notEnds(u, v)));
            incident(List.of(u, v));
            for (Rule.Side side : Rule.Side.values()) {
                onPages(
                        Group.PAGES_AT_NODES,
                        RULE_EDITOR.text("offer." + side, words.node(u), words.node(v)),
                        pages -> Rule.incidentOnPages(u, v, side, pages));
            }
        }

        void manyNodes(List<String> nodes) {
            add(
                    Group.ORDER,
                    List.of(
                            Rule.together(nodes),
                            Rule.requireOrder(nodes),
                            Rule.forbidOrder(nodes),
                            Rule.contiguous(nodes)));
            IntFunction<Rule<String, String>> split =
                    count -> Rule.before(nodes.subList(0, count), nodes.subList(count, nodes.size()));
            offers.add(new RuleOffer(
                    Group.ORDER,
                    RULE_EDITOR.text("offer.split"),
                    ask -> ask.count(
                                    RULE_EDITOR.text("ask.count"),
                                    1,
                                    nodes.size() - 1,
                                    count -> words.of(split.apply(count)))
                            .map(split::apply)));
            incident(nodes);
        }

        void edges(List<String> edges) {
            if (edges.size() > 1) {
                add(Group.EDGES, List.of(Rule.samePage(edges), Rule.differentPages(edges)));
            }
            if (edges.size() > 2) {
                add(Group.EDGES, List.of(Rule.notSamePage(edges)));
            }
            onPages(
                    Group.EDGES,
                    RULE_EDITOR.text("offer.edges", edges.size(), words.edge(edges.get(0))),
                    pages -> Rule.onPages(edges, pages));
        }

        private void incident(List<String> nodes) {
            onPages(
                    Group.PAGES_AT_NODES,
                    RULE_EDITOR.text("offer.incident", nodes.size(), words.node(nodes.get(0))),
                    pages -> Rule.incidentOnPages(nodes, pages));
        }

        void add(Group group, List<Rule<String, String>> rules) {
            rules.forEach(rule -> offers.add(new RuleOffer(group, words.of(rule), ask -> Optional.of(rule))));
        }

        private void onPages(Group group, String name, Function<List<Integer>, Rule<String, String>> rule) {
            offers.add(new RuleOffer(group, name, ask -> ask.pages(name).map(rule)));
        }
    }
}
