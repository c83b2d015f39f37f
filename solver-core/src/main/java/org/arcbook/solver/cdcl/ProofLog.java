package org.arcbook.solver.cdcl;

/** Hears what a solver reasons from and what it concludes: a formula and its DRAT proof, in DIMACS numbering. */
public interface ProofLog {
    /** A clause of the formula. Those that a propagator stands for come when first used, between the proof's steps. */
    void given(int[] clause);

    /** A clause that follows by unit propagation. A refutation ends with the empty one. */
    void learned(int[] clause);

    void deleted(int[] clause);
}
