/** A problem and its result on ints, with the rules in the forms that the algorithms use. */
@NullMarked
package org.arcbook.solver.model.problem;

import org.jspecify.annotations.NullMarked;
