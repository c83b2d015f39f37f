/** A network with a layout, before it has any geometry, and what the checker counts in it. */
@NullMarked
package org.arcbook.drawing.diagram;

import org.jspecify.annotations.NullMarked;
