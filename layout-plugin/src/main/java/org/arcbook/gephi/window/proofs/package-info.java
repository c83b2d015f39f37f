/** Export Proof, for every part of the windows that shows a proved verdict. */
@NullMarked
package org.arcbook.gephi.window.proofs;

import org.jspecify.annotations.NullMarked;
