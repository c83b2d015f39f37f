/** The Arcbook menu. */
@NullMarked
package org.arcbook.gephi.menu;

import org.jspecify.annotations.NullMarked;
