package org.arcbook.solver.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.check.Audit;
import org.arcbook.solver.check.Checker;
import org.arcbook.solver.check.RuleChecker;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.sat.LaneChoice;
import org.jgrapht.Graph;

/**
 * An order of all nodes and a page for every edge, with the independent checker's counts. Immutable. Positions and
 * pages count from 1.
 */
public final class Layout<V, E> {
    private final GraphIndex<V, E> index;
    private final IntLayout ints;
    private final List<Page> pages;
    private final Audit audit;

    Layout(GraphIndex<V, E> index, List<Page> given, PageShape added, IntLayout ints) {
        this.index = index;
        this.ints = ints;
        pages = Page.listOf(given, added, ints.book());
        audit = Checker.audit(index.edgeList(), ints);
    }

    /**
     * Runs the checker on a layout from elsewhere, which may have conflicts. It chooses the lanes on riques and deques.
     *
     * @throws IllegalArgumentException if the order does not list every node once, or an edge's page does not exist
     */
    public static <V, E> Layout<V, E> of(
            Graph<V, E> graph, List<Page> pages, List<? extends V> order, ToIntFunction<? super E> pageOfEdge) {
        return of(graph, pages, order, pageOfEdge, edge -> Optional.empty());
    }

    /**
     * The same with lanes. An edge that is given none, or one that its page lacks, gets one with few conflicts: after a
     * short search none at all, if the given lanes allow that.
     */
    public static <V, E> Layout<V, E> of(
            Graph<V, E> graph,
            List<Page> pages,
            List<? extends V> order,
            ToIntFunction<? super E> pageOfEdge,
            Function<? super E, Optional<PageLane>> laneOfEdge) {
        GraphIndex<V, E> index = new GraphIndex<>(graph);
        int[] numbers = index.distinctNodeNumbers(order);
        if (numbers.length != index.nodes().size()) {
            throw new IllegalArgumentException("The order lists " + numbers.length + " of the graph's "
                    + index.nodes().size() + " nodes.");
        }
        int[] page = new int[index.edges().size()];
        for (int e = 0; e < page.length; e++) {
            E edge = index.edges().get(e);
            page[e] = pageOfEdge.applyAsInt(edge) - 1;
            if (page[e] < 0 || page[e] >= pages.size()) {
                throw new IllegalArgumentException(
                        "Edge " + edge + " is on page " + (page[e] + 1) + ", which does not exist.");
            }
        }
        IntLayout bare = new IntLayout(Page.book(pages), numbers, page);
        return new Layout<>(
                index,
                pages,
                PageShape.ANY,
                LaneChoice.complete(
                        index.edgeList(),
                        bare,
                        e -> laneOfEdge.apply(index.edges().get(e)).map(PageLane::internal)));
    }

    public List<Page> pages() {
        return pages;
    }

    /** The nodes from left to right. */
    public List<V> order() {
        return Arrays.stream(ints.order()).mapToObj(index.nodes()::get).collect(Collectors.toUnmodifiableList());
    }

    public int positionOf(V node) {
        return ints.position(index.nodeNumber(node)) + 1;
    }

    public int pageOf(E edge) {
        return ints.page(index.edgeNumber(edge)) + 1;
    }

    public PageLane laneOf(E edge) {
        return PageLane.of(ints.lane(index.edgeNumber(edge)));
    }

    /** The edges on a page, in the graph's order, with loops and every parallel edge. */
    public List<E> edgesOn(int page) {
        int wanted = pageIndex(page);
        return IntStream.range(0, index.edges().size())
                .filter(e -> ints.page(e) == wanted)
                .mapToObj(index.edges()::get)
                .collect(Collectors.toUnmodifiableList());
    }

    /** The most edges of a page that pass over one gap between neighbouring nodes. Parallel edges count once. */
    public int widthOf(int page) {
        return audit.width(pageIndex(page));
    }

    /** The crossing pairs on a stack, the nested pairs on a queue, or the pairs that block each other on another page. */
    public long conflictsOn(int page) {
        return audit.conflicts(pageIndex(page));
    }

    /** The conflicts on all pages: 0 in a valid layout. */
    public long conflicts() {
        return audit.conflicts();
    }

    /** How many edges of its page this edge conflicts with. */
    public int conflictsOf(E edge) {
        return audit.conflictsOfEdge(index.edgeNumber(edge));
    }

    /** Whether the rule holds. An {@link IllegalArgumentException} names a node or edge that the graph lacks. */
    public boolean satisfies(Rule<V, E> rule) {
        return new RuleChecker(index.edgeList(), ints).holds(rule.spec(index, Integer.MAX_VALUE));
    }

    IntLayout ints() {
        return ints;
    }

    private int pageIndex(int page) {
        if (page < 1 || page > pages.size()) {
            throw new IllegalArgumentException("There is no page " + page + " among " + pages.size() + " pages.");
        }
        return page - 1;
    }
}
