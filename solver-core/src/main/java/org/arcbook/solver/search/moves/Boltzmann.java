package org.arcbook.solver.search.moves;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Draws one of several choices, each with a weight that falls exponentially with its cost. */
final class Boltzmann {
    /** Choices that cost this many temperatures more than the best are never drawn. */
    private static final int CUT_OFF = 9;

    private Boltzmann() {}

    static int draw(int first, int last, IntToDoubleFunction cost, double temperature, SplittableRandom random) {
        double least = Double.MAX_VALUE;
        for (int i = first; i <= last; i++) {
            double each = cost.applyAsDouble(i);
            least = each < least ? each : least;
        }
        int chosen = first;
        double sum = 0;
        double limit = CUT_OFF * temperature;
        for (int i = first; i <= last; i++) {
            double excess = cost.applyAsDouble(i) - least;
            if (excess <= limit) {
                double weight = excess == 0 ? 1 : Math.exp(-excess / temperature);
                sum += weight;
                chosen = random.nextDouble() * sum < weight ? i : chosen;
            }
        }
        return chosen;
    }
}
