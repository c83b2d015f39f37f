/** From flags and problem files to a problem, and from there to its result. */
@NullMarked
package org.arcbook.cli.jobs;

import org.jspecify.annotations.NullMarked;
