/** RNA structures: dot-bracket notation, which is also written, and the BPSEQ and CT tables. */
@NullMarked
package org.arcbook.formats.rna;

import org.jspecify.annotations.NullMarked;
