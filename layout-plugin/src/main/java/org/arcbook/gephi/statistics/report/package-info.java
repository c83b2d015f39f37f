/** What the statistics put into their reports. */
@NullMarked
package org.arcbook.gephi.statistics.report;

import org.jspecify.annotations.NullMarked;
