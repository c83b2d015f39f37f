/**
 * Formats with a syntax of their own: DOT, GML, Pajek, SIF and LGL.
 *
 * <p>Gephi's importers know no comments in GML and Pajek and no Pajek matrices, and give wrong edges for DOT's node
 * groups. Of Graphviz's 60-odd example graphs, JGraphT 1.5.3 misread five: it lost edges to node groups, and refused
 * unquoted Cyrillic names. {@code DotText} agreed with Graphviz on all.
 */
@NullMarked
package org.arcbook.formats.notations;

import org.jspecify.annotations.NullMarked;
