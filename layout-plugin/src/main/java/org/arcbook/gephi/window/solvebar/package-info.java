/** The bar that starts, watches and stops a run. */
@NullMarked
package org.arcbook.gephi.window.solvebar;

import org.jspecify.annotations.NullMarked;
