package org.arcbook.solver.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.bounds.StructureBounds;
import org.arcbook.solver.construction.Constructions;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.search.RuledStarts;
import org.arcbook.solver.search.eviction.Lead;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.structure.Outerplanarity;
import org.jspecify.annotations.Nullable;

/** A piece of the graph that is solved on its own, with the best layouts found for it so far. Shared by the workers. */
public final class Part {
    private static final int STARTS = 4;

    private final Subgraph piece;
    private final Rules rules;
    /** None of these fits in another's pages. */
    private final List<IntLayout> layouts = new ArrayList<>();

    /** Greedy layouts that a construction beat. With more pages, one may still be nearer to a smaller book. */
    private final List<IntLayout> outdone = new ArrayList<>();

    private final List<int[]> constructedOrders = new ArrayList<>();
    private final Map<Kind, Lead> leads = new EnumMap<>(Kind.class);
    private int @Nullable [] orderHint;
    private @Nullable Bound bounds;

    Part(Subgraph piece, Rules rules) {
        this.piece = piece;
        this.rules = rules;
    }

    public IntGraph graph() {
        return piece.graph();
    }

    public Subgraph piece() {
        return piece;
    }

    public Rules rules() {
        return rules;
    }

    public synchronized Lead leadOn(Kind kind) {
        return leads.computeIfAbsent(kind, unused -> new Lead());
    }

    /** A good order for the graph without its rules, to start from while no layout is known. */
    synchronized void hint(int[] order) {
        orderHint = order;
    }

    /** For a block in a free order: settles whether one stack is enough. */
    synchronized boolean tryOneStack() {
        int[] order = Outerplanarity.order(graph());
        if (order != null) {
            offer(new IntLayout(Book.of(1, 0), order, new int[graph().edgeCount()]));
        }
        return order != null;
    }

    /** Greedy pages of one kind on a few start orders; only without rules other than a fixed order. */
    void tryGreedy(Kind kind, SplittableRandom random, Deadline deadline) {
        Book onePage = new Book(kind);
        boolean oneOrder = rules.fixedOrder().length == graph().nodeCount() || graph().edgeCount() > 2_000;
        for (int i = 0;
                layoutIn(onePage) == null && (i == 0 || (i < STARTS && !oneOrder && !deadline.hasPassed()));
                i++) {
            offer(freshLayout(kind, random));
        }
    }

    /** The constructions of one kind that would save a page; only in a free order. */
    synchronized void tryConstructions(Kind kind) {
        if (rules.isFree() && layoutIn(new Book(kind)) == null) {
            int nodes = graph().nodeCount();
            IntLayout best = layoutIn(Book.of(kind, nodes));
            List<IntLayout> built =
                    Constructions.below(best == null ? nodes : best.book().size(), kind, graph());
            if (best != null && !built.isEmpty()) {
                outdone.add(best);
            }
            built.forEach(this::offerConstructed);
        }
    }

    /** After those of each kind. */
    synchronized void tryMixedConstructions() {
        IntLayout best = smallestLike(Book.of(1, 1));
        if (rules.isFree() && best != null) {
            Constructions.mixedBelow(best.book().size(), graph()).forEach(this::offerConstructed);
        }
    }

    private void offerConstructed(IntLayout layout) {
        constructedOrders.add(layout.order());
        offer(layout);
    }

    /** Free of conflicts and true to the precedence; other rules may be broken. */
    public IntLayout freshLayout(Kind kind, SplittableRandom random) {
        return RuledStarts.greedy(graph(), rules, StartOrders.suiting(kind, graph(), random), kind);
    }

    void learnFrom(IntLayout ofWholeGraph) {
        offer(piece.restrict(ofWholeGraph));
    }

    synchronized void offer(IntLayout layout) {
        IntLayout compact = layout.compactedAfter(rules.pageLimits().numberedPages());
        if (layoutIn(compact.book()) == null) {
            layouts.removeIf(known -> compact.book().fitsIn(known.book()));
            layouts.add(compact);
        }
    }

    public synchronized @Nullable IntLayout layoutIn(Book book) {
        for (IntLayout layout : layouts) {
            if (layout.book().fitsIn(book)) {
                return layout;
            }
        }
        return null;
    }

    /** The known layout on the fewest pages, of those with no kind of page that the book lacks. */
    public synchronized @Nullable IntLayout smallestLike(Book book) {
        return layouts.stream()
                .filter(layout -> layout.book().hasOnly(kind -> book.count(kind) > 0))
                .min(Comparator.comparingInt(layout -> layout.book().size()))
                .orElse(null);
    }

    /** Whether the layout has the order that a construction gave. */
    public synchronized boolean isConstructed(@Nullable IntLayout layout) {
        return layout != null && constructedOrders.contains(layout.order());
    }

    /** The known layout that has the fewest edges on pages that the book lacks; a greedy one if none is known. */
    public synchronized IntLayout closestTo(Book book, SplittableRandom random) {
        if (layouts.isEmpty()) {
            Kind kind = book.stacks() >= book.queues() ? Kind.STACK : Kind.QUEUE;
            return (orderHint == null ? freshLayout(kind, random) : RuledStarts.greedy(graph(), rules, orderHint, kind))
                    .compacted();
        }
        return Collections.min(
                Stream.concat(layouts.stream(), outdone.stream()).collect(Collectors.toList()),
                Comparator.comparingLong(layout -> Arrays.stream(layout.in(book).pages())
                        .filter(p -> p < 0)
                        .count()));
    }

    /** Why the part's structure rules the book out; null if it does not. Only one thread asks at a time. */
    @Nullable
    Refutation obstacleTo(Book book) {
        if (layoutIn(book) != null) {
            return null;
        }
        if (bounds == null) {
            bounds = new StructureBounds(graph());
        }
        return bounds.against(book);
    }
}
