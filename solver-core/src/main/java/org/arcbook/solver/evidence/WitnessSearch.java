package org.arcbook.solver.evidence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.bounds.BicliqueBound;
import org.arcbook.solver.bounds.Bound;
import org.arcbook.solver.bounds.CliqueBound;
import org.arcbook.solver.bounds.DensityBound;
import org.arcbook.solver.bounds.FixedOrderBound;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.bounds.RuleBounds;
import org.arcbook.solver.bounds.SharedNeighbourBound;
import org.arcbook.solver.bounds.StaircaseBound;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.structure.Cycles;
import org.arcbook.solver.structure.OneStackObstacle;
import org.arcbook.solver.structure.Peeling;
import org.arcbook.solver.structure.Planarity;
import org.jspecify.annotations.Nullable;

/** Looks in one subproblem for the arguments that need no SAT solver. What it has worked out serves every book. */
final class WitnessSearch {
    private static final double MOST_TICKS = 2e9;

    private final IntProblem problem;
    private final Subproblem part;
    private final IntGraph graph;
    private final Map<Class<?>, Object> known = new HashMap<>();

    WitnessSearch(IntProblem problem, Subproblem part) {
        this.problem = problem;
        this.part = part;
        graph = part.working.simpleGraph();
    }

    @Nullable
    Argument against(Book book) {
        return Prover.firstOf(Stream.of(
                () -> inFixedOrder(book),
                () -> notOuterplanar(book),
                () -> clique(book),
                () -> count(book),
                () -> kuratowski(book),
                () -> biclique(book),
                () -> byObjection(book),
                () -> inShapes(book),
                () -> sharedNeighbours(book)));
    }

    private <T> T once(Class<T> type, Supplier<T> maker) {
        if (!known.containsKey(type)) {
            known.put(type, maker.get());
        }
        return type.cast(Objects.requireNonNull(known.get(type)));
    }

    private Peeling peeling() {
        return once(Peeling.class, () -> new Peeling(graph));
    }

    private @Nullable Argument inFixedOrder(Book book) {
        Refutation found = part.order.length == 0 || book.hasLanes()
                ? null
                : once(FixedOrderBound.class, () -> new FixedOrderBound(graph, part.order))
                        .against(book);
        return found == null
                ? null
                : Subproblem.of(problem, Arrays.stream(part.callersEdges(found.edges())), IntStream.empty(), new int[0])
                        .refutedBy(book.queues() == 0 ? "twist" : "rainbow", book);
    }

    private @Nullable Argument notOuterplanar(Book book) {
        return book.fitsIn(Book.of(1, 0))
                ? about(OneStackObstacle.in(graph, Integer.MAX_VALUE), "not-outerplanar", book)
                : null;
    }

    private @Nullable Argument kuratowski(Book book) {
        return book.holdsOnlyPlanarGraphs()
                ? about(once(int[].class, () -> Planarity.kuratowskiEdges(graph)), "kuratowski", book)
                : null;
    }

    private @Nullable Argument clique(Book book) {
        return by(once(CliqueBound.class, () -> new CliqueBound(graph, peeling())), "clique", book);
    }

    private @Nullable Argument count(Book book) {
        Argument found = by(once(DensityBound.class, () -> new DensityBound(graph, peeling())), "count", book);
        return found == null ? null : found.with("girth", once(Integer.class, () -> Cycles.girthAtLeast(graph)));
    }

    private @Nullable Argument biclique(Book book) {
        return book.hasLanes() ? null : by(once(BicliqueBound.class, () -> new BicliqueBound(graph)), "biclique", book);
    }

    private @Nullable Argument sharedNeighbours(Book book) {
        if (book.isMixed()
                || book.hasLanes()
                || SharedNeighbourBound.ticks(graph) > MOST_TICKS
                || IntStream.range(0, graph.nodeCount()).anyMatch(v -> graph.degree(v) == 0)) {
            return null;
        }
        boolean tells = book.queues() > 0
                ? StaircaseBound.excess(graph, book.queues()) > 0
                : SharedNeighbourBound.isPromising(graph, book.stacks())
                        && SharedNeighbourBound.against(graph, book.stacks()) != null;
        return !tells
                ? null
                : part.refutedBy("shared-neighbours", book)
                        .with(
                                "prices",
                                Arrays.stream(SharedNeighbourBound.prices(graph, book.stacks() + 2 * book.queues()))
                                        .boxed()
                                        .collect(Collectors.toList()));
    }

    /** The two counts by which a constraint objects, whatever the conflicts: edges that must be apart, and a Hamiltonian spine's degrees. */
    @Nullable
    Argument byObjection(Book book) {
        if (part.rules.isEmpty()) {
            return null;
        }
        Instance instance = part.on(book);
        return RuleBounds.of(instance).lacksMatchings(book)
                ? part.refutedBy("apart", book)
                : instance.rules().constraints().stream()
                        .filter(constraint -> constraint.objection(book.size()) != null)
                        .findFirst()
                        .map(constraint -> part.refutedBy(constraint.edges().length > 0 ? "apart" : "dead-ends", book))
                        .orElse(null);
    }

    private @Nullable Argument inShapes(Book book) {
        if (part.rules.isEmpty()) {
            return null;
        }
        RuleBounds bounds = RuleBounds.of(part.on(book));
        Refutation dense = bounds.overfull(book);
        if (dense != null) {
            return Subproblem.of(
                            problem,
                            Arrays.stream(part.callersEdges(dense.edges())),
                            IntStream.empty(),
                            problem.allRules())
                    .refutedBy("count", book);
        }
        return bounds.lacksPerfectMatchings(book) ? part.refutedBy("regular", book) : null;
    }

    private @Nullable Argument by(Bound bound, String name, Book book) {
        Refutation found = bound.against(book);
        return found == null ? null : about(found.edges(), name, book);
    }

    private @Nullable Argument about(int[] edges, String name, Book book) {
        return edges.length == 0
                ? null
                : Subproblem.plain(problem, part.callersEdges(edges)).refutedBy(name, book);
    }
}
