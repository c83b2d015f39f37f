/** Shows a workspace's results side by side. */
@NullMarked
package org.arcbook.gephi.window.comparison;

import org.jspecify.annotations.NullMarked;
