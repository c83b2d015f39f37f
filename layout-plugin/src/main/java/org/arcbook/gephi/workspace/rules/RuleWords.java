package org.arcbook.gephi.workspace.rules;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.arcbook.solver.api.Rule;
import org.jspecify.annotations.Nullable;

/** Puts rules into plain words, with labels in place of ids. */
public final class RuleWords {
    private static final int LONGEST_LABEL = 32;

    private final UnaryOperator<String> label;
    private final Function<String, @Nullable List<String>> ends;

    /** Takes the label of a node id, and the two node ids of an edge id where they are known. */
    public RuleWords(UnaryOperator<String> label, Function<String, @Nullable List<String>> ends) {
        this.label = label;
        this.ends = ends;
    }

    public String of(Rule<String, String> rule) {
        return rule.map(this::node, this::edge).toString();
    }

    public String node(String id) {
        String name = label.apply(id).replaceAll("\\s+", " ");
        return name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    public String edge(String id) {
        List<String> pair = ends.apply(id);
        return pair == null ? id : node(pair.get(0)) + "–" + node(pair.get(1));
    }
}
