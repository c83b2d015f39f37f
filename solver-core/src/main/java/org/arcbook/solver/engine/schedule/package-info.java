/** Which techniques get turns, on which thread, and for how long. */
@NullMarked
package org.arcbook.solver.engine.schedule;

import org.jspecify.annotations.NullMarked;
