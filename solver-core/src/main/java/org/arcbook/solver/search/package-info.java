/** Layouts for the searches to start from. Like those, they prove nothing. */
@NullMarked
package org.arcbook.solver.search;

import org.jspecify.annotations.NullMarked;
