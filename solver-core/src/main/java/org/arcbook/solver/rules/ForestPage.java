package org.arcbook.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/** Each of some pages has no cycle and, for a tree, one component. */
final class ForestPage extends Constraint {
    private final IntGraph graph;
    private final int[][] copies;
    private final IntPredicate pages;
    private final boolean tree;

    /** {@code copies} holds the working edges for each edge of the simple graph, and {@code allCopies} all in one. */
    ForestPage(IntGraph simple, int[][] copies, int[] allCopies, IntPredicate pages, boolean tree) {
        super(NOTHING, allCopies, Symmetry.MIRROR_AND_TURN);
        graph = simple;
        this.copies = copies;
        this.pages = pages;
        this.tree = tree;
    }

    @Override
    public boolean treatsEdgesAlike() {
        return true;
    }

    @Override
    public int violations(int[] position, int[] pageOf) {
        return blame(pageOf, 0).size();
    }

    @Override
    public int suspect(int[] pageOf, SplittableRandom random) {
        IntList blamed = blame(pageOf, random.nextInt(copies.length));
        // Joining two components takes an edge that is not on the page yet.
        return blamed.isEmpty() || (tree && random.nextBoolean())
                ? super.suspect(pageOf, random)
                : blamed.get(random.nextInt(blamed.size()));
    }

    /** Going through the edges from a start: those that close a cycle and, for a tree, one of each further component. */
    private IntList blame(int[] pageOf, int start) {
        int[] parent = Permutations.identity(graph.nodeCount());
        IntList blamed = new IntList();
        for (IntList edges : edgesByPage(pageOf, start)) {
            IntList kept = new IntList();
            for (int i = 0; i < edges.size(); i += 2) {
                int edge = edges.get(i);
                int u = root(parent, graph.source(edge));
                int v = root(parent, graph.target(edge));
                parent[u] = v;
                (u == v ? blamed : kept).add(u == v ? edges.get(i + 1) : edge);
            }
            BitSet components = new BitSet();
            for (int i = 0; tree && i < kept.size(); i++) {
                int component = root(parent, graph.source(kept.get(i)));
                if (i > 0 && !components.get(component)) {
                    blamed.add(kept.get(i));
                }
                components.set(component);
            }
            for (int i = 0; i < kept.size(); i++) {
                parent[graph.source(kept.get(i))] = graph.source(kept.get(i));
                parent[graph.target(kept.get(i))] = graph.target(kept.get(i));
            }
        }
        return blamed;
    }

    /** For each page with the shape, its edges of the simple graph, each followed by the copy that lies there. */
    private List<IntList> edgesByPage(int[] pageOf, int start) {
        List<IntList> byPage = new ArrayList<>();
        for (int i = 0; i < copies.length; i++) {
            int edge = (start + i) % copies.length;
            for (int copy : copies[edge]) {
                if (pages.test(pageOf[copy])) {
                    while (byPage.size() <= pageOf[copy]) {
                        byPage.add(new IntList());
                    }
                    IntList edges = byPage.get(pageOf[copy]);
                    if (edges.isEmpty() || edges.get(edges.size() - 2) != edge) {
                        edges.add(edge);
                        edges.add(copy);
                    }
                }
            }
        }
        return byPage;
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }

    @Override
    public void encode(Clauses clauses) {
        IntStream.range(0, clauses.pageCount()).filter(pages).forEach(page -> encode(clauses, page));
    }

    /** Each edge on the page points from a child to its one parent, and no node is its own ancestor. A tree has one root. */
    private void encode(Clauses clauses, int page) {
        int n = graph.nodeCount();
        int[][] ancestor = new int[n][n];
        IntList[] parents = new IntList[n];
        for (int v = 0; v < n; v++) {
            int node = v;
            Arrays.setAll(ancestor[v], w -> clauses.newVariable("ancestor", page, node, w));
            clauses.add(-ancestor[v][v]);
            parents[v] = new IntList();
        }
        int[] onPage = new int[copies.length];
        for (int e = 0; e < copies.length; e++) {
            onPage[e] = clauses.anyOnPage(copies[e], page);
            int[] ends = {graph.source(e), graph.target(e)};
            int[] points = {
                clauses.newVariable("parent", page, ends[0], ends[1]),
                clauses.newVariable("parent", page, ends[1], ends[0])
            };
            clauses.add(-onPage[e], points[0], points[1]);
            for (int i = 0; i < 2; i++) {
                parents[ends[i]].add(points[i]);
                clauses.add(-points[i], onPage[e]);
                clauses.add(-points[i], ancestor[ends[i]][ends[1 - i]]);
                for (int w = 0; w < n; w++) {
                    clauses.add(-points[i], -ancestor[ends[1 - i]][w], ancestor[ends[i]][w]);
                }
            }
        }
        Arrays.stream(parents).forEach(some -> clauses.atMostOne(some.toArray()));
        if (tree) {
            encodeOneRoot(clauses, page, parents, onPage);
        }
    }

    private void encodeOneRoot(Clauses clauses, int page, IntList[] parents, int[] onPage) {
        int[] roots = new int[graph.nodeCount()];
        for (int v = 0; v < roots.length; v++) {
            roots[v] = clauses.newVariable("root", page, v);
            parents[v].add(roots[v]);
            for (int slot = graph.begin(v); slot < graph.end(v); slot++) {
                parents[v].add(-onPage[graph.edgeAt(slot)]);
                clauses.add(parents[v].toArray());
                parents[v].pop();
            }
        }
        clauses.atMostOne(roots);
    }

    @Override
    public double clauseCount(double nodeCount, double pageCount) {
        return IntStream.range(0, (int) pageCount).filter(pages).count()
                * 2
                * nodeCount
                * (nodeCount + graph.edgeCount() + 10);
    }
}
