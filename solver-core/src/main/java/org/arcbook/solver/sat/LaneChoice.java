package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.cdcl.Cdcl;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/** Chooses the lanes that a layout from elsewhere leaves open on its riques and deques. */
public final class LaneChoice {
    /** A layout is checked while someone waits, so the search for lanes without any conflict is short. */
    private static final long TICKS = 300_000_000;

    private static final int ROUNDS = 3;

    private final int[] left;
    private final int[] right;
    private final Lane[] lane;
    private final BitSet open = new BitSet();

    private LaneChoice(EdgeList graph, IntLayout bare, IntFunction<Optional<Lane>> given) {
        left = new int[graph.edgeCount()];
        right = new int[left.length];
        lane = new Lane[left.length];
        for (int e = 0; e < left.length; e++) {
            left[e] = Math.min(bare.position(graph.source(e)), bare.position(graph.target(e)));
            right[e] = Math.max(bare.position(graph.source(e)), bare.position(graph.target(e)));
            Optional<Lane> kept =
                    given.apply(e).filter(bare.book().kind(bare.page(e)).lanes()::contains);
            lane[e] = kept.orElse(Lane.HEAD_HEAD);
            open.set(e, kept.isEmpty());
        }
    }

    public static IntLayout complete(EdgeList graph, IntLayout bare, IntFunction<Optional<Lane>> given) {
        if (!bare.book().hasLanes()) {
            return bare;
        }
        LaneChoice choice = new LaneChoice(graph, bare, given);
        Effort effort = new Effort(TICKS, () -> false);
        IntStream.range(0, graph.edgeCount())
                .filter(e -> choice.left[e] < choice.right[e]
                        && !bare.book().kind(bare.page(e)).hasOneLane())
                .boxed()
                .collect(Collectors.groupingBy(bare::page, TreeMap::new, Collectors.toList()))
                .forEach((page, edges) -> choice.choose(edges, bare.book().kind(page), bare.order().length, effort));
        return new IntLayout(bare.book(), bare.order(), bare.pages(), choice.lane);
    }

    /** Open parallel edges follow one of their kind, by preference one with a lane, so that they still count once. */
    private void choose(List<Integer> edges, Kind kind, int nodes, Effort effort) {
        Map<List<Integer>, Integer> leaders = new HashMap<>();
        edges.stream()
                .sorted(Comparator.comparing(open::get))
                .forEach(e -> leaders.putIfAbsent(List.of(left[e], right[e]), e));
        IntUnaryOperator leader = e -> open.get(e) ? leaders.getOrDefault(List.of(left[e], right[e]), e) : e;
        int[] distinct = edges.stream().mapToInt(leader::applyAsInt).distinct().toArray();
        if (Arrays.stream(distinct).anyMatch(open::get) && !solve(distinct, kind, nodes, effort)) {
            for (int round = 0; round < ROUNDS && (round == 0 || !effort.isOver()); round++) {
                Arrays.stream(distinct).filter(open::get).forEach(e -> improve(e, distinct, kind));
                effort.spend(10L * distinct.length * distinct.length);
            }
        }
        edges.forEach(e -> lane[e] = lane[leader.applyAsInt(e)]);
    }

    private void improve(int edge, int[] edges, Kind kind) {
        lane[edge] = Collections.min(
                kind.lanes(),
                Comparator.comparingLong(own -> Arrays.stream(edges)
                        .filter(f -> f != edge && own.conflict(left[edge], right[edge], lane[f], left[f], right[f]))
                        .count()));
    }

    /** Whether lanes without a conflict were found. */
    private boolean solve(int[] edges, Kind kind, int nodes, Effort effort) {
        IntGraph page = new IntGraph(
                nodes,
                Arrays.stream(edges).map(e -> left[e]).toArray(),
                Arrays.stream(edges).map(e -> right[e]).toArray());
        Cdcl solver = new Cdcl(null);
        BuiltInFormula formula = new BuiltInFormula(solver, null);
        Book book = new Book(kind);
        LayoutEncoding encoding =
                new LayoutEncoding(formula, page, Rules.ofOrder(nodes, Permutations.identity(nodes)), book, false);
        int[] byLeft = Permutations.sortedBy(edges.length, page::source);
        for (int i = 0; i < edges.length; i++) {
            formula.add(encoding.onPage(i, 0));
            if (!open.get(edges[i])) {
                encoding.lanes().require(i, lane[edges[i]]);
            }
        }
        for (int i = 0; i < byLeft.length && !effort.isOver(); i++) {
            for (int j = i + 1; j < byLeft.length && page.source(byLeft[j]) < page.target(byLeft[i]); j++) {
                encoding.lanes().forbidConflict(byLeft[i], byLeft[j], Formula.FALSE);
                effort.spend((long) SatSearch.ticks(4));
            }
        }
        if (effort.isOver() || solver.solve(effort) != Satisfiability.YES) {
            return false;
        }
        Lane[] found = encoding.lanes().decode(formula::holds);
        IntStream.range(0, edges.length).forEach(i -> lane[edges[i]] = found[i]);
        return true;
    }
}
