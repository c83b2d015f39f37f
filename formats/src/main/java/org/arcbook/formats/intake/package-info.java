/** Where every parser delivers: collects nodes, edges and warnings, checks the limits, and makes the network. */
@NullMarked
package org.arcbook.formats.intake;

import org.jspecify.annotations.NullMarked;
