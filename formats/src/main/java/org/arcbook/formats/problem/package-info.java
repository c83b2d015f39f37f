/** States problems in JSON: pages, and rules on the ids of nodes and edges. Knows nothing of Gephi. */
@NullMarked
package org.arcbook.formats.problem;

import org.jspecify.annotations.NullMarked;
