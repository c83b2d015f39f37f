/** The saved files and the requests of the system of Bekos et al., with their pages and constraints. */
@NullMarked
package org.arcbook.formats.bekos;

import org.jspecify.annotations.NullMarked;
