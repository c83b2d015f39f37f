/** The pages beside the drawing: their keys, figures and switches. */
@NullMarked
package org.arcbook.gephi.window.legend;

import org.jspecify.annotations.NullMarked;
