/** Makes a workspace of what the formats module has read. */
@NullMarked
package org.arcbook.gephi.files;

import org.jspecify.annotations.NullMarked;
