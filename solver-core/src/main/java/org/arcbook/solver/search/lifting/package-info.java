/** Lays out a graph that repeats a smaller one by lifting layouts of the smaller one. */
@NullMarked
package org.arcbook.solver.search.lifting;

import org.jspecify.annotations.NullMarked;
