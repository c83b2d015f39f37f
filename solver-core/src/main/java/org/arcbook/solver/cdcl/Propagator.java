package org.arcbook.solver.cdcl;

/** Draws conclusions from the trail. It reads each literal once, and forgets those that are taken back. */
abstract class Propagator {
    final Trail trail;

    /** How many of the trail's literals it has read. */
    private int read;

    Propagator(Trail trail) {
        this.trail = trail;
    }

    /** Sets what follows from a literal; gives a clause that has become false, or {@link Trail#NO_CLAUSE}. */
    abstract int follow(int literal);

    void forget(int literal) {}

    final boolean hasUnread() {
        return read < trail.size;
    }

    final int next() {
        return trail.literals[read++];
    }

    /** Before the trail is cut to this size. */
    final void rewind(int size) {
        while (read > size) {
            forget(trail.literals[--read]);
        }
    }
}
