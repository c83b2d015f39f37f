/** Tells what kind of graph a workspace holds, and stellates a planar one. */
@NullMarked
package org.arcbook.gephi.menu.editing;

import org.jspecify.annotations.NullMarked;
