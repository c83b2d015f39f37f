/** The public API for pictures. Every other package of this module is internal and may change in any release. */
@NullMarked
package org.arcbook.drawing.api;

import org.jspecify.annotations.NullMarked;
