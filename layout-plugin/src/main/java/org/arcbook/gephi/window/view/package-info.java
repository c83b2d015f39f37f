/** A Swing component that shows one diagram and lets the user explore it. It knows no workspace. */
@NullMarked
package org.arcbook.gephi.window.view;

import org.jspecify.annotations.NullMarked;
