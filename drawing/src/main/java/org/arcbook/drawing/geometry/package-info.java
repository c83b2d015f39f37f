/** Where nodes stand on a line or a circle, and how the curves between them run. */
@NullMarked
package org.arcbook.drawing.geometry;

import org.jspecify.annotations.NullMarked;
