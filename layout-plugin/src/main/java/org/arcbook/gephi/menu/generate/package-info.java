/** Makes the graphs of the families, and the named graphs, in a new workspace. */
@NullMarked
package org.arcbook.gephi.menu.generate;

import org.jspecify.annotations.NullMarked;
