/**
 * Tables of edges, tables of nodes and matrices. A kind of table or a header is taken only on evidence, the guess is
 * checked against what else the rows could be, and what stays unclear is a {@code Doubt} for the user to settle.
 */
@NullMarked
package org.arcbook.formats.tables;

import org.jspecify.annotations.NullMarked;
