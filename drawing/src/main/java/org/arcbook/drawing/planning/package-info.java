/** Turns an analyst's choices into the solver's question, and chooses where the analyst has not. */
@NullMarked
package org.arcbook.drawing.planning;

import org.jspecify.annotations.NullMarked;
