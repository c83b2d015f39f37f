/** The standard streams, Ctrl-C and the exit code. */
@NullMarked
package org.arcbook.cli.terminal;

import org.jspecify.annotations.NullMarked;
