/** Keeps a workspace's layouts under names, and works out how two of them differ. */
@NullMarked
package org.arcbook.gephi.solving.results;

import org.jspecify.annotations.NullMarked;
