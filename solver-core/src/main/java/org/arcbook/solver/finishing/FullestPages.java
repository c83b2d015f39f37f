package org.arcbook.solver.finishing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arcbook.solver.fixedorder.CrossingGraph;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Effort;

/**
 * On stacks in a fixed order, puts as many edges on the first page as the number of pages allows, then as many of the
 * others on the second, and so on. RNA's bracket levels are meant that way. Components of the crossing graph are
 * independent; on two pages each has only two layouts, and on more it takes a search.
 */
public final class FullestPages {
    private static final long TICKS = 200_000_000;
    private static final long TICKS_PER_EDGE = 500;

    private final IntGraph graph;
    private final int[] order;
    private final Spans spans;
    private final int[] page;
    private final int pages;
    private final Effort effort;

    private FullestPages(IntGraph graph, IntLayout layout, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        order = layout.order();
        spans = new Spans(graph, order);
        page = layout.pages().clone();
        pages = layout.book().size();
    }

    /** Leaves any other kind of problem as it is. If the work runs out, the first page is still no emptier. */
    public static IntResult of(Instance instance, IntResult known, BooleanSupplier stop) {
        IntLayout layout = known.layout();
        if (layout == null
                || !instance.isPlainInOneOrder()
                || instance.objective() == Objective.CONFLICTS
                || layout.book().size() < 2
                || layout.book().stacks() < layout.book().size()
                || stop.getAsBoolean()) {
            return known;
        }
        IntLayout filled = new FullestPages(instance.graph(), layout, new Effort(TICKS, stop))
                .fill()
                .compacted();
        Book book = Objects.requireNonNull(instance.smallestBookHolding(filled.book()));
        return new IntResult(
                filled.in(book), known.lowerBound(), false, known.algorithm(), known.reason(), known.obstruction());
    }

    private IntLayout fill() {
        for (int first = 0; first < pages - 1 && !effort.isOver(); first++) {
            List<int[]> components = componentsFrom(first);
            if (components.isEmpty()) {
                break;
            }
            for (int[] edges : components) {
                rank(edges, first);
            }
            if (pages - first > 2) {
                // One hard component must not use up the work that many easy ones need.
                components.sort(Comparator.comparingInt(edges -> edges.length));
                for (int[] edges : components) {
                    search(edges, first);
                }
            }
            effort.spend(TICKS_PER_EDGE * (page.length + order.length));
        }
        return new IntLayout(Book.of(pages, 0), order, page);
    }

    private List<int[]> componentsFrom(int first) {
        int[] edges =
                IntStream.range(0, page.length).filter(e -> page[e] >= first).toArray();
        List<int[]> components = new ArrayList<>(new CrossingGraph(graph.withOnly(edges), order).components());
        components.forEach(component -> Arrays.setAll(component, i -> edges[component[i]]));
        return components;
    }

    /** Renumbers a component's pages, the fullest first. */
    private void rank(int[] edges, int first) {
        if (edges.length == 1) {
            page[edges[0]] = first;
            return;
        }
        int[] own = Arrays.stream(edges).map(e -> page[e] - first).toArray();
        Book used = Book.of(Arrays.stream(own).max().orElseThrow() + 1, 0);
        IntLayout ranked = new IntLayout(used, new int[0], own).compacted();
        for (int i = 0; i < edges.length; i++) {
            page[edges[i]] = first + ranked.page(i);
        }
    }

    private void search(int[] edges, int first) {
        if (edges.length <= 2 || effort.isOver() || EdgeBundles.ticksFor(edges.length) > effort.ticksLeft()) {
            return;
        }
        EdgeBundles bundles = new EdgeBundles(spans, edges, effort);
        int toBeat = (int) Arrays.stream(edges).filter(e -> page[e] == first).count();
        int[] better = new FirstPageSearch(bundles, pages - first, toBeat, effort).run();
        if (better != null) {
            for (int bundle = 0; bundle < better.length; bundle++) {
                for (int edge : bundles.edgesOf(bundle)) {
                    page[edge] = first + better[bundle];
                }
            }
            rank(edges, first);
        }
    }
}
