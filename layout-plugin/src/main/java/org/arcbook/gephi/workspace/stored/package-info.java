/** The drawing as a workspace stores it: reads it from the columns, edits it there, and keeps its style. */
@NullMarked
package org.arcbook.gephi.workspace.stored;

import org.jspecify.annotations.NullMarked;
