/** Orders of the nodes, found without giving the edges pages. */
@NullMarked
package org.arcbook.solver.search.orders;

import org.jspecify.annotations.NullMarked;
