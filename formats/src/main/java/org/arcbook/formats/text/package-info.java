/** From bytes to text: unpacking, decoding, XML without a DTD, and the limits on what a file may hold. */
@NullMarked
package org.arcbook.formats.text;

import org.jspecify.annotations.NullMarked;
