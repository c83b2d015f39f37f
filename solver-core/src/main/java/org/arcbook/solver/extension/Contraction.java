package org.arcbook.solver.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.rules.RuleCompiler;
import org.arcbook.solver.rules.WorkingGraph;

/**
 * A small instance that stands for a partial layout whose new nodes may take only some gaps. Each run of old nodes with
 * neither such a gap nor the end of a new edge in it becomes one node, so the size depends on what is new.
 *
 * <p>An old edge inside a run crosses nothing new, but on a queue it is nested by whatever passes over the run. Such a run
 * becomes two nodes that must stay neighbours, with an edge between them.
 */
public final class Contraction {
    private final OldAndNew partial;
    private final int[] newEdges;
    /** For each old rank, the small instance's node; old nodes come first there, in their order. */
    private final int[] nodeOfRank;
    /** For each small old node, the gap right of it. */
    private final IntList gapAfter = new IntList();

    private final WorkingGraph working;
    private final Instance instance;

    /** Keeps only the listed new edges. */
    public Contraction(
            Instance whole, OldAndNew partial, BitSet kept, UsefulGaps.Selection selection, Objective objective) {
        this.partial = partial;
        newEdges = kept.stream().toArray();
        nodeOfRank = new int[partial.oldOrder().length];
        List<RuleSpec> rules = new ArrayList<>();
        formRuns(whole.given(), selection.gaps, rules);
        IntList sources = new IntList();
        IntList targets = new IntList();
        int[] nodeOf = new int[partial.graph().nodeCount()];
        Arrays.setAll(
                nodeOf,
                v -> partial.rank(v) == OldAndNew.NEW
                        ? gapAfter.size() + Arrays.binarySearch(partial.newNodes(), v)
                        : nodeOfRank[partial.rank(v)]);
        for (int edge : newEdges) {
            if (partial.pageLimits().restricts(edge)) {
                int[] pages = IntStream.range(0, whole.given().size())
                        .filter(page -> partial.pageLimits().allows(edge, page))
                        .toArray();
                rules.add(RuleSpec.onPages(new int[] {sources.size()}, pages));
            }
            sources.add(nodeOf[partial.graph().source(edge)]);
            targets.add(nodeOf[partial.graph().target(edge)]);
        }
        addOldEdges(whole.given(), sources, targets, rules);
        working = new WorkingGraph(
                new EdgeList(gapAfter.size() + partial.newNodes().length, sources.toArray(), targets.toArray()), rules);
        Rules compiled = RuleCompiler.compile(
                working,
                Permutations.identity(gapAfter.size()),
                rules,
                whole.given().size());
        instance = new Instance(
                working.graph(),
                working.simpleGraph(),
                whole.needsPage(),
                whole.given(),
                objective,
                compiled,
                String::valueOf);
    }

    private void formRuns(Book book, BitSet gaps, List<RuleSpec> rules) {
        BitSet cuts = (BitSet) gaps.clone();
        for (int edge : newEdges) {
            IntStream.of(partial.graph().source(edge), partial.graph().target(edge))
                    .map(partial::rank)
                    .filter(rank -> rank != OldAndNew.NEW)
                    .forEach(rank -> cuts.set(rank, rank + 2));
        }
        cuts.set(nodeOfRank.length);
        for (int from = 0, to; from < nodeOfRank.length; from = to) {
            to = cuts.nextSetBit(from + 1);
            Arrays.fill(nodeOfRank, from, to, gapAfter.size());
            gapAfter.add(to);
            if (book.queues() > 0 && to - from > 1) {
                int[] pair = {gapAfter.size() - 1, gapAfter.size()};
                rules.add(new RuleSpec(RuleType.CONSECUTIVE, pair, new int[0], new int[0], new int[0]));
                gapAfter.add(to);
            }
        }
    }

    private void addOldEdges(Book book, IntList sources, IntList targets, List<RuleSpec> rules) {
        int[][] byPage = partial.oldEdgesByPage();
        for (int page = 0; page < byPage.length; page++) {
            int first = sources.size();
            Set<Long> seen = new HashSet<>();
            for (int edge : byPage[page]) {
                int left = nodeOfRank[partial.left(edge)];
                int right = nodeOfRank[partial.right(edge)];
                right += left == right && book.kind(page) == Kind.QUEUE ? 1 : 0;
                if (left != right && seen.add((long) left * gapAfter.size() + right)) {
                    sources.add(left);
                    targets.add(right);
                }
            }
            rules.add(RuleSpec.onPages(IntStream.range(first, sources.size()).toArray(), new int[] {page}));
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The layout of the whole instance, given that no new edge was left out. */
    public IntLayout lift(IntLayout small) {
        IntLayout layout = working.toCallersGraph(small, unused -> false);
        IntList nodes = new IntList();
        IntList gaps = new IntList();
        int gap = 0;
        for (int node : layout.order()) {
            if (node < gapAfter.size()) {
                gap = gapAfter.get(node);
            } else {
                nodes.add(partial.newNodes()[node - gapAfter.size()]);
                gaps.add(gap);
            }
        }
        int[] page = new int[partial.graph().edgeCount()];
        Arrays.setAll(page, partial::oldPage);
        for (int i = 0; i < newEdges.length; i++) {
            page[newEdges[i]] = layout.page(i);
        }
        return new IntLayout(layout.book(), partial.orderWith(nodes.toArray(), gaps.toArray()), page);
    }
}
