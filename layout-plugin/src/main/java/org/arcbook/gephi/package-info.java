/** Arcbook in Gephi. The ways in are the menu, the layout, the statistics and the window. */
@NullMarked
package org.arcbook.gephi;

import org.jspecify.annotations.NullMarked;
