package org.arcbook.solver.sat;

/** What a SAT solver says. */
public enum Satisfiability {
    YES,
    NO,
    UNKNOWN
}
