/** Keeps Arcbook's data with a workspace, and in its saved project. */
@NullMarked
package org.arcbook.gephi.workspace.project;

import org.jspecify.annotations.NullMarked;
