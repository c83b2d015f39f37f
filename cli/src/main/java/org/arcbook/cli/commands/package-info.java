/** The commands that take graph files and flags, and those that only tell something. */
@NullMarked
package org.arcbook.cli.commands;

import org.jspecify.annotations.NullMarked;
