package org.arcbook.cli.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arcbook.solver.api.Goal;

/** One case as the peer, Arcbook on one thread and Arcbook on two threads answered it. */
final class Duel {
    final String id;
    final Goal goal;
    final TimedRange peer;
    final TimedRange one;
    final TimedRange two;
    final Range known;

    Duel(String id, Goal goal, TimedRange peer, TimedRange one, TimedRange two) {
        this.id = id;
        this.goal = goal;
        this.peer = peer;
        this.one = one;
        this.two = two;
        known = peer.answer.and(one.answer).and(two.answer);
    }

    static double geometricMean(List<Duel> duels, ToDoubleFunction<Duel> ratio) {
        return Math.exp(
                duels.stream().mapToDouble(ratio).map(Math::log).average().orElse(Double.NaN));
    }

    String kind() {
        return goal == Goal.DECIDE ? known.words(goal) : "minimising";
    }

    /** Two times that both ran into their limits have no ratio. */
    boolean hasRatio() {
        return peer.answer.isSettled() || one.answer.isSettled();
    }

    double cpuRatio(TimedRange ours) {
        return peer.cpu / ours.cpu;
    }

    double wallRatio(TimedRange ours) {
        return peer.wall / ours.wall;
    }

    /** Against a peer that gave up, nothing is known to be lost. */
    boolean isLoss() {
        return peer.answer.isSettled()
                && (!one.answer.isSettled()
                        || !two.answer.isSettled()
                        || cpuRatio(one) < 1
                        || wallRatio(one) < 1
                        || wallRatio(two) < 1);
    }
}
