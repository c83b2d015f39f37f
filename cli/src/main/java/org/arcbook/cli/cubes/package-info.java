/** One hard problem as many jobs, and their results as one answer. */
@NullMarked
package org.arcbook.cli.cubes;

import org.jspecify.annotations.NullMarked;
