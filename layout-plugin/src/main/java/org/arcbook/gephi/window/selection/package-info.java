/** The selection that the Pages window shares with Gephi's windows, and its release. */
@NullMarked
package org.arcbook.gephi.window.selection;

import org.jspecify.annotations.NullMarked;
