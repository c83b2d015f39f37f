/** One solver call: its threads, its time, and the board on which all that is found is posted. */
@NullMarked
package org.arcbook.solver.engine.run;

import org.jspecify.annotations.NullMarked;
