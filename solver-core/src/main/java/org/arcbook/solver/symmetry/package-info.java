/** The automorphisms of a graph that keep its rules, and the layouts that they let a proof leave out. */
@NullMarked
package org.arcbook.solver.symmetry;

import org.jspecify.annotations.NullMarked;
