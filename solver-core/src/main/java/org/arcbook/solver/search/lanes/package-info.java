/** Local search on pages of any kind, where an edge takes a page and a lane on it. */
@NullMarked
package org.arcbook.solver.search.lanes;

import org.jspecify.annotations.NullMarked;
