package org.arcbook.solver.sat;

import java.util.Collection;
import org.arcbook.solver.cdcl.ProofLog;
import org.arcbook.solver.symmetry.SymmetryPlan;

/** Hears, besides a formula and its proof, what the variables mean and which symmetries were broken. */
public interface FormulaLog extends ProofLog {
    /** As in {@link Clauses#newVariable(String, int, int...)}. */
    void named(int variable, String word, int page, int[] subjects);

    void brokeOrderSymmetry(SymmetryPlan plan);

    /** The pages of each group come into use in turn along these edges. */
    void brokePageSymmetry(Collection<int[]> groups, int[] edges);
}
