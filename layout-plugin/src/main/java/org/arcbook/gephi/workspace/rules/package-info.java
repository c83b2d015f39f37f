/** A workspace's rules and listed pages: how they are stored, and which of them apply to the visible graph. */
@NullMarked
package org.arcbook.gephi.workspace.rules;

import org.jspecify.annotations.NullMarked;
