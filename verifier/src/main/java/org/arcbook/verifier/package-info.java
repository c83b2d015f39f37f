/** Checks a proof file, as docs/proofs.md describes it, with no code of the solver. Start reading at {@link Verifier}. */
@NullMarked
package org.arcbook.verifier;

import org.jspecify.annotations.NullMarked;
