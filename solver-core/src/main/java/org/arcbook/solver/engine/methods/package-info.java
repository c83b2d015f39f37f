/** The algorithms that a problem can name, and what {@code auto} does before and after a schedule. */
@NullMarked
package org.arcbook.solver.engine.methods;

import org.jspecify.annotations.NullMarked;
