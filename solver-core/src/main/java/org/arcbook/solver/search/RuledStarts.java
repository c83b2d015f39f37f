package org.arcbook.solver.search;

import java.util.Objects;
import java.util.stream.IntStream;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.search.pages.SweptPages;
import org.jspecify.annotations.Nullable;

/** Layouts to start from under rules. */
public final class RuledStarts {
    private RuledStarts() {}

    /** Greedy pages of one kind on the nearest order that keeps the precedence and the groups. Other rules are ignored. */
    public static IntLayout greedy(IntGraph graph, Rules rules, int[] order, Kind kind) {
        return GreedyPages.assign(graph, lawful(graph, rules, order), kind);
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
        IntLayout greedy = GreedyPages.assign(
                rest, lawful(graph, instance.rules(), order), kind == Kind.QUEUE ? kind : Kind.STACK);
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
