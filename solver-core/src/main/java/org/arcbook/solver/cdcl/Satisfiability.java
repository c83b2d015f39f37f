package org.arcbook.solver.cdcl;

/** What a SAT solver says of a formula. */
public enum Satisfiability {
    YES,
    NO,
    UNKNOWN
}
