package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The verifier's own formula for a part. Every layout of the part gives a model of it, in which each variable means what its
 * name says. The clauses on three nodes and on two edges are many, so they are added only when they are needed.
 */
final class ReferenceFormula {
    static final int TRUE = 1;

    final Statement part;
    private final BitSet foreign = new BitSet();
    final ClauseSet clauses = new ClauseSet(foreign::get);
    private final BitSet nodes;
    private final BitSet carriers;
    private final int[] rank;
    private final Map<String, Integer> named = new HashMap<>();
    private final Map<Long, Integer> basic = new HashMap<>();
    /** For "before" its two nodes, and for "on" and a lane the edge alone. */
    private final Map<Integer, int[]> subjects = new HashMap<>();

    private final Set<Long> covered = new HashSet<>();
    private final PassageClauses passages;
    private int variables = TRUE;
    private boolean complete;

    ReferenceFormula(Statement part) {
        this(part, part.rules);
        carriers.stream().forEach(e -> {
            int[] pages = IntStream.range(0, part.pages.size())
                    .map(page -> on(e, page))
                    .toArray();
            clauses.add(pages);
            atMostOne(pages);
            IntStream.range(0, pages.length)
                    .filter(page -> part.pages.get(page) == PageType.RIQUE)
                    .forEach(page -> clauses.add(-pages[page], literal(PassageClauses.ENTERS, e)));
        });
    }

    /** Only the fixed order and the clauses of these rules. */
    ReferenceFormula(Statement part, List<Demand> rules) {
        this.part = part;
        passages = new PassageClauses(this);
        nodes = Statement.setOf(part.nodes);
        carriers = Statement.setOf(
                Arrays.stream(part.edges).map(e -> part.carrier[e]).toArray());
        rank = part.placesIn(part.order);
        clauses.add(TRUE);
        rules.forEach(new RuleClauses(this)::add);
    }

    /** Node u lies left of node v. */
    int before(int u, int v) {
        require(nodes.get(u) && nodes.get(v), "A node lies outside the part.");
        if (u == v || (rank[u] >= 0 && rank[v] >= 0)) {
            return rank[u] < rank[v] ? TRUE : -TRUE;
        }
        return u > v ? -before(v, u) : basic((long) u * rank.length + v, u, v);
    }

    /** The edge lies on the page. */
    int on(int edge, int page) {
        require(
                edge < part.carrier.length && carriers.get(part.carrier[edge]) && page < part.pages.size(),
                "An edge or a page lies outside the part.");
        return basic(~((long) part.carrier[edge] * part.pages.size() + page), part.carrier[edge]);
    }

    private int basic(long key, int... subject) {
        return basic.computeIfAbsent(key, unused -> {
            subjects.put(++variables, subject);
            return variables;
        });
    }

    /** A literal by its name in the file, such as "before 3 5". */
    int literal(String word, int... of) {
        require(Arrays.stream(of).allMatch(i -> i >= 0), "A variable's name has a negative number.");
        if (of.length == 2 && (word.equals("before") || word.equals("on"))) {
            return word.equals("on") ? on(of[0], of[1]) : before(of[0], of[1]);
        }
        if (of.length == 1 && (word.equals(PassageClauses.ENTERS) || word.equals(PassageClauses.LEAVES))) {
            require(of[0] < part.carrier.length && carriers.get(part.carrier[of[0]]), "An edge lies outside the part.");
            int variable = named.computeIfAbsent(word + part.carrier[of[0]], unused -> ++variables);
            subjects.put(variable, new int[] {part.carrier[of[0]]});
            return variable;
        }
        return named.computeIfAbsent(word + Arrays.toString(of), unused -> ++variables);
    }

    /** A variable that no clause of this formula will ever have, so that the file may define it. */
    int foreignVariable() {
        foreign.set(++variables);
        return variables;
    }

    void atMostOne(int... literals) {
        for (int i = 0; i < literals.length; i++) {
            for (int j = 0; j < i; j++) {
                clauses.add(-literals[i], -literals[j]);
            }
        }
    }

    /** Adds a clause of the file if it follows, or only defines its newest foreign variable. */
    boolean admits(int[] clause) {
        int[] threeNodes = subjectsOf(clause, 2);
        int[] twoEdges = subjectsOf(clause, 1);
        if (!complete
                && threeNodes.length == 3
                && covered.add(((long) threeNodes[0] * rank.length + threeNodes[1]) * rank.length + threeNodes[2])) {
            orderThree(threeNodes[0], threeNodes[1], threeNodes[2]);
        }
        if (!complete
                && twoEdges.length == 2
                && covered.add(~((long) twoEdges[0] * part.carrier.length + twoEdges[1]))) {
            forbidConflicts(twoEdges[0], twoEdges[1]);
        }
        int pivot = 0;
        for (int literal : clause) {
            pivot = foreign.get(Math.abs(literal)) && Math.abs(literal) > Math.abs(pivot) ? literal : pivot;
        }
        if (!clauses.implies(clause) && !clauses.isRedundant(clause, pivot)) {
            return !complete && complete().admits(clause);
        }
        if (pivot != 0) {
            clauses.add(clause);
        }
        return true;
    }

    private int[] subjectsOf(int[] clause, int length) {
        Set<Integer> found = new TreeSet<>();
        for (int literal : clause) {
            int[] subject = subjects.get(Math.abs(literal));
            for (int i = 0; subject != null && subject.length == length && i < length; i++) {
                found.add(subject[i]);
            }
        }
        return found.stream().mapToInt(i -> i).toArray();
    }

    /** Adds all clauses on three nodes and on two edges. */
    ReferenceFormula complete() {
        complete = true;
        int[] free = nodes.stream().filter(v -> rank[v] < 0).toArray();
        for (int i = 0; i < free.length; i++) {
            for (int f = 1; f < part.order.length; f++) {
                orderThree(free[i], part.order[f - 1], part.order[f]);
            }
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    orderThree(free[i], free[j], free[k]);
                }
                for (int fixed : part.order) {
                    orderThree(free[i], free[j], fixed);
                }
            }
        }
        carriers.stream().forEach(e -> carriers.stream().filter(f -> f < e).forEach(f -> forbidConflicts(e, f)));
        return this;
    }

    private void orderThree(int u, int v, int w) {
        clauses.add(before(u, v), before(v, w), before(w, u));
        clauses.add(before(v, u), before(w, v), before(u, w));
    }

    private void forbidConflicts(int e, int f) {
        int[] ends = {
            part.ends.get(e)[0],
            part.ends.get(e)[1],
            part.ends.get(f)[0],
            part.ends.get(f)[1]
        };
        if (part.allowsConflicts) {
            return;
        }
        if (part.pages.stream().anyMatch(PageType::hasLanes)) {
            int shareSuchPage = ++variables;
            IntStream.range(0, part.pages.size())
                    .filter(page -> part.pages.get(page).hasLanes())
                    .forEach(page -> clauses.add(-on(e, page), -on(f, page), shareSuchPage));
            passages.forbid(e, f, shareSuchPage);
        }
        if (Arrays.stream(ends).distinct().count() < 4) {
            return;
        }
        for (PageType type : List.of(PageType.STACK, PageType.QUEUE)) {
            int shareSuchPage = 0;
            for (int[] order : part.pages.contains(type) ? type.forbiddenOrders(ends) : new int[0][]) {
                int[] steps = {before(order[0], order[1]), before(order[1], order[2]), before(order[2], order[3])};
                if (steps[0] != -TRUE && steps[1] != -TRUE && steps[2] != -TRUE) {
                    shareSuchPage = shareSuchPage == 0 ? ++variables : shareSuchPage;
                    clauses.add(-shareSuchPage, -steps[0], -steps[1], -steps[2]);
                }
            }
            for (int page = 0; shareSuchPage != 0 && page < part.pages.size(); page++) {
                if (part.pages.get(page) == type) {
                    clauses.add(-on(e, page), -on(f, page), shareSuchPage);
                }
            }
        }
    }
}
