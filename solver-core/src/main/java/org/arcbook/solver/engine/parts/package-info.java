/** The pieces into which a run splits its graph, and the best layouts known for each. */
@NullMarked
package org.arcbook.solver.engine.parts;

import org.jspecify.annotations.NullMarked;
