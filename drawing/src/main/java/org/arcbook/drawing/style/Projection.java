package org.arcbook.drawing.style;

/** The ways to look at a diagram. */
public enum Projection {
    /** All pages on one spine. */
    SPINE,
    /** A spine of its own for each page. */
    STRIPS,
    /** All pages inside a circle. */
    CIRCLE
}
