package org.arcbook.solver.heuristics;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Spans;

/** The heuristics step by step as the papers state them, with no thought for speed. */
final class Published {
    private Published() {}

    static List<Integer> list(int... items) {
        return Arrays.stream(items).boxed().collect(Collectors.toList());
    }

    private static List<Integer> range(int size) {
        return list(IntStream.range(0, size).toArray());
    }

    private static int cheapest(Book book, ToLongFunction<Integer> cost) {
        return Collections.min(range(book.size()), comparingLong(cost).thenComparing(book::kind));
    }

    static int[] longestFirst(Spans spans, Book book, IntUnaryOperator lengthOfSpan) {
        List<Integer> edges = range(spans.size());
        edges.sort(Comparator.<Integer>comparingInt(e -> -lengthOfSpan.applyAsInt(spans.right(e) - spans.left(e)))
                .thenComparingInt(spans::left)
                .thenComparingInt(spans::right));
        int[] pages = new int[edges.size()];
        List<Integer> done = new ArrayList<>();
        for (int e : edges) {
            pages[e] = cheapest(
                    book,
                    page -> done.stream()
                            .filter(f -> pages[f] == page
                                    && book.kind(page)
                                            .conflict(spans.left(e), spans.right(e), spans.left(f), spans.right(f)))
                            .count());
            done.add(e);
        }
        return pages;
    }

    /** The top of the stack and the front of the queue are at index 0. */
    static int[] stackQueue(Spans spans, int nodes, Book book) {
        List<Integer> stack = new ArrayList<>();
        List<Integer> queue = new ArrayList<>();
        long[][] counter = new long[spans.size()][book.size()];
        int[] pages = new int[spans.size()];
        for (int node : range(nodes)) {
            List<Integer> ending =
                    queue.stream().filter(e -> spans.right(e) == node).collect(Collectors.toList());
            for (int e : ending) {
                List<List<Integer>> inTheWay = new ArrayList<>();
                for (int page = 0; page < book.size(); page++) {
                    List<Integer> open = book.kind(page) == Kind.STACK ? stack : queue;
                    inTheWay.add(new ArrayList<>(open.subList(0, open.indexOf(e))));
                    inTheWay.get(page).removeAll(ending);
                }
                pages[e] = cheapest(
                        book,
                        page -> book.size() * counter[e][page]
                                + inTheWay.get(page).size());
                inTheWay.get(pages[e]).forEach(f -> counter[f][pages[e]]++);
            }
            stack.removeAll(ending);
            queue.removeAll(ending);
            List<Integer> shortestFirst = range(spans.size()).stream()
                    .filter(e -> spans.left(e) == node)
                    .sorted(comparingInt(spans::right))
                    .collect(Collectors.toList());
            stack.addAll(0, shortestFirst);
            queue.addAll(shortestFirst);
        }
        return pages;
    }

    static List<Integer> avsdf(IntGraph graph, int[] ties) {
        List<Integer> byDegree = list(ties);
        byDegree.sort(comparingInt(graph::degree));
        List<Integer> order = new ArrayList<>();
        byDegree.forEach(root -> visit(graph, root, byDegree, order));
        return order;
    }

    private static void visit(IntGraph graph, int node, List<Integer> byDegree, List<Integer> order) {
        if (!order.contains(node)) {
            order.add(node);
            byDegree.stream()
                    .filter(list(graph.neighbours(node))::contains)
                    .forEach(next -> visit(graph, next, byDegree, order));
        }
    }

    static List<Integer> conGreedy(IntGraph graph, Book book, int[] ties) {
        List<Integer> order = new ArrayList<>();
        List<Integer> waiting = list(ties);
        ToLongFunction<Integer> unplaced = node ->
                Arrays.stream(graph.neighbours(node)).filter(waiting::contains).count();
        while (!waiting.isEmpty()) {
            Integer node = Collections.min(
                    waiting,
                    Comparator.<Integer>comparingLong(each -> unplaced.applyAsLong(each) - graph.degree(each))
                            .thenComparingLong(unplaced));
            int gap = Collections.min(range(order.size() + 1), comparingLong(each -> {
                List<Integer> tried = new ArrayList<>(order);
                tried.add(each, node);
                return conflictsOnOnePage(graph, book, tried);
            }));
            order.add(gap, node);
            waiting.remove(node);
        }
        return order;
    }

    private static long conflictsOnOnePage(IntGraph graph, Book book, List<Integer> order) {
        int[][] ends = IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> new int[] {order.indexOf(graph.source(e)), order.indexOf(graph.target(e))})
                .filter(pair -> pair[0] >= 0 && pair[1] >= 0)
                .toArray(int[][]::new);
        long count = 0;
        for (Kind kind : Kind.ONE_LANE) {
            for (int e = 0; e < ends.length && book.count(kind) > 0; e++) {
                for (int f = 0; f < e; f++) {
                    count += kind.conflictOfEnds(ends[e][0], ends[e][1], ends[f][0], ends[f][1]) ? 1 : 0;
                }
            }
        }
        return count;
    }
}
