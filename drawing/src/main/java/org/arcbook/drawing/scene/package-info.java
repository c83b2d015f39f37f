/** The one geometry of a linear layout, which Preview, reports and files all draw. It knows nothing of Gephi. */
@NullMarked
package org.arcbook.drawing.scene;

import org.jspecify.annotations.NullMarked;
