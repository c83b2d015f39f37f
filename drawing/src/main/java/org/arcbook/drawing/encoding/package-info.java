/** Turns data into colours, sizes, widths and places, and says in a key what each means. */
@NullMarked
package org.arcbook.drawing.encoding;

import org.jspecify.annotations.NullMarked;
