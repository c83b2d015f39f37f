/**
 * Formats with a syntax of their own: DOT, GML, Pajek, DIMACS, and graph6 and its kin.
 *
 * <p>Gephi's importers know no comments in GML and Pajek and no Pajek matrices, and give wrong edges for DOT's node
 * groups. Of Graphviz's 60-odd example graphs, JGraphT 1.5.3 misread five: it lost edges to node groups, and refused
 * unquoted Cyrillic names. {@code DotText} agreed with Graphviz on all. JGraphT decodes graph6 and sparse6, after a
 * check: alone it would take a line of the wrong length.
 */
@NullMarked
package org.arcbook.formats.notations;

import org.jspecify.annotations.NullMarked;
