/** Paints a scene with Java 2D, as SVG and as PDF, and writes it to a file. It needs no display. */
@NullMarked
package org.arcbook.drawing.export;

import org.jspecify.annotations.NullMarked;
