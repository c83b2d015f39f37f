/** Graphs that are given by each node's neighbours, or as a literal of Python, Sage or Mathematica. */
@NullMarked
package org.arcbook.formats.tables.lists;

import org.jspecify.annotations.NullMarked;
