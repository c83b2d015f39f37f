package org.arcbook.verifier;

/** The rules and shapes that docs/rules.md defines. */
enum DemandType {
    BEFORE,
    REQUIRE_ORDER,
    CONTIGUOUS,
    TOGETHER,
    CONSECUTIVE,
    FIRST,
    LAST,
    UPWARD,
    SAME_PAGE,
    DIFFERENT_PAGES,
    ON_PAGES,
    INCIDENT_ON_PAGES,
    INCIDENT_SAME_PAGE,
    INCIDENT_DIFFERENT_PAGES,
    PAGES_PER_NODE,
    MATCHING,
    FOREST,
    TREE,
    // The types from here on say nothing once nodes or edges are taken out of a layout.
    FORBID_ORDER,
    NOT_CONSECUTIVE,
    NOT_FIRST,
    NOT_LAST,
    NOT_ENDS,
    HAMILTONIAN_PATH,
    HAMILTONIAN_CYCLE,
    NOT_SAME_PAGE,
    INCIDENT_BETWEEN,
    INCIDENT_OUTSIDE,
    INCIDENT_BETWEEN_IN_ORDER
}
