/** What the application adds to Gephi's published modules: opening files, and a home for Pages. */
@NullMarked
package org.arcbook.host;

import org.jspecify.annotations.NullMarked;
