/** Adding, listing and switching rules, in the Pages window and the Data Laboratory. */
@NullMarked
package org.arcbook.gephi.window.ruleeditor;

import org.jspecify.annotations.NullMarked;
