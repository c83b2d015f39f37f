/**
 * Turns the sheets of an .xlsx workbook into CSV, so that they are read as any table is. Gephi's Apache POI is private
 * to its importers, and a second copy would add 14 MB and hold each sheet as a tree.
 */
@NullMarked
package org.arcbook.formats.sheets;

import org.jspecify.annotations.NullMarked;
