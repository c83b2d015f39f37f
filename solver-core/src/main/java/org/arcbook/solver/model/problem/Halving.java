package org.arcbook.solver.model.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.arcbook.solver.model.work.Deadline;

/**
 * Narrows a set that is known to fail down to one whose every member is needed, by halving as in Junker's QuickXplain.
 * Members go only on a proof that the rest still fail, so the set is right even when time runs out.
 */
public final class Halving {
    private final Function<List<Integer>, IntResult> solveWith;
    private final Deadline deadline;
    private List<Integer> members;
    private IntResult proof;
    private boolean minimal = true;

    /** {@code solveWith} runs the problem with only the given members. */
    public Halving(
            List<Integer> members, IntResult proof, Function<List<Integer>, IntResult> solveWith, Deadline deadline) {
        this.members = members;
        this.proof = proof;
        this.solveWith = solveWith;
        this.deadline = deadline;
        if (!members.isEmpty()) {
            narrow(members);
        }
    }

    private void narrow(List<Integer> suspects) {
        List<Integer> others = new ArrayList<>(members);
        others.removeAll(new HashSet<>(suspects));
        IntResult without = deadline.hasPassed() ? null : solveWith.apply(others);
        if (without == null) {
            minimal = false;
        } else if (without.isImpossible()) {
            members = others;
            proof = without;
        } else if (suspects.size() == 1) {
            minimal &= without.layout() != null;
        } else {
            narrow(suspects.subList(0, suspects.size() / 2));
            narrow(suspects.subList(suspects.size() / 2, suspects.size()));
        }
    }

    public List<Integer> members() {
        return members;
    }

    /** The result of the run that failed with just these members. */
    public IntResult proof() {
        return proof;
    }

    /** Whether it is proved that each member is needed. */
    public boolean isMinimal() {
        return minimal;
    }
}
