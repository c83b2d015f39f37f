/** Reads graph files without a dialog, keeping their order, their ids and every edge. */
@NullMarked
package org.arcbook.formats.reading;

import org.jspecify.annotations.NullMarked;
