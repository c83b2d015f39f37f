package org.arcbook.solver.search.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.arcbook.solver.model.IntGraph;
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

    private Multilevel() {}

    /** An order that keeps nested groups together, after about as much work as the effort has. */
    public static int[] order(
            IntGraph graph, Groups groups, double stackShare, SplittableRandom random, Effort effort) {
        List<Level> levels = levels(graph, groups, random);
        double shares = levels.stream().mapToDouble(Multilevel::share).sum();
        int[] order = Permutations.identity(levels.get(levels.size() - 1).graph.nodeCount());
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            long ticks = (long) (Math.max(0, effort.ticksLeft()) * share(level) / shares);
            shares -= share(level);
            Effort turn = new Effort(ticks, effort::isStopped);
            order = sifted(level, order, stackShare, random, turn);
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

    private static double share(Level level) {
        return 1.0 + level.graph.edgeCount() + 4.0 * level.graph.nodeCount();
    }

    /** From the finest up. The innermost groups shrink to one cluster each before anything merges in those around them. */
    private static List<Level> levels(IntGraph graph, Groups groups, SplittableRandom random) {
        int root = graph.nodeCount();
        int[] depth = new int[Math.max(root + 1, groups.memberCount())];
        for (int group = root + 1; group < depth.length; group++) {
            depth[group] = depth[groups.parent(group)] + 1;
        }
        Level level = Level.finest(graph, groups);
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
        Sifter sifter = new Sifter(level.graph, start, stackShare, random);
        sifter.weigh(edge -> level.weight[edge]);
        sifter.confine(level.group);
        sifter.inflate(level.inner, level.size, LENGTH_COST);
        long budget = effort.ticksLeft();
        long reach = Math.max(30, budget / (TICKS_PER_REACH * n));
        double gains = 0;
        int[] nodes = Permutations.random(n, random);
        for (int sweep = 0; sweep < MOST_SWEEPS && !effort.isOver(); sweep++) {
            double gain = 0;
            for (int i = 0; i < n && !effort.isOver(); i++) {
                gain += sifter.sift(nodes[i], reach, 0, effort);
            }
            gains += gain;
            if (gain <= gains * 1e-3) {
                break;
            }
        }
        return sifter.order();
    }
}
