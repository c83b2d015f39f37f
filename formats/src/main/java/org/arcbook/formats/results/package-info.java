/** Results as JSON, and earlier layouts from such a result or from the columns of a graph file. */
@NullMarked
package org.arcbook.formats.results;

import org.jspecify.annotations.NullMarked;
