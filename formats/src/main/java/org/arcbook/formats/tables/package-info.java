/**
 * Tables: edge tables, edge lists, matrices and lists of neighbours. Gephi's importer would take a table's title or
 * header for an edge.
 */
@NullMarked
package org.arcbook.formats.tables;

import org.jspecify.annotations.NullMarked;
