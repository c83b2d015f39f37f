/** What the node columns of a network say: groups, numbers, dates and an order. */
@NullMarked
package org.arcbook.drawing.columns;

import org.jspecify.annotations.NullMarked;
