/** The page numbers and the conflicts in Gephi's Statistics panel. */
@NullMarked
package org.arcbook.gephi.statistics;

import org.jspecify.annotations.NullMarked;
