/** Offers the formats that Gephi lacks in its own File &gt; Open. */
@NullMarked
package org.arcbook.gephi.importing;

import org.jspecify.annotations.NullMarked;
