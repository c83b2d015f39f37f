/** The one set of run settings that a workspace has, and that every form shows. */
@NullMarked
package org.arcbook.gephi.settings;

import org.jspecify.annotations.NullMarked;
