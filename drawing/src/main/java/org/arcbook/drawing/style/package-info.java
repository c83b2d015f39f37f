/** What the user chooses about a picture, and the colours it has otherwise. */
@NullMarked
package org.arcbook.drawing.style;

import org.jspecify.annotations.NullMarked;
