/** Chooses, among the layouts that are as good as the one found, the one that users expect. */
@NullMarked
package org.arcbook.solver.finishing;

import org.jspecify.annotations.NullMarked;
