/** Tells the user of news and of failures. */
@NullMarked
package org.arcbook.gephi.notices;

import org.jspecify.annotations.NullMarked;
