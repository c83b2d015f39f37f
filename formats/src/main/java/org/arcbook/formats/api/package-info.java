/** The public API for reading graph files. Every other package of this module is internal. */
@NullMarked
package org.arcbook.formats.api;

import org.jspecify.annotations.NullMarked;
