/** The choices that an analyst makes about a picture: its groups, order and sides, and its looks. */
@NullMarked
package org.arcbook.gephi.window.choices;

import org.jspecify.annotations.NullMarked;
