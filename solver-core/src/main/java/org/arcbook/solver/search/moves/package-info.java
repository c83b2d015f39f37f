/** Searches that change a layout step by step, on a table of what each edge would cost on each page. */
@NullMarked
package org.arcbook.solver.search.moves;

import org.jspecify.annotations.NullMarked;
