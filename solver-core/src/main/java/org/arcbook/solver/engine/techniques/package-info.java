/** The ways of tightening a bound. Each works a turn at a time and posts what it finds. */
@NullMarked
package org.arcbook.solver.engine.techniques;

import org.jspecify.annotations.NullMarked;
