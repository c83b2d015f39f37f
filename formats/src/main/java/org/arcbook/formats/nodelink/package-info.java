/**
 * Graphs in JSON, as NetworkX, d3, Cytoscape and their kin write them.
 *
 * <p>JGraphT's importer knows one dialect, with {@code edges} and plain ids, and passes over the fields that it does not
 * know: a file with {@code links} would be a graph without edges.
 */
@NullMarked
package org.arcbook.formats.nodelink;

import org.jspecify.annotations.NullMarked;
