/** Shows what is new to a layout and what stands in a layout's way, and offers what to do about it. */
@NullMarked
package org.arcbook.gephi.window.extending;

import org.jspecify.annotations.NullMarked;
