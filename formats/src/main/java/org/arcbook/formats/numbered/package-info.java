/**
 * Formats whose nodes are the numbers up to a declared count: graph6 and its kin, planar code, DIMACS, METIS, LEDA and
 * Matrix Market.
 *
 * <p>JGraphT decodes graph6 and sparse6, after a check: alone it would take a line of the wrong length.
 */
@NullMarked
package org.arcbook.formats.numbered;

import org.jspecify.annotations.NullMarked;
