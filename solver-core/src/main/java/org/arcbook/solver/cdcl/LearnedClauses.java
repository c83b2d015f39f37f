package org.arcbook.solver.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.jspecify.annotations.Nullable;

/** Decides which learned clauses stay: those on very few levels, and those on few that were of use lately. */
final class LearnedClauses {
    /** The bits of a clause's credit: used since the last review, and used before that. */
    static final int USED = 1;

    private static final int USED_EARLIER = 2;

    private static final int KEPT_FOR_GOOD = 2;
    private static final int KEPT_LONGER = 6;

    private final ClauseStore clauses;
    private final @Nullable ProofLog log;

    /** Where the first learned clause starts; those to drop count from there. */
    private final int first;

    LearnedClauses(ClauseStore clauses, @Nullable ProofLog log) {
        this.clauses = clauses;
        this.log = log;
        first = clauses.end();
    }

    /** Drops two thirds of the clauses that have no claim to stay. */
    void review() {
        int[] cells = clauses.cells;
        IntList idle = new IntList();
        for (int clause = first; clause < clauses.end(); clause = clauses.after(clause)) {
            int glue = cells[clause + ClauseStore.GLUE];
            int credit = cells[clause + ClauseStore.CREDIT];
            if (glue > KEPT_FOR_GOOD && (glue > KEPT_LONGER || credit == 0)) {
                idle.add(clause);
            }
            cells[clause + ClauseStore.CREDIT] = (credit & USED) * USED_EARLIER;
        }
        int[] ranked = Permutations.sort(
                idle.toArray(), clause -> (Math.min(cells[clause + ClauseStore.GLUE], 9999) << 16) + cells[clause]);
        BitSet dropped = new BitSet();
        Arrays.stream(ranked, ranked.length / 3, ranked.length).forEach(clause -> dropped.set(clause - first));
        if (log != null) {
            ProofLog proof = log;
            dropped.stream().forEach(offset -> proof.deleted(Trail.toDimacs(clauses.literalsOf(first + offset))));
        }
        clauses.compact(first, dropped);
    }
}
