package org.arcbook.solver.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.IntList;

/** Lets only so many of some literals hold, without clauses. The limit can be lowered between searches. */
final class AtMost extends Propagator {
    private final ClauseStore clauses;
    private final int[] literals;
    private final BitSet counted = new BitSet();
    private final IntList holding = new IntList();

    /** The negations of the literals that hold: the reason for all others, or with one too many a conflict. */
    private final int reason;

    private final int conflict;
    private int most;

    AtMost(Trail trail, ClauseStore clauses, int[] literals) {
        super(trail);
        this.clauses = clauses;
        this.literals = literals;
        Arrays.stream(literals).forEach(counted::set);
        most = literals.length;
        reason = clauses.reserve(most);
        conflict = clauses.reserve(most);
    }

    /** Only while nothing is decided. */
    void lowerTo(int limit) {
        most = Math.min(most, limit);
        rewind(0);
        if (most == 0) {
            forbidOthers();
        }
    }

    @Override
    void forget(int literal) {
        if (counted.get(literal)) {
            holding.pop();
        }
    }

    @Override
    int follow(int literal) {
        if (!counted.get(literal)) {
            return Trail.NO_CLAUSE;
        }
        holding.add(literal);
        if (holding.size() == most) {
            forbidOthers();
        }
        return holding.size() > most ? written(conflict) : Trail.NO_CLAUSE;
    }

    private void forbidOthers() {
        int clause = written(reason);
        trail.ticks += 2L * literals.length;
        for (int other : literals) {
            if (trail.value[other] == 0) {
                trail.set(other ^ 1, clause);
            }
        }
    }

    private int written(int clause) {
        clauses.cells[clause] = holding.size();
        for (int i = 0; i < holding.size(); i++) {
            clauses.cells[clause + ClauseStore.HEAD + i] = holding.get(i) ^ 1;
        }
        return clause;
    }
}
