package org.arcbook.solver.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.sat.FormulaLog;
import org.arcbook.solver.symmetry.StabiliserChain;
import org.arcbook.solver.symmetry.SymmetryPlan;

/** A subproblem's formula and proof as a solver tells them, with the variables named in the whole problem's numbers. */
final class Transcript implements FormulaLog {
    private final Subproblem part;
    private final Map<Integer, String> names = new TreeMap<>();
    private final BitSet used = new BitSet();
    private final PackedText clauses = new PackedText();
    private final PackedText steps = new PackedText();
    private final Map<String, Object> symmetry = new LinkedHashMap<>();
    private long clauseCount;

    Transcript(Subproblem part) {
        this.part = part;
    }

    @Override
    public void given(int[] clause) {
        clauseCount++;
        for (int literal : clause) {
            used.set(Math.abs(literal));
        }
        clauses.addClause("", clause);
    }

    @Override
    public void learned(int[] clause) {
        steps.addClause("", clause);
    }

    @Override
    public void deleted(int[] clause) {
        steps.addClause("d ", clause);
    }

    @Override
    public void named(int variable, String word, int page, int[] subjects) {
        IntGraph graph = part.working.graph();
        int[] numbers = word.equals("on") || word.endsWith("-head")
                ? part.callersEdges(subjects)
                : nodes(
                        word.equals("joined")
                                ? IntStream.of(graph.source(subjects[0]), graph.target(subjects[0]))
                                        .sorted()
                                        .toArray()
                                : subjects);
        StringBuilder name = new StringBuilder(word);
        Arrays.stream(numbers).forEach(number -> name.append(' ').append(number));
        names.put(variable, page < 0 ? name.toString() : name + " " + page);
    }

    @Override
    public void brokeOrderSymmetry(SymmetryPlan plan) {
        symmetry.put("first", plan.first() == SymmetryPlan.NO_NODE ? new int[0] : nodes(plan.first()));
        symmetry.put("mirror", nodes(plan.mirrorPair()));
        describe(plan.chain(), symmetry);
        symmetry.put(
                "cases",
                plan.cases().stream()
                        .map(one -> describe(one.chain(), new LinkedHashMap<>(Map.of("second", nodes(one.second())))))
                        .collect(Collectors.toList()));
    }

    private Map<String, Object> describe(StabiliserChain chain, Map<String, Object> fields) {
        fields.put("generators", chain.generators().stream().map(this::nodes).collect(Collectors.toList()));
        fields.put("base", nodes(chain.base()));
        return fields;
    }

    @Override
    public void brokePageSymmetry(Collection<int[]> groups, int[] edges) {
        symmetry.put("pages", List.copyOf(groups));
        symmetry.put("edges", part.callersEdges(edges));
    }

    /** Leaves out the extra nodes that stand for loops. */
    private int[] nodes(int... local) {
        return Arrays.stream(local)
                .filter(v -> v < part.nodes.length)
                .map(v -> part.nodes[v])
                .toArray();
    }

    PackedText formula() {
        PackedText formula = new PackedText();
        names.forEach((variable, name) -> {
            if (used.get(variable)) {
                formula.addLine("c " + variable + " " + name);
            }
        });
        formula.addLine("p cnf " + Math.max(0, used.length() - 1) + " " + clauseCount);
        formula.addAll(clauses);
        return formula;
    }

    Argument argument(Book book, String solver) {
        Argument argument =
                part.refutedBy("formula", book).with("solver", solver).with("symmetry", symmetry);
        argument.entries.put("formula", formula());
        argument.entries.put("proof", steps);
        return argument;
    }
}
