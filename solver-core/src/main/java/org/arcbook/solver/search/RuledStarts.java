package org.arcbook.solver.search;

import java.util.Objects;
import java.util.stream.IntStream;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.search.pages.ShapedPages;
import org.arcbook.solver.search.pages.SweptPages;
import org.jspecify.annotations.Nullable;

/** Layouts to start from under rules. */
public final class RuledStarts {
    private RuledStarts() {}

    /** Greedy pages of one kind on the nearest order that keeps the precedence and the groups. They have the shape of added pages; other rules are ignored. */
    public static IntLayout greedy(IntGraph graph, Rules rules, int[] order, Kind kind) {
        return pages(graph, rules.addedShape(), lawful(graph, rules, order), kind);
    }

    private static IntLayout pages(IntGraph graph, @Nullable RuleType shape, int[] order, Kind kind) {
        return shape == null ? GreedyPages.assign(graph, order, kind) : ShapedPages.assign(graph, order, kind, shape);
    }

    private static int[] lawful(IntGraph graph, Rules rules, int[] order) {
        int[] fixed = rules.fixedOrder();
        boolean mostlyFixed = 2 * fixed.length >= order.length;
        return Objects.requireNonNull(
                rules.orderNear(mostlyFixed ? StartOrders.around(fixed, graph) : StartOrders.keeping(fixed, order)));
    }

    /** A layout on the given pages that keeps the precedence, the groups and the page limits, conflicts or not. */
    public static IntLayout onGivenPages(Instance instance, int[] order) {
        Book given = instance.given();
        // The first lane of a page that has several is a stack.
        Book firstLanes = new Book(IntStream.range(0, given.size())
                .mapToObj(page -> given.kind(page).hasOneLane() ? given.kind(page) : Kind.STACK)
                .toArray(Kind[]::new));
        IntLayout swept = SweptPages.assign(
                instance.graph(),
                lawful(instance.graph(), instance.rules(), order),
                firstLanes,
                instance.rules().pageLimits());
        return new IntLayout(given, swept.order(), swept.pages());
    }

    /**
     * Greedy pages after the given ones for every edge but the old ones, if that happens to meet all rules. The old edges
     * must have no conflict.
     */
    public static @Nullable IntLayout onAddedPages(Instance instance, int[] order, Kind kind) {
        IntGraph graph = instance.graph();
        OldAndNew partial = new OldAndNew(instance);
        int[] edges = partial.newEdges();
        IntGraph rest = edges.length == graph.edgeCount() ? graph : graph.withOnly(edges);
        Rules rules = instance.rules();
        int[] lawful = lawful(graph, rules, order);
        Kind guest = kind == Kind.QUEUE ? kind : Kind.STACK;
        IntLayout layout = afterGivenPages(instance, partial, pages(rest, rules.addedShape(), lawful, guest), kind);
        return layout != null || rules.pagesPerNode() == RuleSpec.UNLIMITED
                ? layout
                : afterGivenPages(instance, partial, ShapedPages.stars(rest, lawful, guest), kind);
    }

    private static @Nullable IntLayout afterGivenPages(
            Instance instance, OldAndNew partial, IntLayout greedy, Kind kind) {
        IntGraph graph = instance.graph();
        int[] edges = partial.newEdges();
        int[] pages =
                IntStream.range(0, graph.edgeCount()).map(partial::oldPage).toArray();
        for (int i = 0; i < edges.length; i++) {
            pages[edges[i]] = instance.given().size() + greedy.page(i);
        }
        Book book = instance.given().plus(kind, greedy.book().size());
        IntLayout layout = new IntLayout(book, greedy.order(), pages);
        return instance.rules().accepts(layout) ? layout : null;
    }
}
