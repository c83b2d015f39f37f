/** What rules demand of the order alone. No search ever breaks these demands. */
@NullMarked
package org.arcbook.solver.model.order;

import org.jspecify.annotations.NullMarked;
