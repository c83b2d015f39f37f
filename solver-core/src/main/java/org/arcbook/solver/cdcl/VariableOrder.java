package org.arcbook.solver.cdcl;

import java.util.Arrays;

/** Picks the variable that took part in the most recent conflicts (VSIDS), with the value that it had last. */
final class VariableOrder {
    private static final double DECAY = 0.98;
    private static final double RESCALE_AT = 1e100;
    private static final int TICKS_PER_MOVE = 6;

    private final Trail trail;
    private double[] activity = new double[1];
    private boolean[] phase = new boolean[1];

    /** Whether a variable goes back into the heap when it loses its value. */
    private boolean[] wanted = new boolean[1];

    /** A binary heap from cell 1 on; {@code place} is 0 for a variable outside it. */
    private int[] heap = new int[1];

    private int[] place = new int[1];
    private int size;

    private double increment = 1;

    VariableOrder(Trail trail) {
        this.trail = trail;
    }

    void grow(int variables) {
        activity = Arrays.copyOf(activity, variables);
        phase = Arrays.copyOf(phase, variables);
        wanted = Arrays.copyOf(wanted, variables);
        heap = Arrays.copyOf(heap, variables);
        place = Arrays.copyOf(place, variables);
    }

    /** No assignment is complete without this variable. */
    void want(int variable) {
        wanted[variable] = true;
        release(variable);
    }

    void prefer(int literal) {
        phase[literal >> 1] = (literal & 1) == 0;
    }

    /** The variable is about to lose its value. */
    void release(int variable) {
        if (wanted[variable] && place[variable] == 0) {
            rise(variable, ++size);
        }
    }

    /** Only for a variable that has a value. */
    void bump(int variable) {
        wanted[variable] = true;
        raise(variable, increment);
    }

    void raise(int variable, double amount) {
        activity[variable] += amount;
        if (place[variable] > 0) {
            rise(variable, place[variable]);
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_AT) {
            Arrays.setAll(activity, variable -> activity[variable] / RESCALE_AT);
            increment /= RESCALE_AT;
        }
    }

    /** The literal to try next, or {@link Trail#TRUE} if every wanted variable has a value. */
    int next() {
        while (size > 0) {
            int variable = heap[1];
            place[variable] = 0;
            if (--size > 0) {
                sink(heap[size + 1]);
            }
            if (trail.value[2 * variable] == 0) {
                return phase[variable] ? 2 * variable : 2 * variable + 1;
            }
        }
        return Trail.TRUE;
    }

    private void rise(int variable, int from) {
        int at = from;
        for (; at > 1 && activity[heap[at / 2]] < activity[variable]; at /= 2) {
            put(heap[at / 2], at);
        }
        put(variable, at);
    }

    private void sink(int variable) {
        int at = 1;
        for (int child = 2; child <= size; at = child, child *= 2) {
            child += child < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[variable]) {
                break;
            }
            put(heap[child], at);
        }
        put(variable, at);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at;
        trail.ticks += TICKS_PER_MOVE;
    }
}
