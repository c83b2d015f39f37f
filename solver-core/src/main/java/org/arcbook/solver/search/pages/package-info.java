/** Pages for the edges in a given order, and counts of their conflicts. */
@NullMarked
package org.arcbook.solver.search.pages;

import org.jspecify.annotations.NullMarked;
