package org.arcbook.solver.cdcl;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the literals "u precedes v" transitive, in quadratic memory where clauses would take cubic. It holds what is known
 * to lie before and after each item as bit sets, and writes a clause only as the reason for a step that it takes.
 */
final class Transitivity extends Propagator {
    private static final int TICKS_PER_STEP = 8;

    private final ClauseStore clauses;
    private final int[][] before;
    private final long[][] later;
    private final long[][] earlier;

    /** For each literal, the item that it puts first, or -1; its negation has the other item. */
    private final int[] firstItem;

    /** For each variable, the room for its reason. That of the constants takes conflicts. */
    private final int[] reasons;

    private final @Nullable ProofLog log;
    private final Set<Long> logged = new HashSet<>();

    /** The constants among the literals must be transitive already. */
    Transitivity(Trail trail, ClauseStore clauses, int[][] before, @Nullable ProofLog log) {
        super(trail);
        this.clauses = clauses;
        this.before = before;
        this.log = log;
        int n = before.length;
        later = new long[n][(n + 63) / 64];
        earlier = new long[n][(n + 63) / 64];
        firstItem = new int[Arrays.stream(before).flatMapToInt(Arrays::stream).reduce(Trail.FALSE, Math::max) + 1];
        Arrays.fill(firstItem, -1);
        reasons = new int[firstItem.length / 2];
        reasons[0] = clauses.reserve(3);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < n; v++) {
                int literal = before[u][v];
                if (literal == Trail.TRUE) {
                    toggle(u, v);
                } else if (literal != Trail.FALSE) {
                    firstItem[literal] = u;
                    reasons[literal >> 1] = u < v ? clauses.reserve(3) : reasons[literal >> 1];
                }
            }
        }
    }

    private void toggle(int u, int v) {
        later[u][v >> 6] ^= 1L << v;
        earlier[v][u >> 6] ^= 1L << u;
    }

    @Override
    void forget(int literal) {
        if (literal < firstItem.length && firstItem[literal] >= 0) {
            toggle(firstItem[literal], firstItem[literal ^ 1]);
        }
    }

    @Override
    int follow(int literal) {
        if (literal >= firstItem.length || firstItem[literal] < 0) {
            return Trail.NO_CLAUSE;
        }
        int u = firstItem[literal];
        int v = firstItem[literal ^ 1];
        toggle(u, v);
        for (int word = 0; word < later[u].length; word++) {
            trail.ticks += TICKS_PER_STEP;
            for (long bits = later[v][word] & ~later[u][word]; bits != 0; bits &= bits - 1) {
                if (!close(u, v, 64 * word + Long.numberOfTrailingZeros(bits))) {
                    return reasons[0];
                }
            }
            for (long bits = earlier[u][word] & ~earlier[v][word]; bits != 0; bits &= bits - 1) {
                if (!close(64 * word + Long.numberOfTrailingZeros(bits), u, v)) {
                    return reasons[0];
                }
            }
        }
        return Trail.NO_CLAUSE;
    }

    /** Given that u precedes v and v precedes w; false if w is known to precede u. */
    private boolean close(int u, int v, int w) {
        int conclusion = before[u][w];
        int value = trail.value[conclusion];
        trail.ticks += TICKS_PER_STEP / 2;
        if (value <= 0) {
            int clause = reasons[value < 0 ? 0 : conclusion >> 1];
            clauses.cells[clause + ClauseStore.HEAD] = conclusion;
            clauses.cells[clause + ClauseStore.HEAD + 1] = before[v][u];
            clauses.cells[clause + ClauseStore.HEAD + 2] = before[w][v];
            if (log != null && logged.add(((long) u * before.length + v) * before.length + w)) {
                log.given(Trail.toDimacs(clauses.literalsOf(clause)));
            }
            if (value == 0) {
                trail.set(conclusion, clause);
            }
        }
        return value >= 0;
    }
}
