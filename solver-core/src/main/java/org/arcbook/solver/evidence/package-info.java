/** Finds the evidence for a result, in a second pass, and writes it as docs/proofs.md describes. */
@NullMarked
package org.arcbook.solver.evidence;

import org.jspecify.annotations.NullMarked;
