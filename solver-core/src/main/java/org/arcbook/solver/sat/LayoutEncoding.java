package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The formulation of Bekos, Haug, Kaufmann and Männecke (2020), with O(n³ + k m²) clauses: σ orders the nodes, φ puts an
 * edge on a page, and χ, here one for each kind of page, says that two edges share a page of that kind.
 */
final class LayoutEncoding implements Clauses {
    private static final int MOST_WEIGHED_DEGREE = 100;

    private final Formula formula;
    private final IntGraph graph;
    private final Rules rules;
    private final Book book;
    private final OrderVariables order;
    private final int firstPageVariable;
    private final LaneClauses lanes;

    /** If conflicts are counted and not forbidden: for each pair of edges that may have one, a literal that allows it. */
    private final @Nullable IntList allowedConflicts;

    LayoutEncoding(Formula formula, IntGraph graph, Rules rules, Book book, boolean counting) {
        allowedConflicts = counting ? new IntList() : null;
        this.rules = rules;
        this.formula = formula;
        this.graph = graph;
        this.book = book;
        order = new OrderVariables(formula, graph.nodeCount(), rules);

        firstPageVariable = formula.variableCount() + 1;
        for (int i = 0; i < graph.edgeCount() * book.size(); i++) {
            formula.newVariable("on", i % book.size(), i / book.size());
        }
        lanes = new LaneClauses(formula, this, graph, book);
    }

    /** No fewer than the clauses plus twice the variables, which weigh about that much more. */
    static double size(IntGraph graph, Rules rules, Book book, boolean counting) {
        int[] fixedOrder = rules.fixedOrder();
        double n = graph.nodeCount();
        double m = graph.edgeCount();
        double open =
                counting ? m : ConflictClauses.openEdges(graph, rules, book).cardinality();
        double perPair = book.size()
                + (!book.hasLanes() ? 0 : fixedOrder.length == n ? 4 : 40)
                + (fixedOrder.length == n ? 0 : 10 * (Integer.signum(book.stacks()) + Integer.signum(book.queues())));
        return OrderVariables.clauseCount(n, fixedOrder.length)
                + 2 * n * (n - fixedOrder.length)
                + (open * (m - open / 2) + 3 * m) * perPair
                + rules.groups().sets().stream()
                        .mapToDouble(set -> 2 * set.length * (n - set.length))
                        .sum()
                + rules.constraints().stream()
                        .mapToDouble(each -> each.clauseCount(n, book.size()))
                        .sum();
    }

    LaneClauses lanes() {
        return lanes;
    }

    int[] allowedConflicts() {
        return allowedConflicts == null ? new int[0] : allowedConflicts.toArray();
    }

    @Override
    public int before(int u, int v) {
        return order.before(u, v);
    }

    @Override
    public int onPage(int edge, int page) {
        PageLimits limits = rules.pageLimits();
        if (!limits.allows(edge, page)) {
            return Formula.FALSE;
        }

        return limits.pinnedPage(edge) == page ? Formula.TRUE : firstPageVariable + edge * book.size() + page;
    }

    @Override
    public int pageCount() {
        return book.size();
    }

    @Override
    public int newVariable() {
        return formula.newVariable();
    }

    @Override
    public int newVariable(String word, int page, int... subjects) {
        return formula.newVariable(word, page, subjects);
    }

    @Override
    public void add(int... literals) {
        formula.add(literals);
    }

    /** Adds the clauses; false if it was stopped first. */
    boolean addClauses(Effort effort, boolean onConflictsToo) {
        for (int e = 0; e < graph.edgeCount(); e++) {
            int edge = e;
            int[] pages =
                    IntStream.range(0, book.size()).map(p -> onPage(edge, p)).toArray();
            formula.add(pages);
            // Without constraints a second page for an edge does no harm.
            if (!rules.constraints().isEmpty()) {
                atMostOne(pages);
            }
        }
        lanes.keepToEachKindsLanes();
        for (Constraint constraint : rules.constraints()) {
            if (effort.isStopped()) {
                return false;
            }
            constraint.encode(this);
        }
        return keepTogether(effort) && (!onConflictsToo || forbidConflicts(effort)) && order.addTransitivity(effort);
    }

    /** A node outside a group lies on the same side of all its nodes. */
    private boolean keepTogether(Effort effort) {
        for (int[] set : rules.groups().sets()) {
            BitSet inside = new BitSet();
            Arrays.stream(set).forEach(inside::set);
            for (int x = inside.nextClearBit(0); x < graph.nodeCount(); x = inside.nextClearBit(x + 1)) {
                if (effort.isStopped()) {
                    return false;
                }
                for (int i = 1; i < set.length; i++) {
                    formula.add(-before(x, set[0]), before(x, set[i]));
                    formula.add(before(x, set[0]), -before(x, set[i]));
                }
            }
        }
        return true;
    }

    private boolean forbidConflicts(Effort effort) {
        ConflictClauses conflicts = new ConflictClauses(formula, this, lanes, graph, rules, book);
        BitSet open = ConflictClauses.openEdges(graph, rules, book);
        IntList allowed = allowedConflicts;
        if (allowed == null) {
            return conflicts.addAll(open, () -> Formula.FALSE, effort);
        }
        open.set(0, graph.edgeCount());
        IntSupplier excuse = () -> {
            allowed.add(formula.newVariable());
            return allowed.last();
        };
        return conflicts.addAll(open, excuse, effort);
    }

    /** Gives each literal the product of its nodes' degrees, since a "no" is likeliest among the hubs. */
    void weighVariables(BiConsumer<Integer, Integer> reader) {
        for (int u : order.freeNodes()) {
            for (int v = 0; v < u; v++) {
                reader.accept(before(u, v), weight(u, v));
            }
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            for (int page = 0; page < book.size(); page++) {
                reader.accept(onPage(e, page), weight(graph.source(e), graph.target(e)));
            }
        }
    }

    private int weight(int u, int v) {
        return Math.min(graph.degree(u), MOST_WEIGHED_DEGREE) * Math.min(graph.degree(v), MOST_WEIGHED_DEGREE);
    }

    IntLayout decode(IntPredicate holds) {
        int[] page = new int[graph.edgeCount()];
        for (int e = 0; e < page.length; e++) {
            while (!holds.test(onPage(e, page[e]))) {
                page[e]++;
            }
        }
        return new IntLayout(book, order.decode(holds), page, lanes.decode(holds));
    }
}
