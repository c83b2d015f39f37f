/**
 * GEXF, GraphML, DL, GDF, TGF, TLP and VNA, which Gephi's importers read. {@code GephiImporters} alone runs them; the
 * other classes first refuse or rewrite what they would misread.
 */
@NullMarked
package org.arcbook.formats.importers;

import org.jspecify.annotations.NullMarked;
