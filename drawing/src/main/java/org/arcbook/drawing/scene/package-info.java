/** The one way from a diagram and a style to a finished picture. */
@NullMarked
package org.arcbook.drawing.scene;

import org.jspecify.annotations.NullMarked;
