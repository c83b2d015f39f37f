package org.arcbook.solver.search.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.work.Effort;

/**
 * Orders a network from the top down. Closely tied nodes merge into clusters, and those again, until one is left. The
 * clusters are then split in turn, and each level is sifted, so that a move on a coarse level carries a whole community.
 */
public final class Multilevel {
    /** With this many ticks for each node and each edge that a move may pass, a level gets about four sweeps. */
    private static final long TICKS_PER_REACH = 40;

    private static final int MOST_SWEEPS = 30;

    /** A step of an edge's length, in conflicts. */
    private static final double LENGTH_COST = 0.01;

    private static final double HUB_DEGREE = 20;

    private static final int JUMP_ROUNDS = 4;
    private static final int JUMPING_NODES = 5000;

    private Multilevel() {}

    /** An order with few conflicts in the book that keeps nested groups together, for about the effort's work. */
    public static int[] forFewConflicts(
            IntGraph graph, Groups groups, Book book, SplittableRandom random, Effort effort) {
        return order(
                levels(graph, groups, edge -> 1, random),
                (double) book.stacks() / book.size(),
                book.stacks() > 0,
                random,
                effort);
    }

    /** The same for few pages. A hub's edges can share a page, so they count less; those of a dense core count more. */
    public static int[] forFewPages(IntGraph graph, Groups groups, Kind kind, SplittableRandom random, Effort effort) {
        IntToDoubleFunction weight = edge -> {
            int one = graph.degree(graph.source(edge));
            int other = graph.degree(graph.target(edge));
            return Math.sqrt(Math.min(one, other)) / (1 + Math.max(one, other) / HUB_DEGREE);
        };
        return order(levels(graph, groups, weight, random), kind == Kind.STACK ? 1 : 0, false, random, effort);
    }

    private static int[] order(
            List<Level> levels, double stackShare, boolean jumps, SplittableRandom random, Effort effort) {
        double shares = levels.stream().mapToDouble(Multilevel::share).sum();
        int[] order = Permutations.identity(levels.get(levels.size() - 1).graph.nodeCount());
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            long ticks = (long) (Math.max(0, effort.ticksLeft()) * share(level) / shares);
            shares -= share(level);
            Effort turn = new Effort(ticks, effort::isStopped);
            order = sifted(level, jumps ? jumped(level, order, random, effort) : order, stackShare, random, turn);
            effort.spend(ticks - turn.ticksLeft());
            int[] position = Permutations.inverse(order);
            order = i == 0
                    ? order
                    : Permutations.sort(
                            Permutations.random(level.clusterOf.length, random),
                            node -> position[level.clusterOf[node]]);
        }
        return order;
    }

    /** Its work is not counted against the sifting, which would not get far on such a level. */
    private static int[] jumped(Level level, int[] start, SplittableRandom random, Effort effort) {
        Jumps jumps = new Jumps(level.graph, edge -> level.weight[edge], cluster -> level.group[cluster], random);
        int[] order = start;
        for (int round = 0;
                round < JUMP_ROUNDS && level.graph.nodeCount() > JUMPING_NODES && !effort.isStopped();
                round++) {
            order = jumps.round(order, 0, new Effort(0, () -> false));
        }
        return order;
    }

    private static double share(Level level) {
        return 1.0 + level.graph.edgeCount() + 4.0 * level.graph.nodeCount();
    }

    /** From the finest up. The innermost groups shrink to one cluster each before anything merges in those around them. */
    private static List<Level> levels(
            IntGraph graph, Groups groups, IntToDoubleFunction weight, SplittableRandom random) {
        int root = graph.nodeCount();
        int[] depth = new int[Math.max(root + 1, groups.memberCount())];
        for (int group = root + 1; group < depth.length; group++) {
            depth[group] = depth[groups.parent(group)] + 1;
        }
        Level level = Level.finest(graph, groups, weight);
        List<Level> levels = new ArrayList<>(List.of(level));
        for (int d = Arrays.stream(depth).max().orElse(0); d >= 0; d--) {
            int deepest = d;
            IntPredicate merges = group -> depth[group] == deepest;
            long wanted = Arrays.stream(level.group).filter(merges).distinct().count();
            while (Arrays.stream(level.group).filter(merges).count() > wanted) {
                level = level.coarser(merges, random);
                levels.add(level);
            }
            if (d > 0) {
                level = level.regrouped(group -> merges.test(group) ? groups.parent(group) : group);
                levels.add(level);
            }
        }
        return levels;
    }

    private static int[] sifted(Level level, int[] start, double stackShare, SplittableRandom random, Effort effort) {
        int n = start.length;
        if (n < 3 || effort.isOver()) {
            return start;
        }
        // An edge over a cluster nests the edges inside it, and grows by its nodes.
        double[] toll = new double[n];
        Arrays.setAll(toll, cluster -> (1 - stackShare) * level.inner[cluster] + LENGTH_COST * level.size[cluster]);
        Sifter sifter = new Sifter(level.graph, start, level.group, toll, random);
        sifter.addPage(level.graph, edge -> level.weight[edge], stackShare);
        long budget = effort.ticksLeft();
        long reach = Math.max(30, budget / (TICKS_PER_REACH * n));
        double gains = 0;
        int[] nodes = Permutations.random(n, random);
        for (int sweep = 0; sweep < MOST_SWEEPS && !effort.isOver(); sweep++) {
            double gain = 0;
            for (int i = 0; i < n && !effort.isOver(); i++) {
                gain += sifter.sift(nodes[i], reach, effort);
            }
            gains += gain;
            if (gain <= gains * 1e-3) {
                break;
            }
        }
        return sifter.order();
    }
}
