/** Tells whether a graph is still the one that a result is about. */
@NullMarked
package org.arcbook.gephi.workspace.fingerprint;

import org.jspecify.annotations.NullMarked;
