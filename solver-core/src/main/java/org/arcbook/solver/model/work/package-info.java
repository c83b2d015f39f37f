/** Shares of time, work and memory. */
@NullMarked
package org.arcbook.solver.model.work;

import org.jspecify.annotations.NullMarked;
