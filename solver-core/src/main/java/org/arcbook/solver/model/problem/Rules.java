package org.arcbook.solver.model.problem;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.GroupedOrder;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.order.Precedence;
import org.jspecify.annotations.Nullable;

/** Everything that a layout must meet besides being free of conflicts, in the forms that the algorithms use. */
public final class Rules {
    private final int[] fixedOrder;
    private final Precedence precedence;
    private final Groups groups;
    private final PageLimits pageLimits;
    private final List<Constraint> constraints;
    private final List<RuleSpec> sources;

    /** The precedence includes the fixed order. The sources are the rules that all the rest was made from. */
    public Rules(
            int[] fixedOrder,
            Precedence precedence,
            Groups groups,
            PageLimits pageLimits,
            List<Constraint> constraints,
            List<RuleSpec> sources) {
        this.fixedOrder = fixedOrder;
        this.precedence = precedence;
        this.groups = groups;
        this.pageLimits = pageLimits;
        this.constraints = constraints;
        this.sources = sources;
    }

    /** Nothing but the relative order of these nodes, if any. */
    public static Rules ofOrder(int nodeCount, int... fixedOrder) {
        Precedence chain = new Precedence.Builder(nodeCount).chain(fixedOrder).build();
        return new Rules(fixedOrder, chain, new Groups(nodeCount, List.of()), PageLimits.NONE, List.of(), List.of());
    }

    /** The nodes whose relative order the problem fixes; empty if it fixes none. */
    public int[] fixedOrder() {
        return fixedOrder;
    }

    public Precedence precedence() {
        return precedence;
    }

    public Groups groups() {
        return groups;
    }

    /** An order near the wished one that keeps the precedence and the groups; null if they clash with each other. */
    public int @Nullable [] orderNear(int[] wished) {
        return GroupedOrder.near(wished, groups, precedence);
    }

    /** The gaps to which a node can move alone without breaking the precedence or a group. Gap g lies before position g. */
    public IntPredicate lawfulGaps(int node, int[] order, int[] position) {
        int low = precedence.limit(node, -1, position);
        int high = precedence.limit(node, 1, position) + 1;
        if (groups.isEmpty()) {
            return gap -> gap >= low && gap <= high;
        }
        int group = groups.parent(node);
        int start = groups.start(group, order, position);
        return gap -> gap >= Math.max(low, start)
                && gap <= Math.min(high, start + groups.size(group))
                && groups.allowsCut(group, order, gap);
    }

    public PageLimits pageLimits() {
        return pageLimits;
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    /** The rules, shapes and assigned pages, on the caller's edge numbers. */
    public List<RuleSpec> sources() {
        return sources;
    }

    /** The shape of the pages that are not listed; null if they are free. */
    public @Nullable RuleType addedShape() {
        return sources.stream()
                .filter(rule -> rule.from() != RuleSpec.UNLIMITED)
                .map(RuleSpec::type)
                .findFirst()
                .orElse(null);
    }

    /** The most pages at one node, or {@link RuleSpec#UNLIMITED}. */
    public int pagesPerNode() {
        return sources.stream().mapToInt(RuleSpec::most).min().orElse(RuleSpec.UNLIMITED);
    }

    /** Whether there is at most a fixed order. */
    public boolean isPlain() {
        return sources.isEmpty() && constraints.isEmpty();
    }

    /** Whether they leave the pages alone, and ask no more of the order than the precedence and the groups. */
    public boolean areOnOrderOnly() {
        return constraints.isEmpty() && pageLimits.numberedPages() == 0;
    }

    /** Whether any layout without conflicts will do. */
    public boolean isFree() {
        return isPlain() && precedence.isEmpty();
    }

    /** The rules as they bear on the first nodes, which are the caller's. That loops' nodes come last breaks no symmetry. */
    public Rules onFirstNodes(int nodes) {
        return precedence.putsAnyBefore(nodes)
                ? this
                : new Rules(
                        fixedOrder, new Precedence.Builder(nodes).build(), groups, pageLimits, constraints, sources);
    }

    public boolean allowsMirror(Book book) {
        return book.hasOnly(Kind::allowsMirror)
                && precedence.isEmpty()
                && constraints.stream().allMatch(each -> each.symmetry() != Constraint.Symmetry.NONE);
    }

    /** Whether a layout in this book stays one when its first node becomes its last. */
    public boolean allowsTurn(Book book) {
        return groups.isEmpty() && allowsTurnOfGroups(book);
    }

    /** Whether it stays one when its first group, or a first node that is in none, goes to the end. */
    public boolean allowsTurnOfGroups(Book book) {
        return book.stacks() == book.size()
                && precedence.isEmpty()
                && constraints.stream().allMatch(each -> each.symmetry() == Constraint.Symmetry.MIRROR_AND_TURN);
    }

    /** Whether no node or edge is singled out, so that the graph's automorphisms map layouts to layouts. */
    public boolean isAnonymous() {
        return precedence.isEmpty()
                && sources.stream().allMatch(rule -> rule.nodes().length + rule.edges().length == 0);
    }

    /** Whether the pages and the constraints hold; the precedence, the groups and conflicts are not looked at. */
    public boolean accepts(IntLayout layout) {
        int[] position = Permutations.inverse(layout.order());
        return IntStream.range(0, layout.pages().length).allMatch(e -> pageLimits.allows(e, layout.page(e)))
                && constraints.stream().allMatch(each -> each.violations(position, layout.pages()) == 0);
    }
}
