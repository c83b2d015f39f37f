/** A clause-learning SAT solver with the propagators that layouts need. It knows nothing of graphs. */
@NullMarked
package org.arcbook.solver.cdcl;

import org.jspecify.annotations.NullMarked;
