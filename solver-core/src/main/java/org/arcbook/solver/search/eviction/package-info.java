/** The search for layouts on many pages, which keeps every page free of conflicts and lets edges wait for one. */
@NullMarked
package org.arcbook.solver.search.eviction;

import org.jspecify.annotations.NullMarked;
