/** What a picture is painted on: a screen or a file. */
@NullMarked
package org.arcbook.drawing.canvas;

import org.jspecify.annotations.NullMarked;
