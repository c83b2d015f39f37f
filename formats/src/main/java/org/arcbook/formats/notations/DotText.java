package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.EdgeDraft;

/**
 * Reads Graphviz's DOT language: nodes, edges, labels and weights. Gephi's importer gives wrong edges for node groups and
 * for operators without spaces around them. JGraphT's loses edges to groups, and refuses unquoted names beyond Latin-1.
 */
public final class DotText {
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\[nlr]");
    private static final Pattern TAG = Pattern.compile("(?:\\s*+<[^<>]*+>)++\\s*+");

    private final DotWords words;
    private final Intake intake;
    private final Set<List<String>> joined = new HashSet<>();
    private final Map<String, Set<String>> subgraphs = new HashMap<>();
    private boolean strict;
    private int depth;

    private DotText(DotWords words, Intake intake) {
        this.words = words;
        this.intake = intake;
    }

    public static List<UnparsedGraph> graphs(String text) throws IOException {
        DotWords words = new DotWords(text, 0);
        List<UnparsedGraph> graphs = new ArrayList<>();
        do {
            int start = words.offset();
            words.accept("strict");
            graphs.add(new UnparsedGraph(
                    name(words), intake -> new DotText(new DotWords(text, start), intake).graph()));
            int depth = 0;
            do {
                if (words.token().isEmpty()) {
                    throw words.expected("\"}\"");
                }
                depth += words.token().equals("{") ? 1 : words.token().equals("}") ? -1 : 0;
                words.advance();
            } while (depth > 0);
            words.accept(";");
        } while (!words.token().isEmpty());
        return graphs;
    }

    /** Reads up to the graph's opening brace. */
    private static String name(DotWords words) throws IOException {
        if (!words.accept("graph") && !words.accept("digraph")) {
            throw words.expected("\"graph\" or \"digraph\"");
        }
        String name = words.token().equals("{") ? "" : words.id();
        if (!words.token().equals("{")) {
            throw words.expected("\"{\"");
        }
        return name;
    }

    private void graph() throws IOException {
        strict = words.accept("strict");
        name(words);
        block(new LinkedHashSet<>());
    }

    /** Reads statements in braces, and collects the nodes that they mention. */
    private void block(Set<String> members) throws IOException {
        if (!words.accept("{")) {
            throw words.expected("\"{\"");
        }
        if (++depth > ReadingLimits.DEPTH) {
            throw words.fault(ReadingLimits.tooDeep());
        }
        while (!words.accept("}")) {
            if (words.accept("graph") || words.accept("node") || words.accept("edge")) {
                attributes();
            } else if (!words.accept(";")) {
                statement(members);
            }
        }
        depth--;
    }

    private void statement(Set<String> members) throws IOException {
        boolean group = startsSubgraph();
        Set<String> tails = endpoint();
        members.addAll(tails);
        boolean alone = !group;
        List<EdgeDraft> edges = new ArrayList<>();
        while (words.token().equals("--") || words.token().equals("->")) {
            boolean directed = words.token().equals("->");
            words.advance();
            Set<String> heads = endpoint();
            intake.expect(0, (long) tails.size() * heads.size() / (strict ? 2 : 1));
            for (String tail : tails) {
                heads.forEach(head -> join(tail, head, directed).ifPresent(edges::add));
            }
            members.addAll(heads);
            tails = heads;
            alone = false;
        }
        Map<String, String> values = attributes();
        String label = values.get("label");
        if (label != null) {
            edges.forEach(edge -> edge.setLabel(label));
            if (alone) {
                tails.forEach(node -> intake.node(node).setLabel(label.replace("\\N", node)));
            }
        }
        if (alone && label == null && values.containsKey("name")) {
            // As igraph writes it.
            tails.stream()
                    .map(intake::node)
                    .filter(node -> node.getLabel() == null)
                    .forEach(node -> node.setLabel(values.get("name")));
        }
        String weight = values.getOrDefault("weight", "");
        if (Tokens.isNumber(weight)) {
            edges.forEach(edge -> edge.setWeight(Tokens.number(weight)));
        }
    }

    private Optional<EdgeDraft> join(String tail, String head, boolean directed) {
        boolean inOrder = directed || tail.compareTo(head) <= 0;
        return !strict || joined.add(inOrder ? List.of(tail, head) : List.of(head, tail))
                ? Optional.of(intake.edge("", tail, head, directed))
                : Optional.empty();
    }

    private boolean startsSubgraph() {
        return words.token().equals("{") || words.token().equalsIgnoreCase("subgraph");
    }

    /** The nodes of a subgraph or of a list; none for an assignment. */
    private Set<String> endpoint() throws IOException {
        Set<String> nodes = new LinkedHashSet<>();
        if (startsSubgraph()) {
            if (words.accept("subgraph") && !words.token().equals("{")) {
                nodes = subgraphs.computeIfAbsent(words.id(), name -> new LinkedHashSet<>());
            }
            block(nodes);
            return nodes;
        }
        do {
            String id = words.id();
            if (words.accept("=")) {
                words.id();
                return nodes;
            }
            if (id.isEmpty()) {
                throw words.fault("A node's name is empty.");
            }
            while (words.accept(":")) {
                words.id();
            }
            nodes.add(intake.node(id).getId());
        } while (words.accept(","));
        return nodes;
    }

    private Map<String, String> attributes() throws IOException {
        Map<String, String> values = new HashMap<>();
        while (words.accept("[")) {
            while (!words.accept("]")) {
                if (!words.accept(",") && !words.accept(";")) {
                    values.put(words.id(), words.accept("=") ? value() : "true");
                }
            }
        }
        return values;
    }

    /** As the text that Graphviz would show, on one line. */
    private String value() throws IOException {
        boolean html = words.token().startsWith("<");
        return Entities.decoded(
                (html ? TAG : LINE_BREAK).matcher(words.id()).replaceAll(" ").strip());
    }
}
