/** A result in words, and as pictures and graph files. */
@NullMarked
package org.arcbook.cli.output;

import org.jspecify.annotations.NullMarked;
